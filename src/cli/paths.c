#include "cli/paths.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "cli/console.h"
#include "io/fields/netcdf-read.h"

const char *const ws_output_flags[WS_N_OUTPUTS] = {"csv",   "charge-csv", "fields", "probe-csv",
                                                   "image", "video",      "save"};

bool ws_check_standard_output(const WsRequest *request, GError **error)
{
    int piped = request->json;

    for (int i = 0; i < WS_N_OUTPUTS; i++)
        piped += request->paths[i] && (g_str_equal(request->paths[i], "-") ||
                                       ws_output_would_replace(request->paths[i], "/dev/stdout"));
    if (piped > 1)
        g_set_error_literal(
            error, WS_ERROR, WS_ERROR_INPUT,
            _("Only one output can go to standard output. Send the others to files."));
    return piped <= 1;
}

static void warn_of_suffix(const char *flag, const char *path)
{
    if (!g_regex_match_simple(
            "\\.(nc4?|cdf|vt[kisu]|h5|hdf5?|np[yz]|mat|json|xlsx?|ods|parquet|tsv|gz|zip"
            "|png|svg|pdf|mp4|webm|gif|worldsheet)$",
            path, G_REGEX_RAW | G_REGEX_CASELESS, 0))
        return;

    g_autofree char *name = g_filename_display_name(path);
    g_autofree char *warning = g_strdup_printf(
        _("--%s writes CSV, although “%s” is named like another format. End its name in .csv. For NetCDF or VTK, use “solve --fields”."),
        flag, name);
    ws_console_warn(warning);
}

static bool check_apart(const char *output, const char *other, GError **error)
{
    if (!other || g_str_equal(other, "-") || !ws_output_would_replace(output, other))
        return true;

    g_autofree char *name = g_filename_display_name(output);
    g_autofree char *other_name = g_filename_display_name(other);
    g_set_error(
        error, WS_ERROR, WS_ERROR_INPUT,
        _("One file is named twice, as “%s” and “%s”, and would be overwritten. Give each output a file of its own."),
        other_name, name);
    return false;
}

static const char *input_path(const char *path)
{
    return g_strcmp0(path, "-") == 0 ? "/dev/stdin" : path;
}

/* Only a document may replace the one that it came from, and not if that file holds fields too. */
bool ws_check_paths(const WsRequest *request, const char *profile, const char *document,
                    GError **error)
{
    for (int i = 0; i < WS_N_OUTPUTS; i++) {
        const char *path = request->paths[i];
        if (!path || g_str_equal(path, "-"))
            continue;
        for (int j = 0; j < i; j++)
            if (!check_apart(path, request->paths[j], error))
                return false;

        const bool may_replace =
            i == WS_OUTPUT_DOCUMENT && document && !ws_file_is_netcdf(input_path(document));
        if (!check_apart(path, input_path(profile), error) ||
            (!may_replace && !check_apart(path, input_path(document), error)) ||
            !ws_output_check(path, error))
            return false;
        if (i == WS_OUTPUT_CSV || i == WS_OUTPUT_CHARGE_CSV || i == WS_OUTPUT_PROBE_CSV)
            warn_of_suffix(ws_output_flags[i], path);
    }
    return true;
}
