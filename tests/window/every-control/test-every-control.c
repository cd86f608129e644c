/* Clicks every menu item and button that it can find, and then those that this brings to light.
 * After each it closes what is still open, and checks that the keys work. A dialog's own buttons
 * are found too, so each is finished in every way that it offers.
 *
 * Several of these walkers can share the work. The argument is an empty folder, the same for all.
 */
#include "app/application.h"
#include "app/preferences.h"
#include "app/window/window.h"
#include "controls.h"
#include "hands.h"

#include <fcntl.h>
#include <glib/gstdio.h>

#define SMALL_WIDTH 600
#define SMALL_HEIGHT 560

/* A control that has been seen, and how to get back to it. */
typedef struct {
    GStrv path;           /* the names of the controls to click; its own is the last */
    WsDocument *document; /* that was open when it was seen */
    bool narrow;
    bool again; /* it has been used, but may now show more */
} Sighting;

typedef struct {
    GtkApplication *application;
    WsWindow *window;
    bool narrow;
    GHashTable *known; /* the names of the controls and actions that have been seen enabled */
    GHashTable *gaps;  /* an insensitive menu item's name, and the path to its menu */
    GQueue to_use, taken;
    int used, gone, menu_items, dialogs;
} Walk;

typedef enum {
    CLICKED,
    MISSED,
    GONE,
} Outcome;

static const char *marks;

/* The walk goes on, so that one run shows every fault. */
static void fail(const char *fault)
{
    g_test_message("    FAULT: %s", fault);
    g_test_fail();
}

static void sighting_free(void *data)
{
    Sighting *sighting = data;

    g_strfreev(sighting->path);
    ws_document_free(sighting->document);
    g_free(sighting);
}

static const char *name_of(const Sighting *sighting)
{
    return sighting->path[g_strv_length(sighting->path) - 1];
}

static bool is_in_menu(const Sighting *sighting)
{
    return strstr(name_of(sighting), "menu: ") != NULL;
}

static WsSession *session_of(const Walk *walk)
{
    return ws_window_session(walk->window);
}

static GtkWidget *front_of(const Walk *walk)
{
    return front_layer(GTK_WINDOW(walk->window));
}

static bool has_the_keys(void *walk)
{
    return gtk_window_is_active(GTK_WINDOW(gtk_widget_get_root(front_of(walk))));
}

/* A study's controls do not wait for it. */
static bool has_answer(void *walk)
{
    WsSession *session = session_of(walk);

    return ws_session_is_current(session) || !ws_session_is_working(session) ||
           ws_view_is_study(ws_session_document(session)->view.view);
}

static void come_to_rest(Walk *walk)
{
    g_assert_true(await(has_the_keys, walk));
    await_frame(front_of(walk));
}

static void open_window(Walk *walk, const WsDocument *document, bool narrow)
{
    GtkWindow *old = GTK_WINDOW(walk->window);

    if (old)
        gtk_window_destroy(old);
    walk->narrow = narrow;
    walk->window = ws_window_new(
        walk->application, (WsDraft){.document = ws_document_copy(document)}, ws_backup_new());
    gtk_window_set_default_size(GTK_WINDOW(walk->window), narrow ? SMALL_WIDTH : 1024,
                                narrow ? SMALL_HEIGHT : 640);
    gtk_window_present(GTK_WINDOW(walk->window));
    come_to_rest(walk);
    come_to_rest(walk);
}

static Sighting *sighting_new(const Walk *walk, const GStrv path, const char *name)
{
    g_autoptr(GStrvBuilder) steps = g_strv_builder_new();
    Sighting *sighting = g_new(Sighting, 1);

    g_strv_builder_addv(steps, (const char **)path);
    if (name)
        g_strv_builder_add(steps, name);
    *sighting = (Sighting){.path = g_strv_builder_end(steps),
                           .document = ws_document_copy(ws_session_document(session_of(walk))),
                           .narrow = walk->narrow,
                           .again = !name};
    return sighting;
}

static bool has_new_action(const Walk *walk)
{
    g_auto(GStrv) actions = g_action_group_list_actions(G_ACTION_GROUP(walk->window));
    bool found = false;

    for (char **action = actions; *action; action++)
        if (g_action_group_get_action_enabled(G_ACTION_GROUP(walk->window), *action))
            found |= g_hash_table_add(walk->known, g_strdup(*action));
    return found;
}

/* A menu with insensitive items is opened again whenever an action is first enabled. */
static void look_around(Walk *walk, const GStrv path)
{
    g_assert_true(await(has_answer, walk));
    g_autoptr(GArray) controls = find_controls(front_of(walk));

    for (guint i = 0; i < controls->len; i++) {
        const Control *control = &g_array_index(controls, Control, i);
        if (!gtk_widget_is_sensitive(control->widget)) {
            if (GTK_IS_POPOVER(front_of(walk)))
                g_hash_table_insert(walk->gaps, g_strdup(control->name), g_strdupv(path));
            continue;
        }
        g_hash_table_remove(walk->gaps, control->name);
        if (g_hash_table_add(walk->known, g_strdup(control->name)))
            g_queue_push_head(&walk->to_use, sighting_new(walk, path, control->name));
    }

    g_autoptr(GList) menus = has_new_action(walk) ? g_hash_table_get_values(walk->gaps) : NULL;
    for (const GList *menu = menus; menu; menu = menu->next)
        g_queue_push_head(&walk->to_use, sighting_new(walk, menu->data, NULL));
}

/* Clicks the last step that is shown, and goes on from there. */
static Outcome follow_path(Walk *walk, const GStrv path)
{
    const int last = (int)g_strv_length(path) - 1;

    for (int done = -1; done < last;) {
        g_assert_true(await(has_answer, walk));
        g_autoptr(GArray) controls = find_controls(front_of(walk));
        GtkWidget *next = NULL;
        for (int step = last; step > done && !next; step--)
            for (guint i = 0; i < controls->len && !next; i++) {
                const Control *control = &g_array_index(controls, Control, i);
                if (g_str_equal(control->name, path[step]) &&
                    gtk_widget_is_sensitive(control->widget)) {
                    next = control->widget;
                    done = step;
                }
            }
        if (!next)
            return GONE;
        if (!click(next))
            return MISSED;
        come_to_rest(walk);
    }
    return CLICKED;
}

static void check_that_it_fits(GtkWidget *dialog)
{
    GtkRequisition least;

    gtk_widget_get_preferred_size(dialog, &least, NULL);
    if (!GTK_IS_FILE_CHOOSER(dialog) && (least.width > SMALL_WIDTH || least.height > SMALL_HEIGHT))
        fail("its dialog is larger than a small window");
}

static void close_what_is_open(Walk *walk)
{
    for (int tries = 0; front_of(walk) != GTK_WIDGET(walk->window); tries++) {
        g_assert_cmpint(tries, <, 6);
        if (GTK_IS_WINDOW(front_of(walk)))
            check_that_it_fits(front_of(walk));
        press_key("Escape");
        come_to_rest(walk);
    }
}

static bool has_speed(const Walk *walk, const char *wanted)
{
    g_autoptr(GVariant) speed =
        g_action_group_get_action_state(G_ACTION_GROUP(walk->window), "speed");

    return g_str_equal(g_variant_get_string(speed, NULL), wanted);
}

/* One key that works anywhere, and one that gives way to a field. */
static bool keys_work(const Walk *walk)
{
    GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(walk->window));
    const bool typing = GTK_IS_EDITABLE(focus);

    gtk_widget_activate_action(GTK_WIDGET(walk->window), "win.speed", "s", "1");
    press_key("ctrl+period");
    if (!has_speed(walk, "2"))
        return false;
    press_key(typing ? "ctrl+comma" : "bracketleft");
    return has_speed(walk, "1");
}

static Outcome reach(Walk *walk, const Sighting *sighting)
{
    Outcome outcome = GONE;

    if (walk->narrow == sighting->narrow) {
        if (!ws_document_equal(ws_session_document(session_of(walk)), sighting->document)) {
            ws_session_replace(session_of(walk),
                               (WsDraft){.document = ws_document_copy(sighting->document)});
            /* The sidebar scrolls two frames later, and would carry an open menu off the screen. */
            for (int frame = 0; frame < 3; frame++)
                await_frame(GTK_WIDGET(walk->window));
        }
        outcome = follow_path(walk, sighting->path);
    }
    for (int tries = 0; outcome != CLICKED && tries < 2; tries++) {
        close_what_is_open(walk);
        open_window(walk, sighting->document, sighting->narrow);
        outcome = follow_path(walk, sighting->path);
    }
    return outcome;
}

/* A button such as Stop may be gone before its turn comes. A menu item may not. */
static void use(Walk *walk, const Sighting *sighting)
{
    g_autofree char *path = g_strjoinv(" →", sighting->path);
    const bool in_menu = is_in_menu(sighting);

    g_test_message("%s", path);
    const Outcome outcome = reach(walk, sighting);
    if (outcome == CLICKED) {
        walk->used++;
        walk->menu_items += in_menu;
        walk->dialogs += !GTK_IS_APPLICATION_WINDOW(gtk_widget_get_root(front_of(walk)));
        look_around(walk, sighting->path);
    } else if (outcome == GONE && !in_menu) {
        walk->gone++;
        g_test_message("    is gone");
    } else {
        fail("the pointer cannot get at it");
    }
    close_what_is_open(walk);
    if (!keys_work(walk)) {
        fail("no key works after it");
        open_window(walk, sighting->document, sighting->narrow);
    }
}

/* Empty files tell the other walkers which controls are taken, and which lead to more. */
static char *mark_path(const Sighting *sighting, const char *kind)
{
    g_autofree char *sum = g_compute_checksum_for_string(G_CHECKSUM_SHA1, name_of(sighting), -1);

    return g_strdup_printf("%s/%s-%s", marks, kind, sum);
}

static bool make_mark(const Sighting *sighting, const char *kind)
{
    g_autofree char *path = mark_path(sighting, kind);
    const int file = open(path, O_CREAT | O_EXCL | O_CLOEXEC, 0600);

    return file >= 0 && g_close(file, NULL);
}

static int compare_leading(const void *sighting, const void *data G_GNUC_UNUSED)
{
    g_autofree char *path = mark_path(sighting, "leads");

    return !g_file_test(path, G_FILE_TEST_EXISTS);
}

/* What another walker has taken waits, in case it turns out to lead to more. */
static Sighting *take_next(Walk *walk)
{
    for (Sighting *next = NULL; (next = g_queue_pop_head(&walk->to_use));) {
        if (next->again || make_mark(next, is_in_menu(next) ? "item" : "button") ||
            compare_leading(next, NULL) == 0)
            return next;
        g_queue_push_tail(&walk->taken, next);
    }

    GList *leading = g_queue_find_custom(&walk->taken, NULL, compare_leading);
    Sighting *next = leading ? leading->data : NULL;
    if (leading)
        g_queue_delete_link(&walk->taken, leading);
    return next;
}

static void walk_from_the_start(Walk *walk, bool narrow)
{
    g_autoptr(WsDocument) first = ws_first_document();

    open_window(walk, first, narrow);
    look_around(walk, (char *[]){NULL});
    for (Sighting *sighting = NULL; (sighting = take_next(walk));) {
        const guint waiting = walk->to_use.length;
        use(walk, sighting);
        if (walk->to_use.length > waiting + 4)
            make_mark(sighting, "leads");
        sighting_free(sighting);
    }
}

static void test_every_control(void)
{
    g_autoptr(GApplication) application = ws_application_new();
    g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
    g_autoptr(GHashTable) gaps =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_strfreev);
    Walk walk = {.application = GTK_APPLICATION(application), .known = known, .gaps = gaps};

    g_assert_true(g_application_register(application, NULL, NULL));
    g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
    walk_from_the_start(&walk, false);
    walk_from_the_start(&walk, true);
    g_test_message("used %d controls: %d in menus, and %d that left a dialog open", walk.used,
                   walk.menu_items, walk.dialogs);
    g_queue_clear_full(&walk.taken, sighting_free);
    g_assert_cmpint(walk.gone, <=, walk.used / 15);
    gtk_window_destroy(GTK_WINDOW(walk.window));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_assert_cmpint(argc, ==, 2);
    marks = argv[1];
    g_test_add_func("/window/every-control", test_every_control);
    return g_test_run();
}
