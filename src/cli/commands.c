#include "cli/commands.h"

#include "base/i18n.h"
#include "base/output.h"
#include "cli/summary.h"
#include "io/document-file.h"
#include "io/examples.h"
#include "io/records.h"
#include "io/solution-csv.h"
#include "solver/run.h"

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

static void save_picture_and_document(Outcome *outcome, const WsRequest *request,
                                      const WsSolution *solution, const WsStudy *study)
{
    WsPicture picture = request->picture;

    picture.scene = (WsScene){solution, .study = study, .view = request->document->view};
    picture.title = request->document->title;
    if (request->image && (study || !ws_view_is_study(picture.scene.view.view)))
        note(outcome, ws_picture_save(&picture, request->image, &outcome->error));
    if (request->save)
        note(outcome, ws_document_save(request->document, request->save, &outcome->error));
}

static void show_study_progress(const WsStudy *part, void *data G_GNUC_UNUSED)
{
    ws_console_progress(part->progress, _("Solving"));
}

static void show_csv_progress(double part, void *data G_GNUC_UNUSED)
{
    ws_console_progress(part, _("Writing"));
}

static WsStudy *run_study(const WsDocument *document, Outcome *outcome)
{
    WsStudy *study =
        ws_study_run(ws_view_study(document->view.view), &document->parameters, &document->study,
                     &(WsStudyObserver){.report = show_study_progress}, &outcome->error);

    note(outcome, study);
    if (study && !study->trusted) {
        ws_console_say(study->note);
        outcome->status = WS_EXIT_UNTRUSTED;
    }
    return study;
}

WsExit ws_command_solve(const WsRequest *request)
{
    const WsDocument *document = request->document;
    const WsCsvOptions csv = {document->view.raw_slopes, .progress = show_csv_progress};
    g_autoptr(WsRun) run = ws_run_new(&document->parameters, document->method, NULL);
    Outcome outcome = {WS_EXIT_OK, NULL};

    while (ws_run_iterate(run))
        ws_console_progress(ws_run_progress(run), _("Solving"));
    g_autoptr(WsSolution) solution = ws_run_finish(run, &outcome.error);
    note(&outcome, solution);
    if (!solution)
        return outcome.status;

    for (char *const *warning = solution->warnings; *warning; warning++)
        ws_console_warn(*warning);
    if (solution->verdict.status != WS_STATUS_OK) {
        g_autofree char *verdict = g_strdup_printf(
            "%s: %s", ws_status_name(solution->verdict.status), solution->verdict.message);
        ws_console_say(verdict);
    }
    if (!ws_status_is_trusted(solution->verdict.status))
        outcome.status = WS_EXIT_UNTRUSTED;

    if (request->json || ws_request_count_piped(request) == 0)
        put_text(&outcome, "-",
                 request->json ? ws_solution_json(solution) : ws_solution_summary(solution));
    if (request->csv)
        note(&outcome, ws_csv_save_fields(solution, &csv, request->csv, &outcome.error));
    if (request->charge_csv)
        note(&outcome, ws_csv_save_charge(solution, &csv, request->charge_csv, &outcome.error));
    g_autoptr(WsStudy) study = request->image && ws_view_is_study(document->view.view)
                                   ? run_study(document, &outcome)
                                   : NULL;
    save_picture_and_document(&outcome, request, solution, study);
    return outcome.status;
}

WsExit ws_command_study(const WsRequest *request)
{
    Outcome outcome = {WS_EXIT_OK, NULL};
    g_autoptr(WsStudy) study = run_study(request->document, &outcome);

    if (!study)
        return outcome.status;
    if (study->trusted && *study->note)
        ws_console_say(study->note);
    if (request->json || ws_request_count_piped(request) == 0)
        put_text(&outcome, "-", request->json ? ws_study_json(study) : ws_study_summary(study));
    if (request->csv)
        put_text(&outcome, request->csv, ws_study_csv(study));
    save_picture_and_document(&outcome, request, NULL, study);
    return outcome.status;
}

WsExit ws_command_examples(void)
{
    Outcome outcome = {WS_EXIT_OK, NULL};
    GString *list = g_string_new(NULL);

    for (const WsExample *example = ws_examples; example->name; example++) {
        g_autoptr(WsDocument) document = ws_example_load(example->name, &outcome.error);
        note(&outcome, document);
        if (document)
            g_string_append_printf(list, "%-19s%s\n", example->name, document->title);
    }
    put_text(&outcome, "-", g_string_free(list, FALSE));
    return outcome.status;
}
