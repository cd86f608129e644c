/* Every part is read twice: once without ink to find its extent, and then to draw it. */
#include "plot/drawing/typeset.h"

#include "plot/drawing/text.h"

/* In the size of the type. */
#define AXIS 0.31 /* the height of a minus sign */
#define STROKE 0.055
#define SCRIPT 0.68
#define NAME 0.6

typedef struct {
    const WsCanvas *canvas;
    const char *const *names;
    WsTextStyle style;
    WsSpot at;
    bool inked, upright;
} Nib;

static WsExtent set_row(Nib nib, const char **markup);

static double unit(Nib nib)
{
    return nib.style.size * nib.canvas->theme->em;
}

static Nib moved(Nib nib, double right, double down)
{
    nib.at = (WsSpot){nib.at.x + right, nib.at.y + down};
    return nib;
}

static Nib scaled(Nib nib, double factor)
{
    nib.style.size *= factor;
    return nib;
}

/* Sets what stands between the next braces. */
static WsExtent set_group(Nib nib, const char **markup)
{
    ++*markup;
    const WsExtent extent = set_row(nib, markup);
    ++*markup;
    return extent;
}

static WsExtent measure_group(Nib nib, const char **markup)
{
    nib.inked = false;
    return set_group(nib, markup);
}

static WsExtent peek_group(Nib nib, const char *markup)
{
    return measure_group(nib, &markup);
}

/* A line through points that are given from the nib. */
static void stroke(Nib nib, const WsSpot *points, int count)
{
    if (!nib.inked)
        return;
    for (int i = 0; i < count; i++)
        cairo_line_to(nib.canvas->cr, nib.at.x + points[i].x, nib.at.y + points[i].y);
    ws_stroke(nib.canvas, nib.style.color, STROKE * unit(nib));
}

static WsExtent set_text(Nib nib, const char *text)
{
    const WsBox ink = ws_text_ink(nib.canvas, text, nib.style);
    const double baseline = ws_text_baseline(nib.canvas, text, nib.style);

    if (nib.inked)
        ws_text(nib.canvas, text, (WsSpot){nib.at.x, nib.at.y - baseline}, nib.style);
    return (WsExtent){fmax(ws_text_size(nib.canvas, text, nib.style).x, ws_box_right(ink)),
                      baseline - ink.y, ws_box_bottom(ink) - baseline};
}

static WsExtent set_character(Nib nib, const char **markup)
{
    const gunichar character = g_utf8_get_char(*markup);
    char text[8] = {0};

    *markup += g_unichar_to_utf8(character, text);
    if (character == ' ')
        return (WsExtent){0.24 * unit(nib), 0, 0};
    nib.style.italic = g_unichar_isalpha(character) && !nib.upright;
    return set_text(nib, text);
}

static WsExtent set_fraction(Nib nib, const char **markup)
{
    const char *ahead = *markup;
    const double u = unit(nib), bar = -AXIS * u;
    const WsExtent above = measure_group(nib, &ahead), below = measure_group(nib, &ahead);
    const double width = fmax(above.width, below.width) + 0.36 * u;
    const double rise = fmax(above.descent, 0.2 * u) + 0.16 * u - bar,
                 drop = fmax(below.ascent, 0.76 * u) + 0.22 * u + bar;

    set_group(moved(nib, 0.5 * (width - above.width), -rise), markup);
    set_group(moved(nib, 0.5 * (width - below.width), drop), markup);
    stroke(nib, (WsSpot[]){{0.08 * u, bar}, {width - 0.08 * u, bar}}, 2);
    return (WsExtent){width, rise + above.ascent, drop + below.descent};
}

static WsExtent set_root(Nib nib, const char **markup)
{
    const double u = unit(nib);
    const WsExtent inner = set_group(moved(nib, 0.8 * u, 0), markup);
    const double top = -inner.ascent - 0.22 * u,
                 hook = inner.descent - 0.42 * (inner.descent - top);

    stroke(nib,
           (WsSpot[]){{0.05 * u, hook + 0.1 * u},
                      {0.2 * u, hook},
                      {0.42 * u, inner.descent},
                      {0.7 * u, top},
                      {inner.width + 0.9 * u, top}},
           5);
    return (WsExtent){inner.width + 0.9 * u, -top, inner.descent};
}

static WsExtent set_dotted(Nib nib, const char **markup)
{
    const double u = unit(nib);
    WsExtent letter = set_group(nib, markup);

    letter.ascent += 0.17 * u;
    if (nib.inked)
        ws_mark(nib.canvas, WS_MARK_DOT,
                moved(nib, 0.5 * letter.width + 0.13 * u, -letter.ascent).at, 0.07 * u,
                nib.style.color);
    return (WsExtent){letter.width + 0.07 * u, letter.ascent + 0.07 * u, letter.descent};
}

/* It opens toward `inward`, and is `reach` tall above and below the axis. */
static void set_fence(Nib nib, double reach, double inward, bool curved)
{
    enum {
        POINTS = 17
    };
    const double depth = 0.27 * unit(nib) * inward;
    WsSpot points[POINTS] = {{depth, -reach}, {0, -reach}, {0, reach}, {depth, reach}};

    for (int i = 0; curved && i < POINTS; i++) {
        const double part = 2.0 * i / (POINTS - 1) - 1;
        points[i] = (WsSpot){depth * part * part, reach * part};
    }
    stroke(moved(nib, 0, -AXIS * unit(nib)), points, curved ? POINTS : 4);
}

static WsExtent set_fenced(Nib nib, const char **markup, bool curved)
{
    const double u = unit(nib);
    Nib nameless = nib;

    nameless.names = NULL;
    const WsExtent bare = peek_group(nameless, *markup),
                   inner = set_group(moved(nib, 0.4 * u, 0), markup);
    const double reach = fmax(bare.ascent - AXIS * u, bare.descent + AXIS * u) + 0.06 * u;

    set_fence(moved(nib, 0.1 * u, 0), reach, 1, curved);
    set_fence(moved(nib, inner.width + 0.7 * u, 0), reach, -1, curved);
    return (WsExtent){inner.width + 0.8 * u, reach + AXIS * u,
                      fmax(reach - AXIS * u, inner.descent)};
}

static WsExtent set_shifted(Nib nib, const char **markup, double down)
{
    const WsExtent inner = set_group(scaled(moved(nib, 0, down), SCRIPT), markup);

    return (WsExtent){inner.width, inner.ascent - down, inner.descent + down};
}

static WsExtent set_integral(Nib nib)
{
    const double down = 0.28 * unit(nib), gap = 0.1 * unit(nib);
    const WsExtent sign = set_text(scaled(moved(nib, gap, down), 1.9), "∫");

    return (WsExtent){gap + sign.width, sign.ascent - down, sign.descent + down};
}

/* The names of a line stand level, however deep their terms are. */
static WsExtent set_term(Nib nib, const char **markup, int hue)
{
    const char *name = nib.names ? nib.names[hue] : NULL;
    const double u = unit(nib), brace = 1.25 * u;

    nib.style.color = nib.canvas->theme->hue[hue];
    nib.names = NULL;
    if (!name)
        return set_group(nib, markup);

    const WsTextStyle style = {nib.style.color, NAME * nib.style.size, .anchor = {0.5, 0}};
    const WsSpot size = ws_text_size(nib.canvas, name, style);
    const WsExtent term = peek_group(nib, *markup);
    const double width = fmax(term.width, size.x), left = 0.5 * (width - term.width),
                 right = width - left;

    set_group(moved(nib, left, 0), markup);
    stroke(scaled(nib, 0.7),
           (WsSpot[]){
               {left, brace - 0.15 * u}, {left, brace}, {right, brace}, {right, brace - 0.15 * u}},
           4);
    if (nib.inked)
        ws_text(nib.canvas, name, moved(nib, 0.5 * width, brace + 0.1 * u).at, style);
    return (WsExtent){width, term.ascent, brace + 0.1 * u + size.y};
}

static WsExtent set_command(Nib nib, const char **markup)
{
    const char command = (*markup)[1];

    *markup += 2;
    switch (command) {
    case 'f':
        return set_fraction(nib, markup);
    case 'r':
        return set_root(nib, markup);
    case 'd':
        return set_dotted(nib, markup);
    case 'p':
    case 'b':
        return set_fenced(nib, markup, command == 'p');
    case 'i':
        return set_integral(nib);
    case 'u':
        nib.upright = true;
        return set_group(nib, markup);
    default:
        return set_term(nib, markup, command - '0');
    }
}

static WsExtent set_row(Nib nib, const char **markup)
{
    WsExtent row = {0, 0, 0};
    double last_ascent = 0; /* an exponent rises with what it follows */

    while (**markup && **markup != '}') {
        const Nib here = moved(nib, row.width, 0);
        const char first = **markup;
        *markup += first == '^' || first == '_';
        const WsExtent part =
            first == '\\' ? set_command(here, markup)
            : first == '^'
                ? set_shifted(here, markup, fmin(-0.42 * unit(nib), 0.45 * unit(nib) - last_ascent))
            : first == '_' ? set_shifted(here, markup, 0.2 * unit(nib))
                           : set_character(here, markup);
        last_ascent = part.ascent;
        row = (WsExtent){row.width + part.width, fmax(row.ascent, part.ascent),
                         fmax(row.descent, part.descent)};
    }
    return row;
}

static WsExtent set_math(const WsCanvas *canvas, const WsMath *math, WsSpot origin, bool inked)
{
    const char *markup = math->markup;

    return set_row((Nib){canvas,
                         math->names,
                         {canvas->theme->ink, math->size, .serif = true, .verbatim = true},
                         origin,
                         .inked = inked},
                   &markup);
}

WsExtent ws_math_measure(const WsCanvas *canvas, const WsMath *math)
{
    return set_math(canvas, math, (WsSpot){0, 0}, false);
}

void ws_math_draw(const WsCanvas *canvas, const WsMath *math, WsSpot origin)
{
    set_math(canvas, math, origin, true);
}
