#include "plot/drawing/text.h"

#include <pango/pangocairo.h>
#include <string.h>

#define FONT_FAMILIES "Inter,Noto Sans,DejaVu Sans,Sans"
#define SERIF_FAMILIES "DejaVu Serif,Noto Serif,Serif"
#define MOST_CACHED 1000

/* Shaping costs more than the rest of a small figure, so each thread keeps its layouts. */
typedef struct {
    PangoContext *context;
    GHashTable *layouts;
} Cache;

static void cache_free(void *data)
{
    Cache *cache = data;

    g_hash_table_unref(cache->layouts);
    g_object_unref(cache->context);
    g_free(cache);
}

static Cache *own_cache(void)
{
    static GPrivate key = G_PRIVATE_INIT(cache_free);
    Cache *cache = g_private_get(&key);
    if (cache)
        return cache;

    g_autoptr(PangoFontMap) fonts = pango_cairo_font_map_new();
    cache = g_new(Cache, 1);
    cache->context = pango_font_map_create_context(fonts);
    cache->layouts = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_object_unref);

    cairo_font_options_t *options = cairo_font_options_create();
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_ON);
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(cache->context, options);
    cairo_font_options_destroy(options);
    g_private_set(&key, cache);
    return cache;
}

static char *mark_up(const char *text, const char *opening, const char *closing)
{
    g_autofree char *escaped = g_markup_escape_text(text, -1);
    GString *markup = g_string_new(NULL);

    for (const char *c = escaped; *c;) {
        const char *end = c + 1;
        while (*c == '_' && g_unichar_isalpha(g_utf8_get_char(end)))
            end = g_utf8_next_char(end);
        if (end > c + 1)
            g_string_append_printf(markup, "%s%.*s%s", opening, (int)(end - c - 1), c + 1, closing);
        else
            g_string_append_c(markup, *c);
        c = end;
    }
    return g_string_free(markup, FALSE);
}

char *ws_text_markup(const char *text)
{
    return mark_up(text, "<sub>", "</sub>");
}

static PangoLayout *new_layout(PangoContext *context, const char *text, WsTextStyle style, int size)
{
    PangoLayout *layout = pango_layout_new(context);
    g_autoptr(PangoFontDescription) font = pango_font_description_new();

    pango_font_description_set_family_static(font, style.serif ? SERIF_FAMILIES : FONT_FAMILIES);
    pango_font_description_set_style(font, style.italic ? PANGO_STYLE_ITALIC : PANGO_STYLE_NORMAL);
    pango_font_description_set_absolute_size(font, size);
    pango_font_description_set_weight(font,
                                      style.bold ? PANGO_WEIGHT_SEMIBOLD : PANGO_WEIGHT_NORMAL);
    pango_layout_set_font_description(layout, font);
    if (!style.verbatim && strchr(text, '_')) {
        /* Pango warns when an ellipsis cuts into a <sub>. */
        g_autofree char *opening = g_strdup_printf("<span size='74%%' rise='%d'>", -size / 6);
        g_autofree char *markup = mark_up(text, opening, "</span>");
        pango_layout_set_markup(layout, markup, -1);
    } else {
        pango_layout_set_text(layout, text, -1);
    }
    if (style.width > 0) {
        pango_layout_set_width(layout, (int)ceil(style.width) * PANGO_SCALE);
        pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
        pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
        pango_layout_set_height(layout, -MAX(style.lines, 1));
    }
    return layout;
}

/* Set in pixels, so that its letters are evenly spaced. Valid until the next call. */
static PangoLayout *find_layout(const WsCanvas *canvas, const char *text, WsTextStyle style)
{
    Cache *cache = own_cache();
    const int size = pango_units_from_double(canvas->pixels * canvas->theme->em *
                                             (style.size > 0 ? style.size : 1));

    style.width *= canvas->pixels;
    g_autofree char *key =
        g_strdup_printf("%d %d %d %d%d%d%d%s", size, (int)ceil(style.width), style.lines,
                        style.bold, style.italic, style.serif, style.verbatim, text);
    PangoLayout *layout = g_hash_table_lookup(cache->layouts, key);

    if (!layout) {
        if (g_hash_table_size(cache->layouts) >= MOST_CACHED)
            g_hash_table_remove_all(cache->layouts);
        layout = new_layout(cache->context, text, style, size);
        g_hash_table_insert(cache->layouts, g_steal_pointer(&key), layout);
    }
    return layout;
}

static WsSpot size_of(const WsCanvas *canvas, PangoLayout *layout)
{
    int width = 0, height = 0;

    pango_layout_get_size(layout, &width, &height);
    return (WsSpot){pango_units_to_double(width) / canvas->pixels,
                    pango_units_to_double(height) / canvas->pixels};
}

WsSpot ws_text_size(const WsCanvas *canvas, const char *text, WsTextStyle style)
{
    return size_of(canvas, find_layout(canvas, text, style));
}

WsBox ws_text_ink(const WsCanvas *canvas, const char *text, WsTextStyle style)
{
    const double unit = 1 / (PANGO_SCALE * canvas->pixels);
    PangoRectangle ink;

    pango_layout_get_extents(find_layout(canvas, text, style), &ink, NULL);
    return (WsBox){unit * ink.x, unit * ink.y, unit * ink.width, unit * ink.height};
}

double ws_text_baseline(const WsCanvas *canvas, const char *text, WsTextStyle style)
{
    return pango_units_to_double(pango_layout_get_baseline(find_layout(canvas, text, style))) /
           canvas->pixels;
}

WsSpot ws_text(const WsCanvas *canvas, const char *text, WsSpot spot, WsTextStyle style)
{
    PangoLayout *layout = find_layout(canvas, text, style);
    const WsSpot size = size_of(canvas, layout);
    cairo_t *cr = canvas->cr;

    cairo_save(cr);
    cairo_translate(cr, ws_snap(canvas, spot.x), ws_snap(canvas, spot.y));
    if (style.upward)
        cairo_transform(cr, &(cairo_matrix_t){0, -1, 1, 0, 0, 0});
    cairo_move_to(cr, ws_snap(canvas, -style.anchor.x * size.x),
                  ws_snap(canvas, -style.anchor.y * size.y));
    cairo_scale(cr, 1 / canvas->pixels, 1 / canvas->pixels);
    ws_set_color(canvas, style.color);
    pango_cairo_show_layout(cr, layout);
    cairo_new_path(cr);
    cairo_restore(cr);
    return size;
}

WsSpot ws_text_tag(const WsCanvas *canvas, const char *text, WsSpot spot, WsTextStyle style,
                   WsColor patch, WsBox bounds)
{
    const double em = canvas->theme->em;
    const WsSpot size = ws_text_size(canvas, text, style);
    WsBox box = {0, 0, size.x + 0.9 * em, size.y + 0.25 * em};

    box.x =
        fmax(fmin(spot.x - style.anchor.x * box.width, ws_box_right(bounds) - box.width), bounds.x);
    box.y = fmax(fmin(spot.y - style.anchor.y * box.height, ws_box_bottom(bounds) - box.height),
                 bounds.y);
    ws_rounded_path(canvas, box, 0.35 * em);
    ws_set_color(canvas, patch);
    cairo_fill(canvas->cr);
    style.anchor = (WsSpot){0.5, 0.5};
    ws_text(canvas, text, (WsSpot){box.x + 0.5 * box.width, box.y + 0.5 * box.height}, style);
    return (WsSpot){box.width, box.height};
}
