#include "io/document-file.h"
#include "io/document-keys.h"
#include "support.h"

#include <math.h>
#include <string.h>

static char *sample_text(void)
{
    char *text = NULL;

    g_assert_true(g_file_get_contents(
        g_test_get_filename(G_TEST_DIST, "io/format-1.worldsheet", NULL), &text, NULL, NULL));
    return text;
}

static WsDocument *parse(const char *text, GPtrArray *warnings)
{
    g_autoptr(GError) error = NULL;
    WsDocument *document = ws_document_parse(text, strlen(text), warnings, &error);

    g_assert_no_error(error);
    return document;
}

static void test_frozen_sample(void)
{
    g_autofree char *text = sample_text();
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(WsDocument) document = parse(text, warnings);
    const WsParameters *p = &document->parameters;
    const WsViewSettings *view = &document->view;
    const double found[] = {p->n_tau,
                            p->n_sigma,
                            p->order,
                            p->tension,
                            p->t_dot,
                            p->tau_end,
                            p->amplitude,
                            p->center,
                            p->width,
                            p->velocity,
                            p->mass,
                            p->quartic,
                            p->left,
                            p->right,
                            document->method,
                            view->view,
                            view->surface_field,
                            view->magnification,
                            view->overlay,
                            view->ghost,
                            view->raw_slopes,
                            view->cursor,
                            view->azimuth,
                            view->elevation};
    const double wanted[] = {WS_AUTO,
                             33,
                             4,
                             25000,
                             1.5,
                             0.3,
                             -0.75,
                             0.4,
                             0.15,
                             0.25,
                             2,
                             30,
                             WS_WALL_FREE,
                             WS_WALL_FREE,
                             WS_METHOD_DIRECT,
                             WS_VIEW_MESH,
                             WS_FIELD_T_PRIME,
                             12,
                             TRUE,
                             TRUE,
                             TRUE,
                             0.25,
                             -60,
                             50};
    const WsStudySettings study = {
        2, TRUE, {ws_settings_find(ws_parameter_table, "mass"), 1, 8, 4, true}};
    double phi = 0;

    g_assert_cmpuint(warnings->len, ==, 0);
    g_assert_cmpmem(found, sizeof found, wanted, sizeof wanted);
    g_assert_true(ws_study_settings_equal(&document->study, &study));
    g_assert_cmpstr(document->title, ==, "A <frozen> sample & “its” note");
    g_assert_cmpstr(
        document->note, ==,
        "Every key of format 1, none at its default.\nNever change this file: every later version must open it whole.");
    g_assert_true(
        ws_parameters_sample_shape(&document->parameters, &(double){0.15}, 1, &phi, NULL));
    g_assert_cmpfloat_with_epsilon(phi, -0.375, 1e-12);
}

static void test_round_trip(void)
{
    static const char *const texts[] = {"",
                                        " leading and trailing ",
                                        "two\nlines\r\n\t[View]\nview=mesh",
                                        "\\n \\ # ; = σ",
                                        "t(\\tau, \\sigma)\nu is \"x\"",
                                        " \tsee\tthis"};
    g_autoptr(GRand) random = g_rand_new_with_seed(5);

    for (size_t i = 0; i < 100; i++) {
        g_autoptr(WsDocument) document = ws_document_new();
        for (const WsSetting *setting = ws_parameter_table; setting->name; setting++)
            if (!setting->choices)
                ws_setting_set(setting, &document->parameters,
                               g_rand_double_range(random, setting->minimum, setting->maximum));
        g_assert_true(ws_document_set_key(document, "note", texts[i % G_N_ELEMENTS(texts)], NULL));
        g_assert_true(i % 2 || ws_document_set_key(document, "formula", " sin(πs)² ", NULL));

        g_autofree char *text = ws_document_format(document);
        g_autoptr(WsDocument) again = parse(text, NULL);
        g_assert_true(ws_document_equal(document, again));
    }
}

static void test_edited_by_hand(void)
{
    static const char *const edits[][2] = {
        {"[Worldsheet]", "\xef\xbb\xbf[Worldsheet]"},
        {"\n", "\r\n"},
        {"\n", "\r"},
        {"\nn-sigma=33", "\n  N_Sigma  =  33  "},
        {"[View]", " [ view ] "},
        {"[Study]", "; a remark\n# another"},
        {"=free", "=FREE"},
        {"format=1\n", ""},
        {"25000", "+2.5E4"},
        {"25000", "2.5e4  # stiffer"},
        {"=free", "=\"free\" ; upright"},
        {"[Solver]", "[Solver] # either will do"},
        {"1:0", "1:0#"},
    };
    g_autofree char *text = sample_text();
    g_autoptr(WsDocument) clean = parse(text, NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(edits); i++) {
        g_autoptr(GString) edited = g_string_new(text);
        g_assert_cmpuint(g_string_replace(edited, edits[i][0], edits[i][1], 0), >, 0);
        g_autoptr(WsDocument) document = parse(edited->str, NULL);
        g_assert_true(ws_document_equal(document, clean));
    }
}

static void test_missing_and_odd_keys(void)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(WsDocument) document =
        parse("title=H\xf6he\ntension=5\ntenson=7\nTension=6\nformula=\nnote=\\alpha", warnings);

    g_assert_cmpfloat(document->parameters.tension, ==, 6);
    g_assert_cmpint(document->parameters.n_tau, ==, 60);
    g_assert_cmpstr(document->note, ==, "\\alpha");
    g_assert_cmpuint(warnings->len, ==, 3);
    g_assert_cmpstr(document->title, ==, "Höhe");
    assert_contains(warnings->pdata[2], "not UTF-8");
    assert_contains(warnings->pdata[0], "“tenson” is unknown");
    assert_contains(warnings->pdata[1], "twice");
}

static void test_backslashes_by_hand(void)
{
    static const char *const cases[][2] = {
        {"t(\\tau, \\sigma)", NULL},
        {"\\tau", NULL},
        {"\\sigma_0 \\to 1", NULL},
        {"a \\times b", NULL},
        {"$h\\nu$", NULL},
        {"\\nabla t, \\rho", NULL},
        {"C:\\new\\table.csv", NULL},
        {"Press # or ;", NULL},
        {"See \\tau.\\nThen \\alpha.", "See \\tau.\nThen \\alpha."},
        {"one\\ntwo\\t3", "one\ntwo\t3"},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *text = g_strconcat("note=", cases[i][0], NULL);
        g_autoptr(WsDocument) document = parse(text, NULL);
        g_assert_cmpstr(document->note, ==, cases[i][1] ? cases[i][1] : cases[i][0]);
    }
}

static void test_controls(void)
{
    g_autoptr(GPtrArray) warnings = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(WsDocument) document =
        parse("controls=Tension, n_tau;overlay tension, tenson  # drag these", warnings);
    g_autoptr(WsDocument) plain = ws_document_new();
    g_autofree char *text = ws_document_format(document);
    g_autoptr(WsDocument) again = parse(text, NULL);

    assert_contains(text, "\ncontrols=tension, n-tau, overlay\n");
    g_assert_true(ws_document_equal(document, again));
    g_assert_false(ws_document_equal(document, plain));
    g_assert_cmpuint(warnings->len, ==, 1);
    assert_contains(warnings->pdata[0], "“tenson” was left out");
}

static void test_refusals(void)
{
    static const char *const cases[][2] = {
        {"", "not a Worldsheet document"},
        {"[Desktop Entry]\nName=x", "not a Worldsheet document"},
        {"[Worldsheet]\nformat=4\ntension=new", "later version"},
        {"[Worldsheet]\nformat=7\n{new syntax}", "later version"},
        {"sigma,phi\n0,0\n0.5,1\n1,0\n", "This is a table"},
        {"format=0", "format must be"},
        {"format=1\n\n<<<<<<< ours", "line 3"},
        {"format=1\n[Parame", "line 2"},
        {"tension=1e4 N", "tension must be a number from"},
        {"tension=2,5", "tension must be"},
        {"formula=s\nprofile=table-v1 0:0 1:1", "both"},
        {"formula=0,5*s", "formula: "},
        {"profile=wave.csv", "profile: "},
    };

    for (size_t i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GError) error = NULL;
        const WsDocument *document =
            ws_document_parse(cases[i][0], strlen(cases[i][0]), NULL, &error);
        assert_refused(document, error, WS_ERROR_INPUT, cases[i][1]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/document/frozen-sample", test_frozen_sample);
    g_test_add_func("/document/round-trip", test_round_trip);
    g_test_add_func("/document/edited-by-hand", test_edited_by_hand);
    g_test_add_func("/document/missing-and-odd-keys", test_missing_and_odd_keys);
    g_test_add_func("/document/backslashes-by-hand", test_backslashes_by_hand);
    g_test_add_func("/document/controls", test_controls);
    g_test_add_func("/document/refusals", test_refusals);
    return g_test_run();
}
