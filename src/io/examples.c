#include "io/examples.h"

#include "base/error.h"
#include "base/i18n.h"
#include "examples-resource.h"
#include "io/document-file.h"
#include "io/text-file.h"
#include "plot/describe.h"

#include <string.h>

const WsExample ws_examples[] = {
    {"published", N_("The paper")},
    {"action", NULL},
    {"charge-and-energy", NULL},
    {"refinement", NULL},
    {"clock-ridge", NULL},
    {"rigid-limit", NULL},
    {"strong-coupling", N_("Where the time map fails")},
    {"unstable", NULL},
    {"light-cone", NULL},
    {"same-points", N_("A mesh that refines")},
    {"riding-mesh", NULL},
    {"error-and-cost", NULL},
    {"low-tension", NULL},
    {"three-charges", NULL},
    {"folded-mesh", NULL},
    {"slow-packet", NULL},
    {"traveling-pulse", N_("Walls")},
    {"free-wall", NULL},
    {"pulse-leaves", NULL},
    {"impedance", NULL},
    {"drum-ripple", N_("A membrane")},
    {"drum-mode", NULL},
    {"ring-leaves", NULL},
    {"massive-packet", N_("Other waves")},
    {"quartic-collision", NULL},
    {"convergence", N_("Numerics")},
    {"orders", NULL},
    {"fixed-mesh", NULL},
    {"sbp242", NULL},
    {"last-slice", NULL},
    {"spectrum", NULL},
    {"clock-rates", NULL},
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
