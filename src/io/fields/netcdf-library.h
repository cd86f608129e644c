/* libnetcdf brings dozens of other libraries, and so is loaded only when it is needed. */
#pragma once

#include <glib.h>
#include <netcdf.h>
#include <netcdf_mem.h>

#define WS_NETCDF_DOCUMENT "document"

/* clang-format off */
#define WS_NETCDF_FUNCTIONS(X) \
    X(_create) X(abort) X(close) X(def_dim) X(def_var) X(enddef) X(free_string) X(get_att) \
    X(inq_att) X(open) X(open_mem) \
    X(put_att) X(put_vara_double) X(set_fill) X(strerror) X(sync)
/* clang-format on */

typedef struct {
#define WS_MEMBER(name) __typeof__(nc_##name) *nc_##name;
    WS_NETCDF_FUNCTIONS(WS_MEMBER)
#undef WS_MEMBER
} WsNetcdf;

/* The library serves one thread at a time. NULL if it is not installed. */
WsNetcdf *ws_netcdf_acquire(GError **error);
void ws_netcdf_release(WsNetcdf *library);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(WsNetcdf, ws_netcdf_release)

/* A file's name in a form that the library cannot take for a URL. */
char *ws_netcdf_local_name(const char *path);
