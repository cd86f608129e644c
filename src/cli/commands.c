#include "cli/commands.h"

#include "base/error.h"
#include "base/i18n.h"
#include "base/output.h"
#include "base/progress.h"
#include "base/system.h"
#include "cli/summary.h"
#include "io/document-file.h"
#include "io/examples.h"
#include "io/fields/csv.h"
#include "io/fields/probes.h"
#include "io/fields/save.h"
#include "io/fields/times.h"
#include "io/records.h"
#include "io/study-records.h"
#include "io/video.h"
#include "solver/estimate/tolerance.h"
#include "solver/run.h"

enum {
    ROOM_FOR_FONTS = 96 << 20,
    BYTES_A_PIXEL = 16, /* the image, and the rasters in it */
};

/* One output that fails does not keep the others from being written. */
typedef struct {
    WsExit status;
    GError *error;
} Outcome;

static void note(Outcome *outcome, bool done)
{
    if (!done)
        outcome->status = ws_console_fail(outcome->error);
    g_clear_error(&outcome->error);
}

static void put_text(Outcome *outcome, const char *path, char *owned_text)
{
    ws_console_end_progress();
    note(outcome, ws_output_write_text(path, owned_text, &outcome->error));
    g_free(owned_text);
}

/* Adds what was asked for, and all that has been said so far. */
static WsAccount complete(WsAccount account, const WsRequest *request)
{
    account.document = request->document;
    account.table_reading = request->table_reading;
    account.warnings = ws_console_warnings();
    account.errors = ws_console_errors();
    return account;
}

/* Every command ends here. The JSON comes last, so that it has each warning and error. */
static WsExit finish(Outcome *outcome, const WsRequest *request, WsAccount result)
{
    const WsAccount account = complete(result, request);

    if (request->json)
        put_text(outcome, "-", ws_account_json(&account));
    return outcome->status;
}

/* Pango ends the program if it cannot start a thread or load a font. */
static bool check_room_to_draw(const WsPicture *picture, GError **error)
{
    const size_t bytes = ROOM_FOR_FONTS + (size_t)BYTES_A_PIXEL * picture->width * picture->height;

    if (ws_system_has_memory(bytes))
        return true;
    g_autofree char *size = g_format_size(bytes);
    g_set_error(
        error, WS_ERROR, WS_ERROR_LIMIT,
        _("Drawing needs %s of memory, which is not available. Choose a smaller size, or raise the limit on memory."),
        size);
    return false;
}

static void show_task(double done, void *task)
{
    ws_console_progress(done, task);
}

static void show_writing(double part, void *data G_GNUC_UNUSED)
{
    ws_console_progress(part, _("Writing"));
}

static void save_video(Outcome *outcome, const WsRequest *request, const WsPicture *picture,
                       const GPtrArray *iterates)
{
    const WsVideoOptions options = {iterates, request->speed, ws_console_catch_interrupts(),
                                    .progress = show_writing};

    if (iterates && iterates->len == 0)
        ws_console_warn(_("The minimizer took no steps, so the replay shows only the result."));
    const bool saved =
        check_room_to_draw(picture, &outcome->error) &&
        ws_video_save(picture, &options, request->paths[WS_OUTPUT_VIDEO], &outcome->error);
    ws_console_release_interrupts();
    note(outcome, saved);
}

/* Locked scales are those of the document as it was opened, so that flags can be compared. */
static WsSolution *solve_for_lock(const WsRequest *request, const WsScene *scene)
{
    const bool draws = request->paths[WS_OUTPUT_IMAGE] || request->paths[WS_OUTPUT_VIDEO];

    return draws && scene->solution && scene->view.lock_scales && request->has_opened
               ? ws_solve_as_asked(&request->opened, NULL, NULL, NULL)
               : NULL;
}

static void save_scene(Outcome *outcome, const WsRequest *request, WsScene scene,
                       const GPtrArray *iterates)
{
    char *const *paths = request->paths;
    g_autofree char *caption = ws_document_caption(request->document, &request->opened);
    WsPicture picture = request->picture;

    scene.view = request->document->view;
    g_autoptr(WsSolution) locked = solve_for_lock(request, &scene);
    g_autoptr(WsEstimate) locked_estimate =
        locked && scene.estimate ? ws_estimate_new(locked, NULL, NULL) : NULL;
    scene.lock = (WsLock){locked, .estimate = locked_estimate, .raw_slopes = scene.view.raw_slopes};
    picture.scene = scene;
    picture.title = caption;
    if (paths[WS_OUTPUT_IMAGE] && (scene.study || !ws_view_is_study(scene.view.view)))
        note(outcome, check_room_to_draw(&picture, &outcome->error) &&
                          ws_picture_save(&picture, paths[WS_OUTPUT_IMAGE], &outcome->error));
    if (paths[WS_OUTPUT_DOCUMENT])
        note(outcome,
             ws_document_save(request->document, paths[WS_OUTPUT_DOCUMENT], &outcome->error));
    if (paths[WS_OUTPUT_VIDEO])
        save_video(outcome, request, &picture, iterates);
}

static WsStudy *run_study(const WsDocument *document, Outcome *outcome)
{
    WS_WATCH_PROGRESS(show_task, _("Solving"));
    WsStudy *study = ws_study_run(ws_view_study(document->view.view), &document->parameters,
                                  &document->study, NULL, &outcome->error);

    note(outcome, study);
    if (study && !study->trusted)
        outcome->status = WS_EXIT_UNTRUSTED;
    return study;
}

static WsEstimate *choose_grid(const WsDocument *document, Outcome *outcome)
{
    WS_WATCH_PROGRESS(show_task, _("Choosing the grid"));
    WsEstimate *estimate =
        ws_solve_to_tolerance(&document->parameters, document->method, NULL, &outcome->error);

    note(outcome, estimate);
    return estimate;
}

/* Starts from the direct solution of `chosen`, if given. Adds the minimizer's iterates to
 * `iterates`, unless that is NULL. */
static WsSolution *solve(const WsDocument *document, const WsEstimate *chosen, GPtrArray *iterates,
                         Outcome *outcome)
{
    if (chosen && document->method == WS_METHOD_DIRECT)
        return ws_solution_ref(chosen->solution);

    WS_WATCH_PROGRESS(show_task, _("Solving"));
    g_autoptr(WsRun) run = chosen ? ws_run_new_minimizer(chosen->solution, NULL)
                                  : ws_run_new(&document->parameters, document->method, NULL);

    while (ws_run_iterate(run)) {
        WsSolution *iterate = iterates ? ws_run_snapshot(run) : NULL;
        if (iterate)
            g_ptr_array_add(iterates, iterate);
    }
    WsSolution *solution = ws_run_finish(run, &outcome->error);
    note(outcome, solution);
    return solution;
}

static WsEstimate *estimate_error(const WsSolution *solution)
{
    WS_WATCH_PROGRESS(show_task, _("Estimating the error"));

    return ws_estimate_new(solution, NULL, NULL);
}

static void say_verdict(const WsSolution *solution, const WsEstimate *estimate, Outcome *outcome)
{
    g_auto(GStrv) warnings = ws_solution_warnings(solution, estimate);

    for (char *const *warning = warnings; *warning; warning++)
        ws_console_warn(*warning);
    if (solution->verdict.status != WS_STATUS_OK) {
        g_autofree char *verdict = g_strdup_printf(
            "%s: %s", ws_status_label(solution->verdict.status), solution->verdict.message);
        ws_console_say(verdict);
    }
    if (!ws_status_is_trusted(solution->verdict.status) ||
        (estimate && ws_estimate_falls_short(estimate)))
        outcome->status = WS_EXIT_UNTRUSTED;
}

static void save_tables(Outcome *outcome, const WsRequest *request, WsAccount result)
{
    char *const *paths = request->paths;
    const WsFields fields = {.solution = result.solution,
                             .raw_slopes = request->document->view.raw_slopes,
                             .times = request->times,
                             .progress = show_writing};

    if (paths[WS_OUTPUT_CHARGE_CSV])
        note(outcome, ws_csv_save_charge(&fields, paths[WS_OUTPUT_CHARGE_CSV], &outcome->error));
    if (paths[WS_OUTPUT_PROBE_CSV])
        note(outcome, ws_csv_save_probes(&fields, &request->document->view,
                                         paths[WS_OUTPUT_PROBE_CSV], &outcome->error));
    if (fields.times && (paths[WS_OUTPUT_CSV] || paths[WS_OUTPUT_FIELDS]) &&
        !ws_times_check(fields.times, fields.solution, &outcome->error)) {
        note(outcome, false);
        return;
    }
    if (paths[WS_OUTPUT_CSV])
        note(outcome, ws_csv_save_fields(&fields, paths[WS_OUTPUT_CSV], &outcome->error));

    const WsAccount account = complete(result, request);
    if (paths[WS_OUTPUT_FIELDS])
        note(outcome, ws_fields_save(&fields, &account, paths[WS_OUTPUT_FIELDS], &outcome->error));
}

WsExit ws_command_solve(const WsRequest *request)
{
    const WsDocument *document = request->document;
    Outcome outcome = {.status = WS_EXIT_OK};
    g_autoptr(GPtrArray) iterates =
        request->replay ? g_ptr_array_new_with_free_func((GDestroyNotify)ws_solution_unref) : NULL;
    const bool chooses = document->parameters.tolerance > 0;
    g_autoptr(WsEstimate) estimate = chooses ? choose_grid(document, &outcome) : NULL;
    g_autoptr(WsSolution) solution =
        estimate || !chooses ? solve(document, estimate, iterates, &outcome) : NULL;

    if (!solution)
        return finish(&outcome, request, (WsAccount){0});
    if (!estimate && request->estimates)
        estimate = estimate_error(solution);
    const WsAccount result = {.solution = solution, .estimate = estimate};
    say_verdict(solution, estimate, &outcome);
    if (ws_request_wants_summary(request))
        put_text(&outcome, "-", ws_solution_summary(solution, estimate));
    save_tables(&outcome, request, result);

    g_autoptr(WsStudy) study =
        request->paths[WS_OUTPUT_IMAGE] && ws_view_is_study(document->view.view)
            ? run_study(document, &outcome)
            : NULL;
    if (study && !study->trusted)
        ws_console_warn(study->note);
    save_scene(&outcome, request,
               (WsScene){.solution = solution, .study = study, .estimate = estimate}, iterates);
    return finish(&outcome, request, result);
}

WsExit ws_command_study(const WsRequest *request)
{
    Outcome outcome = {.status = WS_EXIT_OK};
    g_autoptr(WsStudy) study = run_study(request->document, &outcome);

    if (!study)
        return finish(&outcome, request, (WsAccount){.is_of_study = true});
    if (*study->note)
        ws_console_say(study->note);
    if (ws_request_wants_summary(request))
        put_text(&outcome, "-", ws_study_summary(study));
    if (request->paths[WS_OUTPUT_CSV])
        put_text(&outcome, request->paths[WS_OUTPUT_CSV], ws_study_csv(study));
    save_scene(&outcome, request, (WsScene){.study = study}, NULL);
    return finish(&outcome, request, (WsAccount){.is_of_study = true, .study = study});
}

WsExit ws_command_refuse(const WsRequest *request, const WsCommand *command, const GError *error)
{
    Outcome outcome = {.status = ws_console_fail(error)};

    return finish(&outcome, request, (WsAccount){.is_of_study = ws_view_is_study(command->study)});
}

WsExit ws_command_examples(void)
{
    Outcome outcome = {WS_EXIT_OK, NULL};
    GString *list = g_string_new(NULL);

    for (const WsExample *example = ws_examples; example->name; example++) {
        g_autoptr(WsDocument) document = ws_example_load(example->name, &outcome.error);
        note(&outcome, document);
        if (document)
            g_string_append_printf(list, "%-19s %s\n", example->name, document->title);
    }
    put_text(&outcome, "-", g_string_free(list, FALSE));
    return outcome.status;
}
