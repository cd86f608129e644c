#include "cli/request.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "cli/console.h"
#include "cli/flags.h"
#include "cli/idle-flags.h"
#include "cli/paths.h"
#include "io/document-file.h"
#include "io/document-keys.h"
#include "io/examples.h"
#include "io/fields/save.h"
#include "io/fields/times.h"
#include "io/shapes/table.h"
#include "io/video.h"
#include "solver/formulas.h"
#include "solver/traits.h"

void ws_request_clear(WsRequest *request)
{
    g_clear_pointer(&request->document, ws_document_free);
    ws_parameters_clear(&request->opened);
    g_clear_pointer(&request->times, g_array_unref);
    g_free(request->table_reading);
    for (int i = 0; i < WS_N_OUTPUTS; i++)
        g_free(request->paths[i]);
}

static bool is_on(GHashTable *flags, const char *name)
{
    return g_strcmp0(g_hash_table_lookup(flags, name), "true") == 0;
}

static bool refuse(const char *message, GError **error)
{
    g_set_error_literal(error, WS_ERROR, WS_ERROR_INPUT, message);
    return false;
}

static void warn_of_each(const GPtrArray *warnings)
{
    for (guint i = 0; i < warnings->len; i++)
        ws_console_warn(warnings->pdata[i]);
}

static WsDocument *open_start(char **files, const char *example, GError **error)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);

    if (g_strv_length(files) + (example != NULL) > 1) {
        refuse(
            _("Give one document or one example, not several. A value with spaces needs quotes."),
            error);
        return NULL;
    }
    if (example)
        return ws_example_load(example, error);

    WsDocument *document =
        files[0] ? ws_document_load(files[0], warnings, error) : ws_document_new();
    if (document)
        warn_of_each(warnings);
    return document;
}

/* The published 60 slices are only just enough for the published case. */
static bool outgrows_default_grid(const WsCommand *command, const WsParameters *parameters)
{
    return command->study == WS_VIEW_CONVERGENCE || ws_parameters_absorb(parameters) ||
           !ws_parameters_have(parameters, WS_TRAIT_STRING | WS_TRAIT_EVEN_X) ||
           parameters->potential || parameters->rate || ws_parameters_damping(parameters) > 0 ||
           ws_parameters_time_order(parameters) != parameters->order;
}

/* Without a document, what was not asked for is made to suit the rest. A mesh that follows has so
 * many slices that it soon passes the minimizer's limit, and so does a tolerance. */
static void suit_defaults(WsDocument *document, const WsCommand *command, GHashTable *flags)
{
    if (!g_hash_table_contains(flags, "n-tau") &&
        outgrows_default_grid(command, &document->parameters))
        document->parameters.n_tau = WS_AUTO;
    if (!g_hash_table_contains(flags, "method") && !is_on(flags, "replay") &&
        (ws_parameters_have(&document->parameters, WS_TRAIT_FOLLOWS) ||
         document->parameters.tolerance > 0))
        document->method = WS_METHOD_DIRECT;
}

static WsShape *read_profile(const char *path, const char *choice, char **reading, GError **error)
{
    g_autoptr(WsTable) table = ws_table_open(path, error);
    g_auto(WsTableReport) report = {0};
    WsTableColumns columns;

    if (!table || (choice && !ws_table_find_columns(table, choice, &columns, error)))
        return NULL;
    WsShape *shape = ws_table_shape(table, choice ? &columns : NULL, &report, error);
    if (shape) {
        ws_console_say(report.summary);
        warn_of_each(report.notices);
        *reading = g_steal_pointer(&report.summary);
    }
    return shape;
}

static bool apply_flags(WsRequest *request, GHashTable *flags, GError **error)
{
    WsDocument *document = request->document;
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

    g_autoptr(WsShape) shape = profile
                                   ? read_profile(profile, g_hash_table_lookup(flags, "columns"),
                                                  &request->table_reading, error)
                                   : NULL;
    if (shape)
        ws_parameters_set_shape(&document->parameters, shape);
    return shape || !profile;
}

bool ws_request_wants_summary(const WsRequest *request)
{
    for (int i = 0; i < WS_N_OUTPUTS; i++)
        if (request->paths[i] && ws_output_is_standard(request->paths[i]))
            return false;
    return !request->json;
}

static bool read_outputs(WsRequest *request, GHashTable *flags, GError **error)
{
    static const WsSetting speed_setting = {"speed", .minimum = 0.1, .maximum = 10};
    const char *size = g_hash_table_lookup(flags, "size");
    const char *speed = g_hash_table_lookup(flags, "speed");
    const char *times = g_hash_table_lookup(flags, "times");

    for (int i = 0; i < WS_N_OUTPUTS; i++)
        request->paths[i] = g_strdup(g_hash_table_lookup(flags, ws_output_flags[i]));
    request->json = is_on(flags, "json");
    request->estimates = !is_on(flags, "no-error-estimate");
    request->replay = is_on(flags, "replay");
    request->speed = 1;
    request->picture = (WsPicture){
        .width = WS_DEFAULT_WIDTH, .height = WS_DEFAULT_HEIGHT, .dark = is_on(flags, "dark")};
    if (!ws_check_standard_output(request, error)) {
        request->json = false;
        return false;
    }
    if (times && !(request->times = ws_times_parse(times, error)))
        return false;

    const char *fields = request->paths[WS_OUTPUT_FIELDS];
    const char *image = request->paths[WS_OUTPUT_IMAGE], *video = request->paths[WS_OUTPUT_VIDEO];
    return (!size || ws_picture_parse_size(&request->picture, size, error)) &&
           (!speed || ws_setting_parse(&speed_setting, &request->speed, speed, error)) &&
           (!fields || ws_fields_check_name(fields, error)) &&
           (!image || ws_picture_check_name(image, error)) &&
           (!video || (ws_video_check_name(video, error) && ws_video_check(error)));
}

static bool check_video(const WsRequest *request, GError **error)
{
    if (!request->paths[WS_OUTPUT_VIDEO])
        return true;
    if (ws_view_is_study(request->document->view.view))
        return refuse(_("A study has no playback. Choose another --view for the video."), error);
    return !request->replay || request->document->method == WS_METHOD_MINIMIZE ||
           refuse(_("Only the minimizer has a replay. Add --method minimize."), error);
}

static void warn_of_doubts(const WsParameters *parameters)
{
    g_auto(GStrv) doubts = ws_parameters_doubts(parameters);

    for (char **doubt = doubts; *doubt; doubt++)
        ws_console_warn(*doubt);
}

/* A grid on the command line overrides the tolerance of a file, but not one beside it. */
static void settle_tolerance(GHashTable *flags, WsParameters *parameters)
{
    const bool gives_grid = g_hash_table_contains(flags, "n-sigma") ||
                            (g_hash_table_contains(flags, "n-tau") && parameters->n_tau != WS_AUTO);

    if (gives_grid && !g_hash_table_contains(flags, "tolerance"))
        parameters->tolerance = 0;
    if (gives_grid && parameters->tolerance > 0)
        ws_console_warn(
            _("--tolerance chooses the grid, so --n-sigma and --n-tau have no effect."));
    if (parameters->tolerance > 0)
        parameters->n_tau = WS_AUTO;
}

bool ws_request_read(WsRequest *request, const WsCommand *command, char **arguments, GError **error)
{
    g_auto(GStrv) rest = g_strdupv(arguments);
    g_autoptr(GHashTable) flags = ws_flags_parse(command, &rest, error);

    if (!flags)
        return false;
    char **files = rest + 1 + (g_strcmp0(rest[1], "--") == 0);
    if (!read_outputs(request, flags, error) ||
        !ws_check_paths(request, g_hash_table_lookup(flags, "profile"), files[0], error))
        return false;
    request->document = open_start(files, g_hash_table_lookup(flags, "example"), error);
    if (!request->document)
        return false;
    request->has_opened = files[0] || g_hash_table_contains(flags, "example");
    request->opened = ws_parameters_copy(&request->document->parameters);
    if (!apply_flags(request, flags, error))
        return false;
    if (!request->has_opened)
        suit_defaults(request->document, command, flags);

    settle_tolerance(flags, &request->document->parameters);
    if (command->study == WS_VIEW_SWEEP && !g_hash_table_contains(flags, "vary") &&
        request->document->view.view != WS_VIEW_SWEEP)
        return refuse(
            _("sweep needs --vary NAME=FROM:TO:COUNT[:log], as in tension=1e3:1e6:10:log."), error);
    if (ws_view_is_study(command->study))
        request->document->view.view = command->study;
    ws_warn_of_idle_flags(flags, request->document);
    warn_of_doubts(&request->document->parameters);
    return ws_parameters_check(&request->document->parameters, error) &&
           check_video(request, error);
}
