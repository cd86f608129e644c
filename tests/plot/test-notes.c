/* The notes of the examples, against the controls and pages that they open with. */
#include "io/examples.h"
#include "plot/figure.h"
#include "support.h"

/* A note must leave the figures room on a small projector. */
#define LONGEST_NOTE 300

static bool has_label(const WsSetting *setting, const char *label)
{
    for (const WsChoice *choice = setting->choices; choice && choice->name; choice++)
        if (g_strcmp0(choice->label, label) == 0)
            return true;
    return g_str_equal(setting->label, label);
}

static void test_notes_name_their_controls(void)
{
    static const char *const others[] = {"Pin", "Fix the Grid", "marginal", NULL};
    g_autoptr(GRegex) quoted = g_regex_new("“(.*?)”", 0, 0, NULL);

    for (const WsExample *example = ws_examples; example->name; example++) {
        g_autoptr(WsDocument) document = ws_example_load(example->name, NULL);
        g_autoptr(GMatchInfo) match = NULL;
        g_test_message("%s", example->name);
        g_assert_cmpint(g_utf8_strlen(document->note, -1), <=, LONGEST_NOTE);
        g_assert_true(ws_view_suits(document->view.view, &document->parameters));
        g_assert_nonnull(document->controls[0]);
        for (const WsSetting *const *control = document->controls; *control; control++)
            g_assert_true(ws_parameters_use(&document->parameters, *control));
        for (g_regex_match(quoted, document->note, 0, &match); g_match_info_matches(match);
             g_match_info_next(match, NULL)) {
            g_autofree char *label = g_match_info_fetch(match, 1);
            bool known = g_strv_contains(others, label);
            for (const WsSetting *const *control = document->controls; *control; control++)
                known |= has_label(*control, label);
            g_assert_cmpstr(known ? label : "a label of its controls", ==, label);
        }
    }
}

static void test_caption_follows_changes(void)
{
    g_autoptr(WsDocument) document = ws_example_load("published", NULL);
    g_autofree char *unchanged = ws_document_caption(document, NULL);
    g_auto(WsParameters) opened = parameters_of("tension=5000 mass=2");

    document->parameters.tension = 5000;
    g_autofree char *changed = ws_document_caption(document, NULL);
    g_free(document->title);
    document->title = g_strdup("Mine");
    g_autofree char *own = ws_document_caption(document, &opened);

    g_assert_cmpstr(unchanged, ==, "The published case");
    g_assert_cmpstr(changed, ==, "The published case, with T = 5000");
    g_assert_cmpstr(own, ==, "Mine, with m = 0");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/notes/name-their-controls", test_notes_name_their_controls);
    g_test_add_func("/notes/caption-follows-changes", test_caption_follows_changes);
    return g_test_run();
}
