/* The document before or after another, in a lecture. A step is 1 or −1. */
#pragma once

#include "io/examples.h"

/* The example that a document came from, which is known by its title; or NULL. */
const WsExample *ws_example_of(const WsDocument *document);
/* In teaching order. From any other document, it is the first. NULL past either end. */
const WsExample *ws_example_beside(const WsDocument *document, int step);

/* The path of a document in the same folder, in the order of their names, where 2 comes before 10.
 * NULL past either end. */
char *ws_document_beside(const char *path, int step);
