#include "io/fields/netcdf-library.h"

#include "base/error.h"
#include "base/i18n.h"

#include <dlfcn.h>
#include <pthread.h>
#include <stdbool.h>

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static WsNetcdf functions;
static bool is_loaded;

static bool load(void)
{
    void *library = dlopen(WS_NETCDF_LIBRARY, RTLD_LAZY | RTLD_LOCAL);
    bool whole = library != NULL;

#define FIND(name) whole = whole && (functions.nc_##name = dlsym(library, "nc_" #name));
    WS_NETCDF_FUNCTIONS(FIND)
#undef FIND
    return whole;
}

WsNetcdf *ws_netcdf_acquire(GError **error)
{
    pthread_mutex_lock(&lock);
    is_loaded = is_loaded || load();
    if (is_loaded)
        return &functions;

    const char *reason = dlerror();
    g_autofree char *valid = g_utf8_make_valid(reason ? reason : WS_NETCDF_LIBRARY, -1);
    pthread_mutex_unlock(&lock);
    g_set_error(
        error, WS_ERROR, WS_ERROR_FILE,
        _("NetCDF files need the library libnetcdf, which cannot be loaded (%s). On Debian and Ubuntu, run “sudo apt install libnetcdf-dev”."),
        valid);
    return NULL;
}

void ws_netcdf_release(WsNetcdf *library G_GNUC_UNUSED)
{
    pthread_mutex_unlock(&lock);
}

/* The library looks for "://", and trims spaces from the start. */
char *ws_netcdf_local_name(const char *path)
{
    GString *name = g_string_new(g_path_is_absolute(path) ? "" : "./");

    for (const char *at = path; *at; at++)
        if (*at != '/' || at[1] != '/')
            g_string_append_c(name, *at);
    return g_string_free(name, FALSE);
}
