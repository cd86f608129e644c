/* The action that is being solved, with the terms that are on, and the charges of its symmetries.
 */
#include "base/i18n.h"
#include "plot/drawing/text.h"
#include "plot/drawing/typeset.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"

#define LARGEST_EMS 2.7
#define SMALL 0.78

/* The hues of the terms. */
#define WAVE "\\0"
#define TIME "\\1"
#define SPACE "\\2"
#define POTENTIAL "\\3"

#define HALF "\\f{1}{2}"
#define T_DOT "\\d{t}"
#define X_DOT "\\d{x}"
#define PHI_DOT "\\d{φ}"

enum {
    MOST_LINES = 8
};

typedef struct {
    const char *caption; /* translated; may be NULL */
    char *markup;
    double size;
} Line;

typedef struct {
    int count;
    Line lines[MOST_LINES];
} Board;

static void board_clear(Board *board)
{
    for (int i = 0; i < board->count; i++)
        g_free(board->lines[i].markup);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Board, board_clear)

G_GNUC_PRINTF(4, 5)
static void write_line(Board *board, const char *caption, double size, const char *format, ...)
{
    va_list arguments;

    va_start(arguments, format);
    board->lines[board->count++] = (Line){caption, g_strdup_vprintf(format, arguments), size};
    va_end(arguments);
}

static bool has_potential(const WsParameters *parameters)
{
    return parameters->mass != 0 || parameters->quartic != 0;
}

/* As in ",   U = ½m²φ²"; empty if there is none. */
static char *write_potential(const WsParameters *parameters)
{
    const bool mass = parameters->mass != 0, quartic = parameters->quartic != 0;

    return has_potential(parameters)
               ? g_strdup_printf(",     " POTENTIAL "{U = %s%s%s}", mass ? HALF " m^{2}φ^{2}" : "",
                                 mass && quartic ? " + " : "", quartic ? "\\f{1}{4} gφ^{4}" : "")
               : g_strdup("");
}

static void write_absorption(Board *board, const WsParameters *parameters, const char *rate)
{
    if (ws_parameters_absorb(parameters))
        write_line(
            board, _("An absorbing wall adds a force, which only the doubled action can hold:"),
            SMALL,
            "f_{φ} = \\f{Z}{T} %s " PHI_DOT ",     f_{t} = −\\f{f_{φ} " PHI_DOT "}{" T_DOT "}",
            rate);
}

static const char *time_caption(const WsParameters *parameters)
{
    return ws_parameters_absorb(parameters)
               ? _("It does not change under t → t + ε, so only the walls can change the charge:")
               : _("It does not change under t → t + ε, so every slice has the same charge:");
}

static void write_time_map(Board *board, const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const bool membrane = ws_is_membrane(solution), potential = has_potential(parameters);
    const char *area = membrane ? "\\u{d}^{2}σ" : "\\u{d}σ";
    g_autofree char *definition = write_potential(parameters);

    write_line(board, NULL, 1,
               "S = " HALF "\\i \\u{d}τ %s \\b{" TIME "{" T_DOT "^{2}} + " WAVE "{\\f{%s − " PHI_DOT
               "^{2}}{T}}%s}",
               area, membrane ? "|W|^{2}" : "W^{2}",
               potential ? " + " POTENTIAL "{\\f{2U}{T} " T_DOT "^{2}}" : "");
    write_line(board, NULL, SMALL, "%s%s",
               membrane ? "W = " T_DOT " ∇φ − " PHI_DOT " ∇t" : "W = " T_DOT " φ′ − " PHI_DOT " t′",
               definition);
    write_line(board, time_caption(parameters), SMALL,
               "Q = \\i %s \\b{" T_DOT " + \\f{%s}{T}%s}%s = %s", area, membrane ? "W·∇φ" : "W φ′",
               potential ? " + \\f{2U}{T} " T_DOT : "",
               ws_parameters_absorb(parameters) ? ",     Q(0)" : "",
               ws_number_label(solution->charge, 12).text);
    write_absorption(board, parameters, T_DOT);
}

/* To the same place in all three, so that round-off reads as zero. */
static WsNumberText first_charge(const WsSolution *solution, WsCharge charge)
{
    return ws_number_fixed(ws_solution_charge(solution, charge, 0), 9);
}

static void write_both_maps(Board *board, const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const char *a = has_potential(parameters) ? "a " : "";
    g_autofree char *definition = write_potential(parameters);

    write_line(board, NULL, 1,
               "S = " HALF "\\i \\u{d}τ \\u{d}σ \\b{" TIME "{%s\\p{" T_DOT
               "^{2} − c^{2}t′^{2}}} − " SPACE "{%s\\p{" X_DOT "^{2} − c^{2}x′^{2}}} − " WAVE
               "{\\f{" PHI_DOT "^{2} − c^{2}φ′^{2}}{%sT}}}",
               a, a, a);
    write_line(board, NULL, SMALL, "c = " T_DOT "_{0}%s%s", *a ? ",     a = \\r{1 + 2U/T}" : "",
               definition);
    write_line(
        board,
        _("Shifts of t and x and the boost leave it unchanged. Only the walls can change their charges:"),
        SMALL,
        "Q = \\i \\u{d}σ %s" T_DOT ",     P = \\i \\u{d}σ %s" X_DOT
        ",     K = \\i \\u{d}σ %s\\p{x " T_DOT " − t " X_DOT "}",
        a, a, a);
    write_line(board, NULL, 0.8 * SMALL, "Q(0) = %s,     P(0) = %s,     K(0) = %s",
               first_charge(solution, WS_CHARGE_ENERGY).text,
               first_charge(solution, WS_CHARGE_MOMENTUM).text,
               first_charge(solution, WS_CHARGE_BOOST).text);
    write_absorption(board, parameters, *a ? "\\f{c}{a}" : "c");
}

/* Only the action itself names its terms. Without a `top`, this just finds the size of it all. */
static WsSpot set_board(const WsCanvas *canvas, const Board *board, double size, double width,
                        const WsSpot *top)
{
    const char *const names[WS_N_HUES] = {_("wave"), _("time map"), _("space map"), _("potential")};
    const double em = size * canvas->theme->em;
    const WsTextStyle style = {
        canvas->theme->muted, fmax(0.56 * size, 0.9), {0.5, 0}, width, .lines = 2};
    WsSpot used = {0, 0};

    for (const Line *line = board->lines; line < board->lines + board->count; line++) {
        const WsMath math = {line->markup, size * line->size, line == board->lines ? names : NULL};
        const WsExtent extent = ws_math_measure(canvas, &math);
        if (line->caption) {
            used.y += 0.5 * em;
            if (top)
                ws_text(canvas, line->caption, (WsSpot){top->x, top->y + used.y}, style);
            used.y += ws_text_size(canvas, line->caption, style).y + 0.3 * em;
        }
        if (top)
            ws_math_draw(canvas, &math,
                         (WsSpot){top->x - 0.5 * extent.width, top->y + used.y + extent.ascent});
        used = (WsSpot){fmax(used.x, extent.width),
                        used.y + extent.ascent + extent.descent + 0.5 * em};
    }
    return used;
}

static const char *name_model(const WsSolution *solution)
{
    return ws_has_curved_slices(solution) ? _("t and x are fields, in conformal gauge")
           : ws_is_membrane(solution)     ? _("t is a field, and (x, y) = (σ₁, σ₂)")
                                          : _("t is a field, and x = σ");
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const WsSolution *solution = scene->solution;
    const WsHeading heading =
        ws_run_heading(canvas, scene, solution, _("Action"), name_model(solution));
    g_auto(Board) board = {0};

    (ws_has_curved_slices(solution) ? write_both_maps : write_time_map)(&board, solution);
    box = ws_heading_draw(canvas, &heading, box);

    const WsSpot largest = set_board(canvas, &board, LARGEST_EMS, box.width, NULL);
    const double fitting = 0.94 * fmin(box.width / largest.x, box.height / largest.y);
    /* Few sizes keep the cache of type small. */
    const double size = CLAMP(floor(20 * LARGEST_EMS * fitting) / 20, 0.3, LARGEST_EMS);
    const double spare = box.height - set_board(canvas, &board, size, box.width, NULL).y;

    set_board(canvas, &board, size, box.width,
              &(WsSpot){box.x + 0.5 * box.width, box.y + fmax(0.5 * spare, 0)});
}

static void describe(GString *text, const WsScene *scene)
{
    const WsParameters *parameters = &scene->solution->parameters;

    g_string_append_printf(text,
                           has_potential(parameters)
                               ? _("The action of a wave with a potential: %s.")
                               : _("The action of a free wave: %s."),
                           name_model(scene->solution));
    ws_tell_charge(g_string_append_c(text, ' '), scene);
}

const WsPainter ws_action_painter = {.draw = draw, .describe = describe};
