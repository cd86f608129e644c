#include "app/figures/gl-program.h"

#include "app/widgets.h"

#define SAMPLES 4

static void attach_shader(GLuint program, GLenum kind, const char *version, const char *path)
{
    g_autoptr(GBytes) source = g_resources_lookup_data(path, 0, NULL);
    const char *parts[] = {version, g_bytes_get_data(source, NULL)};
    const GLuint shader = glCreateShader(kind);

    glShaderSource(shader, G_N_ELEMENTS(parts), parts, NULL);
    glCompileShader(shader);
    glAttachShader(program, shader);
    glDeleteShader(shader);
}

GLuint ws_gl_program_new(GdkGLContext *context)
{
    const bool embedded = gdk_gl_context_get_use_es(context);
    const char *version = embedded ? "#version 300 es\nprecision highp float;\n" : "#version 150\n";
    if (epoxy_gl_version() < (embedded ? 30 : 32))
        return 0;

    const GLuint program = glCreateProgram();
    GLint linked = GL_FALSE;
    attach_shader(program, GL_VERTEX_SHADER, version, WS_RESOURCE_PATH "/shaders/surface.vert");
    attach_shader(program, GL_FRAGMENT_SHADER, version, WS_RESOURCE_PATH "/shaders/surface.frag");
    glBindAttribLocation(program, 0, "point");
    glBindAttribLocation(program, 1, "place");
    glBindAttribLocation(program, 2, "tone");
    glLinkProgram(program);
    glGetProgramiv(program, GL_LINK_STATUS, &linked);
    if (!linked)
        glDeleteProgram(program);
    return linked ? program : 0;
}

void ws_gl_target_clear(WsGlTarget *target)
{
    glDeleteFramebuffers(1, &target->framebuffer);
    glDeleteRenderbuffers(2, target->buffers);
    *target = (WsGlTarget){.unusable = target->unusable};
}

static void allocate(WsGlTarget *target, int width, int height)
{
    static const GLenum formats[] = {GL_RGBA8, GL_DEPTH_COMPONENT24},
                        places[] = {GL_COLOR_ATTACHMENT0, GL_DEPTH_ATTACHMENT};

    ws_gl_target_clear(target);
    target->width = width;
    target->height = height;
    glGenFramebuffers(1, &target->framebuffer);
    glGenRenderbuffers(2, target->buffers);
    glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    for (int i = 0; i < 2; i++) {
        glBindRenderbuffer(GL_RENDERBUFFER, target->buffers[i]);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, SAMPLES, formats[i], width, height);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, places[i], GL_RENDERBUFFER, target->buffers[i]);
    }
    target->unusable = glCheckFramebufferStatus(GL_FRAMEBUFFER) != GL_FRAMEBUFFER_COMPLETE;
}

bool ws_gl_target_begin(WsGlTarget *target, int width, int height)
{
    if (!target->unusable && (target->width != width || target->height != height))
        allocate(target, width, height);
    if (!target->unusable)
        glBindFramebuffer(GL_FRAMEBUFFER, target->framebuffer);
    return !target->unusable;
}

bool ws_gl_target_end(WsGlTarget *target, GLuint framebuffer)
{
    glGetError();
    glBindFramebuffer(GL_DRAW_FRAMEBUFFER, framebuffer);
    glBlitFramebuffer(0, 0, target->width, target->height, 0, 0, target->width, target->height,
                      GL_COLOR_BUFFER_BIT, GL_NEAREST);
    target->unusable = glGetError() != GL_NO_ERROR;
    glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
    return !target->unusable;
}
