/* The action that is being solved, with the terms that are on, and the charges of its symmetries.
 */
#include "base/i18n.h"
#include "plot/parts/board.h"
#include "plot/parts/formula-markup.h"
#include "plot/parts/marks.h"
#include "plot/parts/readout.h"
#include "solver/formulas.h"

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

/* It has no mass or quartic term if they are 0, and reads as U(φ) if it is too long to set. */
static char *write_potential(const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const bool mass = parameters->mass != 0, quartic = parameters->quartic != 0;
    g_autofree char *typed =
        parameters->potential ? ws_formula_markup(parameters->potential) : NULL;

    if (!solution->problem->potential)
        return g_strdup("");
    if (parameters->potential)
        return g_strdup_printf(",     " POTENTIAL "{U = %s}", typed ? typed : "U(φ)");
    return g_strdup_printf(",     " POTENTIAL "{U = %s%s%s}", mass ? HALF " m^{2}φ^{2}" : "",
                           mass && quartic ? " + " : "", quartic ? "\\f{1}{4} gφ^{4}" : "");
}

static bool follows(const WsSolution *solution)
{
    return ws_parameters_have(&solution->parameters, WS_TRAIT_FOLLOWS);
}

static bool has_wall_that_only_absorbs(const WsParameters *parameters)
{
    for (WsSide side = 0; (int)side < 2 * parameters->dimensions; side++)
        if (ws_side_traits(parameters, side).trades && !ws_side_traits(parameters, side).drives)
            return true;
    return false;
}

/* The rates of t and φ at a fixed place. */
static const char *time_rate(const WsSolution *solution)
{
    return follows(solution) ? "A" : T_DOT;
}

static const char *wave_rate(const WsSolution *solution)
{
    return follows(solution) ? "B" : PHI_DOT;
}

static void write_forces(WsBoard *board, const WsSolution *solution, const char *speed)
{
    const WsParameters *parameters = &solution->parameters;
    const char *a = time_rate(solution), *b = wave_rate(solution);
    const int order = ws_parameters_time_order(parameters);

    if (has_wall_that_only_absorbs(parameters))
        ws_board_write(
            board, _("An absorbing wall adds a force, which only the doubled action can hold:"),
            SMALL, "f_{φ} = \\f{Z}{T} %s %s,     f_{t} = −\\f{f_{φ} %s}{%s}", speed, b, b, a);
    if (ws_parameters_are_driven(parameters)) {
        g_autofree char *drive = ws_formula_markup(ws_parameters_drive(parameters));
        ws_board_write(
            board,
            _("The driven wall sends the wave g. The charge rises by the work of its force:"),
            SMALL,
            "f_{φ} = \\f{%s}{T} \\p{Z %s − (Z + 1) %s " SPACE
            "{g′(t)}},     f_{t} = −\\f{f_{φ} %s}{%s}",
            speed, b, a, b, a);
        if (drive)
            ws_board_write(board, NULL, SMALL, SPACE "{g = %s}", drive);
    }
    if (ws_parameters_damping(parameters) > 0)
        ws_board_write(
            board,
            _("Damping takes out what alternates between slices. It acts on φ alone, so the charge stays exact:"),
            SMALL, "f_{φ} = %s\\f{ν%s}{T \\u{Δ}τ} \\p{\\f{\\u{Δ}}{2}}^{%d} %s,     ν = %s",
            order % 4 ? "−" : "", follows(solution) ? " J" : "", order + 1, b,
            ws_number_label(ws_parameters_damping(parameters), 3).text);
}

static const char *time_caption(const WsParameters *parameters)
{
    return ws_parameters_absorb(parameters)
               ? _("It does not change under t → t + ε, so only the walls can change the charge:")
               : _("It does not change under t → t + ε, so every slice has the same charge:");
}

static void write_rule(WsBoard *board, const WsSolution *solution)
{
    ws_board_write(
        board,
        _("The action does not move the points X. A classical rule does, toward cells of the size:"),
        SMALL, "J ∝ \\f{1}{1 − R + R μ/⟨μ⟩},     μ = \\r{|∇φ|^{2} + φ_{t}^{2}%s}",
        solution->problem->potential ? " + 2(U − U_{\\u{min}})" : "");
}

static void write_time_map(WsBoard *board, const WsSolution *solution)
{
    const WsParameters *parameters = &solution->parameters;
    const bool gradients = ws_is_membrane(solution) || follows(solution),
               potential = solution->problem->potential;
    const char *a = time_rate(solution), *b = wave_rate(solution);
    g_autofree char *area = g_strconcat(ws_is_membrane(solution) ? "\\u{d}^{2}σ" : "\\u{d}σ",
                                        follows(solution) ? " J" : NULL, NULL);
    g_autofree char *definition = write_potential(solution);
    g_autofree char *term =
        potential ? g_strdup_printf(" + " POTENTIAL "{\\f{2U}{T} %s^{2}}", a) : g_strdup("");

    ws_board_write(board, NULL, 1,
                   "S = " HALF "\\i \\u{d}τ %s \\b{" TIME "{%s^{2}} + " WAVE
                   "{\\f{%s − %s^{2}}{T}}%s}",
                   area, a, ws_is_membrane(solution) ? "|W|^{2}" : "W^{2}", b, term);
    if (follows(solution))
        ws_board_write(board, NULL, SMALL,
                       "A = " T_DOT " − \\d{X}·∇t,     B = " PHI_DOT
                       " − \\d{X}·∇φ,     J = %s∂X/∂σ",
                       ws_is_membrane(solution) ? "\\u{det} " : "");
    ws_board_write(board, NULL, SMALL, gradients ? "W = %s ∇φ − %s ∇t%s" : "W = %s φ′ − %s t′%s", a,
                   b, definition);
    ws_board_write(board, time_caption(parameters), SMALL,
                   "Q = \\i %s \\b{%s + \\f{%s}{T}%s%s}%s = %s", area, a,
                   gradients ? "W·∇φ" : "W φ′", potential ? " + \\f{2U}{T} " : "",
                   potential ? a : "", ws_parameters_absorb(parameters) ? ",     Q(0)" : "",
                   ws_number_label(solution->charge, 12).text);
    if (follows(solution))
        write_rule(board, solution);
    write_forces(board, solution, a);
}

/* To the same place in all three, so that round-off reads as zero. */
static WsNumberText first_charge(const WsSolution *solution, WsCharge charge)
{
    return ws_number_fixed(ws_solution_charge(solution, charge, 0), 9);
}

static void write_both_maps(WsBoard *board, const WsSolution *solution)
{
    const char *a = solution->problem->potential ? "a " : "";
    g_autofree char *definition = write_potential(solution);

    ws_board_write(board, NULL, 1,
                   "S = " HALF "\\i \\u{d}τ \\u{d}σ \\b{" TIME "{%s\\p{" T_DOT
                   "^{2} − c^{2}t′^{2}}} − " SPACE "{%s\\p{" X_DOT "^{2} − c^{2}x′^{2}}} − " WAVE
                   "{\\f{" PHI_DOT "^{2} − c^{2}φ′^{2}}{%sT}}}",
                   a, a, a);
    ws_board_write(board, NULL, SMALL, "c = " T_DOT "_{0}%s%s", *a ? ",     a = \\r{1 + 2U/T}" : "",
                   definition);
    ws_board_write(
        board,
        _("Shifts of t and x and the boost leave it unchanged. Only the walls can change their charges:"),
        SMALL,
        "Q = \\i \\u{d}σ %s" T_DOT ",     P = \\i \\u{d}σ %s" X_DOT
        ",     K = \\i \\u{d}σ %s\\p{x " T_DOT " − t " X_DOT "}",
        a, a, a);
    ws_board_write(board, NULL, 0.8 * SMALL, "Q(0) = %s,     P(0) = %s,     K(0) = %s",
                   first_charge(solution, WS_CHARGE_ENERGY).text,
                   first_charge(solution, WS_CHARGE_MOMENTUM).text,
                   first_charge(solution, WS_CHARGE_BOOST).text);
    write_forces(board, solution, *a ? "\\f{c}{a}" : "c");
}

static const char *name_model(const WsSolution *solution)
{
    return ws_has_curved_slices(solution) ? _("t and x are fields, in conformal gauge")
           : follows(solution)            ? _("t is a field, and a rule moves the points X")
           : ws_is_membrane(solution)     ? _("t is a field, and (x, y) = (σ₁, σ₂)")
                                          : _("t is a field, and x = σ");
}

static void draw(WsCanvas *canvas, const WsScene *scene, WsBox box)
{
    const char *const names[WS_N_HUES] = {_("wave"), _("time map"), _("space map"), _("potential")};
    const WsSolution *solution = scene->solution;
    const WsHeading heading =
        ws_run_heading(canvas, scene, solution, _("Action"), name_model(solution));
    g_auto(WsBoard) board = {.names = names};

    (ws_has_curved_slices(solution) ? write_both_maps : write_time_map)(&board, solution);
    ws_board_draw(canvas, &board, ws_heading_draw(canvas, &heading, box));
}

static void describe(GString *text, const WsScene *scene)
{
    const WsParameters *parameters = &scene->solution->parameters;

    g_string_append_printf(text,
                           scene->solution->problem->potential
                               ? _("The action of a wave with a potential: %s.")
                               : _("The action of a free wave: %s."),
                           name_model(scene->solution));
    for (const WsFormulaSetting *setting = ws_formula_table; setting->name; setting++)
        if (setting->use != WS_USE_SHAPE && ws_parameters_used_formula(parameters, setting))
            g_string_append_printf(
                text, " %s = %s.", setting->symbol,
                ws_formula_reading(ws_parameters_used_formula(parameters, setting)));
    ws_tell_charge(g_string_append_c(text, ' '), scene);
}

const WsPainter ws_action_painter = {.draw = draw, .describe = describe};
