#include "cli/request.h"

#include "base/error.h"
#include "base/i18n.h"
#include "cli/console.h"
#include "cli/flags.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "io/examples.h"
#include "io/shapes/table.h"

void ws_request_clear(WsRequest *request)
{
    g_clear_pointer(&request->document, ws_document_free);
    g_free(request->csv);
    g_free(request->charge_csv);
    g_free(request->image);
    g_free(request->save);
}

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
    return false;
}

static WsDocument *open_start(const WsCommand *command, char **files, const char *example,
                              GPtrArray *warnings, GError **error)
{
    files += files[0] && g_str_equal(files[0], "--");
    if (g_strv_length(files) + (example != NULL) > 1) {
        refuse(
            _("Give one document or one example, not several. A value with spaces needs quotes."),
            error);
        return NULL;
    }
    if (files[0] || example)
        return example ? ws_example_load(example, error)
                       : ws_document_load(files[0], warnings, error);

    /* The published 60 × 48 is unstable from its first refinement on. */
    WsDocument *document = ws_document_new();
    if (command->study == WS_VIEW_CONVERGENCE)
        document->parameters.n_tau = WS_AUTO;
    return document;
}

static bool apply_flags(WsDocument *document, GHashTable *flags, GPtrArray *warnings,
                        GError **error)
{
    const char *profile = g_hash_table_lookup(flags, "profile");
    g_autoptr(GList) names = g_list_sort(g_hash_table_get_keys(flags), (GCompareFunc)g_strcmp0);

    if (profile && g_hash_table_contains(flags, "formula"))
        return refuse(_("--formula and --profile both set the initial shape. Give one of them."),
                      error);
    for (const GList *name = names; name; name = name->next) {
        const char *bytes = g_hash_table_lookup(flags, name->data);
        g_autofree char *converted =
            g_utf8_validate(bytes, -1, NULL) ? NULL : g_locale_to_utf8(bytes, -1, NULL, NULL, NULL);
        if (ws_document_has_key(name->data) && !g_str_equal(name->data, "profile") &&
            !ws_document_set_key(document, name->data, converted ? converted : bytes, error))
            return false;
    }

    g_autoptr(WsShape) shape = profile ? ws_table_load(profile, warnings, error) : NULL;
    if (shape)
        ws_parameters_set_shape(&document->parameters, shape);
    return shape || !profile;
}

int ws_request_count_piped(const WsRequest *request)
{
    const char *paths[] = {request->csv, request->charge_csv, request->image, request->save};
    int count = request->json;

    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++)
        count += g_strcmp0(paths[i], "-") == 0;
    return count;
}

/* No output may replace another, or the table that was read. */
static bool check_names(const WsRequest *request, const char *profile, const char *file,
                        GError **error)
{
    const char *paths[] = {request->csv, request->charge_csv, request->image, profile,
                           request->save ? request->save : file};
    g_autoptr(GHashTable) seen = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(paths); i++)
        if (paths[i] && !g_str_equal(paths[i], "-") && !g_str_has_prefix(paths[i], "/dev/") &&
            !g_hash_table_add(seen, g_canonicalize_filename(paths[i], NULL)))
            return refuse(
                _("One file is named twice, and would be overwritten. Give each output a name of its own."),
                error);
    return ws_request_count_piped(request) <= 1 ||
           refuse(_("Only one output can go to standard output. Send the others to files."), error);
}

static bool read_outputs(WsRequest *request, GHashTable *flags, const char *file, GError **error)
{
    const char *size = g_hash_table_lookup(flags, "size");

    request->json = g_hash_table_contains(flags, "json");
    request->csv = g_strdup(g_hash_table_lookup(flags, "csv"));
    request->charge_csv = g_strdup(g_hash_table_lookup(flags, "charge-csv"));
    request->image = g_strdup(g_hash_table_lookup(flags, "image"));
    request->save = g_strdup(g_hash_table_lookup(flags, "save"));
    request->picture = (WsPicture){.width = WS_DEFAULT_WIDTH,
                                   .height = WS_DEFAULT_HEIGHT,
                                   .dark = g_hash_table_contains(flags, "dark")};
    return (!size || ws_picture_parse_size(&request->picture, size, error)) &&
           (!request->image || ws_picture_check_name(request->image, error)) &&
           check_names(request, g_hash_table_lookup(flags, "profile"), file, error);
}

bool ws_request_read(WsRequest *request, const WsCommand *command, char **arguments, GError **error)
{
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GHashTable) flags = ws_flags_parse(command, &rest, error);
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);

    if (!flags || !read_outputs(request, flags, rest[1], error))
        return false;
    request->document =
        open_start(command, rest + 1, g_hash_table_lookup(flags, "example"), warnings, error);
    if (!request->document || !apply_flags(request->document, flags, warnings, error))
        return false;
    for (guint i = 0; i < warnings->len; i++)
        ws_console_warn(warnings->pdata[i]);

    if (command->study == WS_VIEW_SWEEP && !g_hash_table_contains(flags, "vary") &&
        request->document->view.view != WS_VIEW_SWEEP)
        return refuse(
            _("sweep needs --vary NAME=FROM:TO:COUNT[:log], as in tension=1e3:1e6:10:log."), error);
    if (ws_view_is_study(command->study))
        request->document->view.view = command->study;
    return ws_parameters_check(&request->document->parameters, error);
}
