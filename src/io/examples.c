#include "io/examples.h"

#include "base/error.h"
#include "base/i18n.h"
#include "examples-resource.h"
#include "io/document-file.h"
#include "io/text-file.h"
#include "plot/describe.h"

#include <string.h>

const WsExample ws_examples[] = {
    {.name = "wave-on-a-grid", .heading = N_("Lecture, part 1: an exact charge")},
    {.name = "grid-and-image"},
    {.name = "action"},
    {.name = "charge-and-energy"},
    {.name = "refinement"},
    {.name = "clock-ridge"},
    {.name = "unstable", .heading = N_("Lecture, part 2: exact is not accurate")},
    {.name = "light-cone"},
    {.name = "same-points"},
    {.name = "riding-mesh"},
    {.name = "slow-packet"},
    {.name = "followed-packet", .heading = N_("Lecture, part 3: a mesh that follows")},
    {.name = "kink-sticks"},
    {.name = "followed-kink"},
    {.name = "followed-collision"},
    {.name = "followed-pulse"},
    {.name = "ring-collapses"},
    {.name = "kinks-pass", .heading = N_("Solitons and other waves")},
    {.name = "kinks-bounce"},
    {.name = "followed-breather"},
    {.name = "massive-packet"},
    {.name = "quartic-collision"},
    {.name = "traveling-pulse", .heading = N_("Walls")},
    {.name = "free-wall"},
    {.name = "pulse-leaves"},
    {.name = "impedance"},
    {.name = "resonance"},
    {.name = "mass-gap"},
    {.name = "drum-ripple", .heading = N_("A membrane")},
    {.name = "drum-mode"},
    {.name = "ring-leaves"},
    {.name = "two-slits"},
    {.name = "published", .heading = N_("The paper")},
    {.name = "rigid-limit"},
    {.name = "strong-coupling"},
    {.name = "clock-rates"},
    {.name = "last-slice"},
    {.name = "sbp242"},
    {.name = "low-tension", .heading = N_("Both maps")},
    {.name = "three-charges"},
    {.name = "folded-mesh"},
    {.name = "convergence", .heading = N_("Numerics")},
    {.name = "orders"},
    {.name = "fixed-mesh"},
    {.name = "error-and-cost"},
    {.name = "spectrum"},
    {0},
};

static void translate(char **text)
{
    char *translated = g_strdup(_(*text));

    g_free(*text);
    *text = translated;
}

WsDocument *ws_example_load(const char *name, GError **error)
{
    const WsExample *example = ws_examples;

    while (example->name && g_ascii_strcasecmp(example->name, name) != 0)
        example++;
    if (!example->name) {
        g_autofree char *excerpt = ws_text_excerpt(name, strlen(name));
        g_set_error(error, WS_ERROR, WS_ERROR_INPUT,
                    _("There is no example “%s”. “worldsheet-cli examples” lists them."), excerpt);
        return NULL;
    }

    g_autofree char *path = g_strconcat("/examples/", example->name, WS_DOCUMENT_SUFFIX, NULL);
    g_autoptr(GBytes) bytes = g_resource_lookup_data(ws_examples_get_resource(), path, 0, error);
    WsDocument *document = bytes ? ws_document_parse(g_bytes_get_data(bytes, NULL),
                                                     g_bytes_get_size(bytes), NULL, error)
                                 : NULL;
    if (document) {
        translate(&document->title);
        translate(&document->note);
    }
    return document;
}

static WsDocument *find_by_title(const char *title)
{
    for (const WsExample *example = ws_examples; example->name; example++) {
        g_autoptr(WsDocument) document = ws_example_load(example->name, NULL);
        if (document && g_str_equal(document->title, _(title)))
            return g_steal_pointer(&document);
    }
    return NULL;
}

char *ws_document_caption(const WsDocument *document, const WsParameters *opened)
{
    if (!document->title || !*document->title)
        return g_strdup("");

    g_autoptr(WsDocument) example = find_by_title(document->title);
    const WsParameters *titled = example ? &example->parameters : opened;
    g_autofree char *changes =
        titled ? ws_describe_difference(&document->parameters, titled) : g_strdup("");
    /* Translators: a title, and settings such as "T = 5000, m = 10". */
    return *changes ? g_strdup_printf(_("%s, with %s"), document->title, changes)
                    : g_strdup(document->title);
}
