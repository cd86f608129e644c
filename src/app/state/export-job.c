#include "app/state/export-job.h"

#include "base/error.h"
#include "base/output.h"
#include "io/fields/csv.h"
#include "io/fields/probes.h"
#include "io/fields/save.h"
#include "io/fields/times.h"
#include "io/study-records.h"
#include "io/video.h"
#include "plot/moment.h"
#include "solver/at-time.h"

#define MOST_FRAMES 300
/* The end of playback may lie this part of itself past the last time. */
#define TIME_SLACK 1e-6

WsExportJob *ws_export_job_new(WsExportKind kind, const WsPicture *picture, const char *path)
{
    WsExportJob *job = g_new0(WsExportJob, 1);
    WsScene finished = picture->scene;

    /* The trace of a solve in progress is of another run than the fields, as an estimate may be. */
    finished.iterate = NULL;
    finished.estimating = false;
    if (finished.estimate && !ws_parameters_equal(&finished.estimate->solution->parameters,
                                                  &finished.solution->parameters))
        finished.estimate = NULL;
    job->kind = kind;
    job->picture = *picture;
    job->picture.scene = ws_scene_copy(&finished);
    job->picture.title = g_strdup(picture->title);
    job->path = g_strdup(path);
    return job;
}

void ws_export_job_free(WsExportJob *job)
{
    ws_scene_clear(&job->picture.scene);
    g_free((char *)job->picture.title);
    g_free(job->path);
    g_clear_pointer(&job->iterates, g_ptr_array_unref);
    g_clear_pointer(&job->document, ws_document_free);
    g_clear_pointer(&job->image, cairo_surface_destroy);
    g_clear_error(&job->error);
    g_free(job);
}

static void report(double part, void *job)
{
    atomic_store(&((WsExportJob *)job)->percent, (int)(100 * part));
}

static char *frame_path(const char *stem, int index)
{
    return g_strdup_printf("%s-%04d.png", stem, index + 1);
}

static bool any_frame_exists(const char *stem, int count)
{
    for (int i = 0; i < count; i++) {
        g_autofree char *path = frame_path(stem, i);
        if (g_file_test(path, G_FILE_TEST_EXISTS | G_FILE_TEST_IS_SYMLINK))
            return true;
    }
    return false;
}

/* Nobody has been asked about these names, so a second series stands beside the first. */
static char *free_stem(const char *wanted, int count)
{
    char *stem = g_strdup(wanted);

    for (int series = 2; any_frame_exists(stem, count); series++) {
        g_free(stem);
        stem = g_strdup_printf("%s%d", wanted, series);
    }
    return stem;
}

static void save_frames(WsExportJob *job)
{
    const WsSolution *solution = job->picture.scene.solution;
    const double last = ws_last_cursor(solution);
    const int count = MIN(1 + (int)lround(last * (ws_solution_rows(solution) - 1)), MOST_FRAMES);
    g_autofree char *stem = free_stem(job->path, count);

    for (int i = 0; i < count && !job->error; i++) {
        g_free(job->path);
        job->path = frame_path(stem, i);
        job->picture.scene.view.cursor = last * i / MAX(count - 1, 1);
        report((double)i / count, job);
        if (ws_stop_requested(&job->stop))
            ws_set_stopped_error(&job->error);
        else
            ws_picture_save(&job->picture, job->path, &job->error);
    }
}

static void save_fields(WsExportJob *job, const WsFields *fields)
{
    const WsScene *scene = &job->picture.scene;
    g_auto(GStrv) warnings = ws_solution_warnings(scene->solution, scene->estimate);
    const WsAccount account = {.document = job->document,
                               .solution = scene->solution,
                               .estimate = scene->estimate,
                               .warnings = (const char *const *)warnings,
                               .errors = (const char *const[]){NULL}};

    ws_fields_save(fields, &account, job->path, &job->error);
}

static void save_moment(WsExportJob *job, WsFields fields)
{
    const WsMoment moment = ws_scene_moment(&job->picture.scene);
    const double last = ws_solution_last_time(fields.solution);
    const double t = moment.t <= last * (1 + TIME_SLACK) ? fmin(moment.t, last) : moment.t;
    g_autoptr(GArray) times = g_array_new(FALSE, FALSE, sizeof t);

    if (moment.level) {
        fields.times = g_array_append_val(times, t);
    } else {
        fields.has_one_row = true;
        fields.row = ws_scene_cursor_row(&job->picture.scene);
    }
    if (!fields.times || ws_times_check(times, fields.solution, &job->error))
        ws_csv_save_fields(&fields, job->path, &job->error);
}

void ws_export_job_run(WsExportJob *job)
{
    const WsScene *scene = &job->picture.scene;
    const WsFields fields = {.solution = scene->solution,
                             .raw_slopes = scene->view.raw_slopes,
                             .stop = &job->stop,
                             .progress = report,
                             .data = job};
    g_autofree char *table = job->kind == WS_EXPORT_STUDY ? ws_study_csv(scene->study) : NULL;

    switch (job->kind) {
    case WS_EXPORT_IMAGE:
        ws_picture_save(&job->picture, job->path, &job->error);
        break;
    case WS_EXPORT_FRAMES:
        save_frames(job);
        break;
    case WS_EXPORT_VIDEO:
        ws_video_save(&job->picture,
                      &(WsVideoOptions){job->iterates, job->speed, &job->stop, report, job},
                      job->path, &job->error);
        break;
    case WS_EXPORT_FIELDS:
        save_fields(job, &fields);
        break;
    case WS_EXPORT_MOMENT:
        save_moment(job, fields);
        break;
    case WS_EXPORT_CHARGE:
        ws_csv_save_charge(&fields, job->path, &job->error);
        break;
    case WS_EXPORT_PROBES:
        ws_csv_save_probes(&fields, &scene->view, job->path, &job->error);
        break;
    case WS_EXPORT_STUDY:
        ws_output_write_text(job->path, table, &job->error);
        break;
    case WS_EXPORT_PIXELS:
        job->image = ws_picture_render(&job->picture, CAIRO_FORMAT_ARGB32, &job->error);
        break;
    }
}
