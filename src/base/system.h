/* What only Linux with glibc has. Elsewhere, or with WS_PORTABLE defined, each falls back on POSIX.
 */
#pragma once

#include <stdbool.h>
#include <stdio.h>

/* The file of the running program, or NULL. Free with g_free(). */
char *ws_system_program_path(void);

/* Whether so much more memory could be had now, within a control group's limit too. Ask before
 * calling a library that would abort or hang without it. */
bool ws_system_has_memory(size_t bytes);
/* Lets the allocator keep what a solve frees, so that the next need not fault in fresh pages. Under
 * a limit on the address space it keeps threads from reserving heaps of their own instead. Call
 * before there is a second thread. */
void ws_system_tune_allocator(void);
/* Asks for large pages, which make the first pass over a big array faster. Only a hint. */
void ws_system_advise_huge_pages(void *start, size_t bytes);

typedef struct {
    int descriptor; /* stays open */
    int failure;    /* the errno of the first failed write, or 0 */
} WsSink;

/* A stream into the sink, or NULL. The sink's `failure` is known once the stream is closed. */
FILE *ws_system_open_stream(WsSink *sink);
void ws_system_close_stream(FILE *stream, WsSink *sink);

/* A file for reading and writing that vanishes unless it is given a name, so that a killed program
 * leaves nothing behind. −1 where there is no such thing. */
int ws_system_open_unnamed(const char *folder);
/* A name by which only this process can open it. Free with g_free(). */
char *ws_system_name_of_unnamed(int descriptor);
bool ws_system_give_name(int descriptor, const char *name);

/* Copies a file's access control list and its other extended attributes. False if one is lost. */
bool ws_system_copy_attributes(const char *from, int descriptor);
