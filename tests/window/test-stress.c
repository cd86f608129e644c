/* 2,000 seeded random steps in the real window, and then closing it in the middle of a solve. */
#include "app/application.h"
#include "app/preferences.h"
#include "app/window/export.h"
#include "app/window/setting-actions.h"
#include "app/window/window.h"
#include "plot/figure.h"
#include "support.h"

#include <dlfcn.h>
#include <glib/gstdio.h>
#include <malloc.h>

#define STEPS 2000
#define WARM_STEPS 800
/* Caches of type and icons swing by up to 4 MB, with no trend over 6,000 steps. */
#define MOST_GROWTH 7e6

#ifdef __SANITIZE_ADDRESS__
size_t __sanitizer_get_current_allocated_bytes(void);
#define allocated_bytes() ((double)__sanitizer_get_current_allocated_bytes())
#else
#define allocated_bytes() ((double)(mallinfo2().uordblks + mallinfo2().hblkhd))
#endif

typedef struct {
    WsWindow *window;
    WsSession *session;
    WsPageView *page;
    WsExporter *exporter; /* takes over the actions of the window's own */
    GRand *random;
    char *folder;
    int current_results;
} Stress;

/* Keeps the GL driver loaded, or what it holds would count as leaked. */
int dlclose(void *handle G_GNUC_UNUSED)
{
    return 0;
}

#define PICK(stress, array) ((array)[g_rand_int_range((stress)->random, 0, G_N_ELEMENTS(array))])

static void act(const Stress *stress, const char *name, const char *text)
{
    g_action_group_activate_action(G_ACTION_GROUP(stress->window), name,
                                   text ? g_variant_new_string(text) : NULL);
}

/* A result either is that of the settings, or is dimmed unless its successor is about to come. */
static void check_honesty(WsSession *session, Stress *stress)
{
    const WsScene scene = ws_session_scene(session);
    const WsResults *results = ws_session_results(session);
    WsParameters asked = ws_session_document(session)->parameters;
    const bool of_study = ws_view_is_study(scene.view.view);

    if (!of_study && !scene.solution)
        return;
    if (of_study && !scene.study)
        return;

    const WsParameters *shown = of_study ? &scene.study->parameters : &scene.solution->parameters;
    asked.n_tau = asked.n_tau == WS_AUTO ? shown->n_tau : asked.n_tau;
    const bool dimmed = gtk_widget_has_css_class(GTK_WIDGET(stress->page), "outdated");
    const bool true_to_settings = ws_parameters_equal(&asked, shown);
    g_assert_true(true_to_settings || !ws_session_is_current(session));
    g_assert_true(true_to_settings || dimmed || (results->running && !results->lagging));
    stress->current_results += true_to_settings;
}

static void change_parameter(const Stress *stress)
{
    static const char *const names[] = {"n-tau",  "n-sigma", "tension",  "t-dot", "amplitude",
                                        "center", "width",   "velocity", "mass",  "quartic"};
    const WsSetting *setting = ws_settings_find(ws_parameter_table, PICK(stress, names));
    const int most_points = ws_session_get(stress->session, "dimensions") == 2 ? 20 : 70;
    const double most = setting->kind == WS_SETTING_INTEGER ? most_points : setting->slider_maximum;
    const double value = g_rand_double_range(stress->random, setting->slider_minimum, most);

    ws_session_set(stress->session, setting->name,
                   setting->allows_auto && g_rand_boolean(stress->random) ? WS_AUTO : value);
}

static void export(const Stress *stress)
{
    static const struct {
        WsExportKind kind;
        const char *name;
    } exports[] = {{WS_EXPORT_IMAGE, "a.png"},  {WS_EXPORT_IMAGE, "a.svg"},
                   {WS_EXPORT_IMAGE, "a.pdf"},  {WS_EXPORT_FIELDS, "a.csv"},
                   {WS_EXPORT_CHARGE, "a.csv"}, {WS_EXPORT_STUDY, "a.csv"},
                   {WS_EXPORT_PIXELS, "a.png"}};
    const int index = g_rand_int_range(stress->random, 0, G_N_ELEMENTS(exports));
    g_autofree char *path = g_build_filename(stress->folder, exports[index].name, NULL);

    ws_exporter_start(stress->exporter, exports[index].kind, path);
}

/* A small one, to be quick. */
static void visit_membrane(const Stress *stress)
{
    ws_session_set(stress->session, "n-sigma", 14);
    act(stress, "dimensions", "2");
}

static void take_step(const Stress *stress)
{
    static const char *const plain[] = {
        "stop",       "stop",         "solve",     "undo",        "undo",       "redo",    "reset",
        "play",       "step-forward", "step-back", "replay",      "pin",        "overlay", "ghost",
        "raw-slopes", "escape",       "sidebar",   "lock-scales", "edit-shape", "loop"};
    static const char *const choices[][2] = {{"order", "2"},
                                             {"order", "2"},
                                             {"order", "4"},
                                             {"order", "6"},
                                             {"method", "direct"},
                                             {"method", "minimize"},
                                             {"left", "free"},
                                             {"right", "fixed"},
                                             {"shape", "wave-packet"},
                                             {"shape", "bump"},
                                             {"surface-field", "t-dot"},
                                             {"example", "unstable"},
                                             {"example", "sbp242"},
                                             {"maps", "both"},
                                             {"maps", "time"},
                                             {"left", "absorbing"},
                                             {"example", "folded-mesh"},
                                             {"maps", "follow"},
                                             {"left", "driven"},
                                             {"potential", "sine-gordon"},
                                             {"example", "followed-kink"},
                                             {"rate", "auto"},
                                             {"dimensions", "1"}};
    const int dice = g_rand_int_range(stress->random, 0, 100);
    const char *const *choice = PICK(stress, choices);

    if (dice < 38)
        change_parameter(stress);
    else if (dice < 63)
        act(stress, PICK(stress, plain), NULL);
    else if (dice < 75)
        act(stress, choice[0], choice[1]);
    else if (dice < 77)
        visit_membrane(stress);
    else if (dice < 91)
        act(stress, "view", ws_view_choices[g_rand_int_range(stress->random, 0, WS_N_VIEWS)].name);
    else if (dice < 94)
        ws_session_set_dragging(stress->session, g_rand_int_range(stress->random, 0, 3) == 0);
    else if (dice < 96)
        ws_setting_actions_set(stress->session, dice % 3 ? "probes" : "ruler",
                               dice % 2 ? "0.2:0.9,1:0" : "");
    else
        export(stress);
}

static void run_for(int milliseconds)
{
    const gint64 end = g_get_monotonic_time() + 1000 * milliseconds;

    do
        if (!g_main_context_iteration(NULL, FALSE))
            g_usleep(500);
    while (g_get_monotonic_time() < end);
}

/* Left alone, the window comes to show the result, or says why not. */
static void await_answer(const Stress *stress)
{
    WsSession *session = stress->session;

    if (ws_view_is_study(ws_session_document(session)->view.view))
        return;
    while (ws_session_results(session)->running && !ws_session_is_current(session))
        run_for(1);
    g_assert_true(ws_session_is_current(session) || ws_session_error(session) ||
                  ws_session_results(session)->stopped);
}

/* With the same things on the screen and in the session each time. */
static double bytes_at_rest(const Stress *stress)
{
    WsSession *session = stress->session;

    ws_session_set_dragging(session, false);
    ws_session_set_pinned(session, false);
    g_autoptr(GVariant) sidebar =
        g_action_group_get_action_state(G_ACTION_GROUP(stress->window), "sidebar");
    if (!g_variant_get_boolean(sidebar))
        act(stress, "sidebar", NULL);
    /* Each GL surface keeps the buffers of its last drawing. */
    act(stress, "example", "published");
    act(stress, "view", "overview");
    visit_membrane(stress);
    await_answer(stress);
    run_for(300);
    act(stress, "example", "published");
    act(stress, "view", "overview");
    act(stress, "solve", NULL);
    while (ws_session_is_working(session) || ws_exporter_is_busy(stress->exporter))
        run_for(10);
    run_for(300);
    g_assert_cmpfloat_with_epsilon(ws_session_scene(session).solution->charge, 2.50306453606989,
                                   1e-13);
    /* Nothing has needed more room than a small projector has. */
    g_assert_cmpint(gtk_widget_get_width(GTK_WIDGET(stress->window)), <=, 1024);
    g_assert_cmpint(gtk_widget_get_height(GTK_WIDGET(stress->window)), <=, 640);
    return allocated_bytes();
}

/* Fills the caches of type, which would otherwise grow with each figure that chance first shows. */
static void show_every_figure(const Stress *stress)
{
    static const char *const models[][2] = {
        {"maps", "both"}, {"dimensions", "2"}, {"dimensions", "1"}};

    ws_session_set(stress->session, "n-sigma", 14);
    for (size_t i = 0; i < G_N_ELEMENTS(models); i++) {
        act(stress, models[i][0], models[i][1]);
        await_answer(stress);
        for (const WsChoice *view = ws_view_choices; view->name; view++)
            if (!ws_view_is_study(view->value) &&
                ws_view_suits(view->value, &ws_session_document(stress->session)->parameters)) {
                act(stress, "view", view->name);
                run_for(40);
            }
    }
}

static WsPageView *find_page(GtkWidget *widget)
{
    WsPageView *page = WS_IS_PAGE_VIEW(widget) ? WS_PAGE_VIEW(widget) : NULL;

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !page;
         child = gtk_widget_get_next_sibling(child))
        page = find_page(child);
    return page;
}

static bool shows_text(GtkWidget *widget, const char *start)
{
    bool found =
        GTK_IS_LABEL(widget) && g_str_has_prefix(gtk_label_get_text(GTK_LABEL(widget)), start);

    for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
         child = gtk_widget_get_next_sibling(child))
        found = gtk_widget_get_visible(child) && shows_text(child, start);
    return found;
}

/* The check of a shape samples between the points too, here those of the grid finer than 48. */
#define FINER_SAMPLES (4 * 47 + 1)

static atomic_bool finer_grid_released;

static bool hold_finer_grid(const WsShape *shape G_GNUC_UNUSED, const WsShapeQuery *query,
                            double *values, GError **error G_GNUC_UNUSED)
{
    while (query->count == FINER_SAMPLES && !atomic_load(&finer_grid_released))
        g_usleep(500);
    for (int i = 0; i < query->count; i++)
        values[i] = sin(G_PI * query->sigma[i]);
    return true;
}

/* No real estimate is slow on every machine, so this one is held up by its shape. */
static void check_slow_estimate(const Stress *stress)
{
    g_autoptr(WsShape) shape =
        ws_shape_new(&(WsShape){WS_SHAPE_TABLE, g_strdup(""), .sample = hold_finer_grid});
    GtkWidget *window = GTK_WIDGET(stress->window);

    ws_session_set_shape(stress->session, shape);
    for (int i = 0; i < 300 && !shows_text(window, "Estimating the error"); i++)
        run_for(100);
    g_assert_true(shows_text(window, "Estimating the error"));
    g_assert_true(shows_text(window, "Solved · minimizer"));
    act(stress, "escape", NULL);
    g_assert_true(shows_text(window, "Stopped before the error"));
    atomic_store(&finer_grid_released, true);
}

static void on_finalized(bool *gone)
{
    *gone = true;
}

static void test_stress(void)
{
    g_autoptr(GApplication) application = ws_application_new();
    g_autoptr(GRand) random = g_rand_new_with_seed(8);
    g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
    double warm_bytes = 0;
    bool gone = false;

    g_assert_true(g_application_register(application, NULL, NULL));
    Stress stress = {ws_window_new(GTK_APPLICATION(application), ws_preferences_load_draft(false),
                                   ws_backup_new()),
                     .random = random, .folder = folder};
    stress.session = ws_window_session(stress.window);
    stress.page = find_page(GTK_WIDGET(stress.window));
    stress.exporter = ws_exporter_new(GTK_WINDOW(stress.window), stress.session, stress.page,
                                      (WsImagePreferences){"400x250", false});
    gtk_window_set_default_size(GTK_WINDOW(stress.window), 1024, 640);
    gtk_window_present(GTK_WINDOW(stress.window));
    g_signal_connect_after(stress.session, "changed", G_CALLBACK(check_honesty), &stress);
    check_slow_estimate(&stress);
    act(&stress, "reset", NULL);
    show_every_figure(&stress);
    for (int step = 0; step < STEPS; step++) {
        if (step == WARM_STEPS)
            warm_bytes = bytes_at_rest(&stress);
        take_step(&stress);
        if (step % 25 == 0)
            await_answer(&stress);
        /* Steps come in bursts, so that some follow each other before anything is drawn or solved.
         */
        if (g_rand_int_range(random, 0, 4) == 0)
            run_for(g_rand_int_range(random, 0, 30));
    }
    const double growth = bytes_at_rest(&stress) - warm_bytes;
    g_test_message("memory grew by %.0f bytes", growth);
    g_assert_cmpfloat(growth, <, MOST_GROWTH);
    g_assert_cmpint(stress.current_results, >, STEPS / 50);

    act(&stress, "order", "4");
    ws_session_set(stress.session, "n-tau", 500);
    ws_session_set(stress.session, "n-sigma", 300);
    run_for(200);
    g_assert_nonnull(ws_session_results(stress.session)->running);
    g_object_weak_ref(G_OBJECT(stress.session), (GWeakNotify)(GCallback)on_finalized, &gone);
    gtk_window_close(GTK_WINDOW(stress.window));
    for (int i = 0; i < 100 && (i < 10 || !gone); i++)
        run_for(100);
    g_assert_true(gone);
    ws_exporter_free(stress.exporter);

    g_autoptr(GDir) files = g_dir_open(folder, 0, NULL);
    int count = 0;
    for (const char *name; (name = g_dir_read_name(files)); count++) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_unlink(path);
    }
    g_assert_cmpint(count, ==, 4);
    g_rmdir(folder);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/window/stress", test_stress);
    return g_test_run();
}
