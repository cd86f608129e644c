#include "app/figures/gl-surface.h"

#include "app/figures/gl-program.h"

#include <string.h>

/* What decides the picture, apart from the relief. It has no padding, so it compares as bytes. */
typedef struct {
    WsCamera camera;
    WsBox box;
    double line;
    const uint32_t *map;
} Look;

struct _WsGlSurface {
    GtkGLArea parent;
    GLuint program, array, buffers[2], colors;
    WsGlTarget target;
    WsRelief *relief;
    Look look;
    bool uploaded;
};

G_DEFINE_FINAL_TYPE(WsGlSurface, ws_gl_surface, GTK_TYPE_GL_AREA)

bool ws_gl_surface_works(WsGlSurface *surface)
{
    return surface->program != 0;
}

static bool same_bytes(const void *a, const void *b, size_t count)
{
    return memcmp(a, b, count) == 0;
}

void ws_gl_surface_show(WsGlSurface *surface, const WsFrame *frame, const WsTheme *theme)
{
    const WsRelief *relief = frame->relief;
    const Look look = {frame->camera, frame->panels[0].box, theme->line,
                       ws_theme_map(theme, relief->map)};
    const bool same_relief = surface->relief && surface->relief->bytes == relief->bytes &&
                             same_bytes(surface->relief, relief, relief->bytes);

    if (same_relief && same_bytes(&look, &surface->look, sizeof look))
        return;
    if (!same_relief) {
        g_free(surface->relief);
        surface->relief = g_memdup2(relief, relief->bytes);
        surface->uploaded = false;
    }
    surface->look = look;
    gtk_gl_area_queue_render(GTK_GL_AREA(surface));
}

static int index_count(const WsRelief *relief)
{
    return 6 * (relief->rows - 1) * (relief->columns - 1);
}

static void upload_relief(const WsGlSurface *surface)
{
    static const struct {
        size_t offset;
        int floats;
    } attributes[] = {{offsetof(WsReliefPoint, height), 4},
                      {offsetof(WsReliefPoint, ground), 4},
                      {offsetof(WsReliefPoint, shade), 1}};
    const WsRelief *relief = surface->relief;
    const GLuint columns = relief->columns, corners[] = {0, 1, columns, 1, columns + 1, columns};
    g_autofree GLuint *indices = g_new(GLuint, index_count(relief));
    GLuint *next = indices;

    for (int i = 0; i < relief->rows - 1; i++)
        for (GLuint j = 0; j < columns - 1; j++)
            for (size_t k = 0; k < G_N_ELEMENTS(corners); k++)
                *next++ = i * columns + j + corners[k];
    glBindBuffer(GL_ARRAY_BUFFER, surface->buffers[0]);
    glBufferData(GL_ARRAY_BUFFER, (GLsizeiptr)(sizeof(WsReliefPoint) * relief->rows * columns),
                 relief->points, GL_DYNAMIC_DRAW);
    glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, surface->buffers[1]);
    glBufferData(GL_ELEMENT_ARRAY_BUFFER, (GLsizeiptr)(sizeof *indices * index_count(relief)),
                 indices, GL_DYNAMIC_DRAW);
    for (GLuint i = 0; i < G_N_ELEMENTS(attributes); i++) {
        glEnableVertexAttribArray(i);
        glVertexAttribPointer(i, attributes[i].floats, GL_FLOAT, GL_FALSE, sizeof(WsReliefPoint),
                              GSIZE_TO_POINTER(attributes[i].offset));
    }
}

static void upload_colors(const WsGlSurface *surface)
{
    GLubyte texels[WS_MAP_STEPS][4];

    for (int i = 0; i < WS_MAP_STEPS; i++)
        for (int channel = 0; channel < 4; channel++)
            texels[i][channel] =
                channel == 3 ? 255 : surface->look.map[i] >> (16 - 8 * channel) & 255;
    glActiveTexture(GL_TEXTURE0);
    glBindTexture(GL_TEXTURE_2D, surface->colors);
    glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, WS_MAP_STEPS, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_LINEAR);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

static void find_matrix(const WsCamera *camera, GtkWidget *widget, float entries[16])
{
    const WsProjection projection = ws_camera_projection(camera);
    const WsSpot origin = projection.origin;
    graphene_vec4_t rows[4];
    graphene_matrix_t to_canvas, to_clip, product;

    for (int axis = 0; axis < 3; axis++) {
        const WsSpot image = projection.axes[axis];
        const double depth =
            ws_camera_depth(camera, axis == 0, axis == 1) - ws_camera_depth(camera, 0, 0);
        graphene_vec4_init(&rows[axis], (float)image.x, (float)image.y, (float)-depth, 0);
    }
    graphene_vec4_init(&rows[3], (float)origin.x, (float)origin.y, 0, 1);
    graphene_matrix_init_from_vec4(&to_canvas, &rows[0], &rows[1], &rows[2], &rows[3]);
    graphene_matrix_init_ortho(&to_clip, 0, (float)gtk_widget_get_width(widget),
                               (float)gtk_widget_get_height(widget), 0, -2, 2);
    graphene_matrix_multiply(&to_canvas, &to_clip, &product);
    graphene_matrix_to_float(&product, entries);
}

static void draw(WsGlSurface *surface, int scale, int height)
{
    const WsRelief *relief = surface->relief;
    const WsBox box = surface->look.box;
    const GLuint program = surface->program;
    float matrix[16], lamp[3];

    find_matrix(&surface->look.camera, GTK_WIDGET(surface), matrix);
    ws_camera_light(&surface->look.camera, lamp);
    glClearColor(0, 0, 0, 0);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    glUseProgram(program);
    glUniformMatrix4fv(glGetUniformLocation(program, "camera"), 1, GL_FALSE, matrix);
    glUniform3fv(glGetUniformLocation(program, "lamp"), 1, lamp);
    glUniform1f(glGetUniformLocation(program, "line_strength"), relief->line_strength);
    glUniform1f(glGetUniformLocation(program, "line_width"),
                (float)fmax(0.45 * surface->look.line * scale, 1));
    glEnable(GL_DEPTH_TEST);
    glEnable(GL_SCISSOR_TEST);
    glScissor((GLint)(scale * box.x), height - (GLint)(scale * ws_box_bottom(box)),
              (GLint)(scale * box.width), (GLint)(scale * box.height));
    glDrawElements(GL_TRIANGLES, index_count(relief), GL_UNSIGNED_INT, NULL);
    glDisable(GL_SCISSOR_TEST);
}

static gboolean ws_gl_surface_render(GtkGLArea *area, GdkGLContext *context G_GNUC_UNUSED)
{
    WsGlSurface *surface = WS_GL_SURFACE(area);
    const int scale = gtk_widget_get_scale_factor(GTK_WIDGET(area));
    const int width = scale * gtk_widget_get_width(GTK_WIDGET(area)),
              height = scale * gtk_widget_get_height(GTK_WIDGET(area));
    GLint framebuffer = 0;

    if (!surface->program || !surface->relief)
        return TRUE;
    glBindVertexArray(surface->array);
    if (!surface->uploaded)
        upload_relief(surface);
    surface->uploaded = true;
    upload_colors(surface);

    glGetIntegerv(GL_DRAW_FRAMEBUFFER_BINDING, &framebuffer);
    if (ws_gl_target_begin(&surface->target, width, height)) {
        draw(surface, scale, height);
        if (ws_gl_target_end(&surface->target, framebuffer))
            return TRUE;
    }
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    draw(surface, scale, height);
    return TRUE;
}

/* The stock context insists on desktop GL, where GDK may have only GLES. */
static GdkGLContext *ws_gl_surface_create_context(GtkGLArea *area)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GdkGLContext) context = gdk_surface_create_gl_context(
        gtk_native_get_surface(gtk_widget_get_native(GTK_WIDGET(area))), &error);

    if (context && gdk_gl_context_realize(context, &error))
        return g_steal_pointer(&context);
    gtk_gl_area_set_error(area, error);
    return NULL;
}

static void ws_gl_surface_realize(GtkWidget *widget)
{
    WsGlSurface *surface = WS_GL_SURFACE(widget);

    GTK_WIDGET_CLASS(ws_gl_surface_parent_class)->realize(widget);
    GdkGLContext *context = gtk_gl_area_get_context(GTK_GL_AREA(widget));
    if (!gtk_gl_area_get_error(GTK_GL_AREA(widget))) {
        gtk_gl_area_make_current(GTK_GL_AREA(widget));
        surface->program = ws_gl_program_new(context);
    }
    g_debug("The surface is drawn by %s", !surface->program                    ? "Cairo"
                                          : gdk_gl_context_get_use_es(context) ? "GLES"
                                                                               : "GL");
    if (surface->program) {
        glGenVertexArrays(1, &surface->array);
        glGenBuffers(2, surface->buffers);
        glGenTextures(1, &surface->colors);
    }
}

/* A surface out of sight gives back its target, which takes 32 bytes a pixel. */
static void ws_gl_surface_unmap(GtkWidget *widget)
{
    if (WS_GL_SURFACE(widget)->program) {
        gtk_gl_area_make_current(GTK_GL_AREA(widget));
        ws_gl_target_clear(&WS_GL_SURFACE(widget)->target);
    }
    GTK_WIDGET_CLASS(ws_gl_surface_parent_class)->unmap(widget);
}

static void ws_gl_surface_unrealize(GtkWidget *widget)
{
    WsGlSurface *surface = WS_GL_SURFACE(widget);

    if (surface->program) {
        gtk_gl_area_make_current(GTK_GL_AREA(widget));
        ws_gl_target_clear(&surface->target);
        glDeleteTextures(1, &surface->colors);
        glDeleteBuffers(2, surface->buffers);
        glDeleteVertexArrays(1, &surface->array);
        glDeleteProgram(surface->program);
        surface->program = 0;
    }
    g_clear_pointer(&surface->relief, g_free);
    GTK_WIDGET_CLASS(ws_gl_surface_parent_class)->unrealize(widget);
}

static void ws_gl_surface_class_init(WsGlSurfaceClass *class)
{
    GTK_WIDGET_CLASS(class)->realize = ws_gl_surface_realize;
    GTK_WIDGET_CLASS(class)->unmap = ws_gl_surface_unmap;
    GTK_WIDGET_CLASS(class)->unrealize = ws_gl_surface_unrealize;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(class), GTK_ACCESSIBLE_ROLE_PRESENTATION);
    GTK_GL_AREA_CLASS(class)->create_context = ws_gl_surface_create_context;
    GTK_GL_AREA_CLASS(class)->render = ws_gl_surface_render;
}

static void ws_gl_surface_init(WsGlSurface *surface)
{
    g_object_set(surface, "has-depth-buffer", TRUE, "auto-render", FALSE, "can-target", FALSE,
                 NULL);
}
