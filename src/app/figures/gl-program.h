/* What the GL surface needs of a context: its shaders, and a target with antialiasing. */
#pragma once

#include <epoxy/gl.h>
#include <gtk/gtk.h>
#include <stdbool.h>

/* For GL or GLES, whichever the context is. 0 on failure. */
GLuint ws_gl_program_new(GdkGLContext *context);

typedef struct {
    GLuint framebuffer, buffers[2];
    int width, height;
    bool unusable;
} WsGlTarget;

/* Binds the target in place of the current framebuffer, if the driver can. */
bool ws_gl_target_begin(WsGlTarget *target, int width, int height);
/* Copies it to `framebuffer`, which is left bound. If that fails, draw again without it. */
bool ws_gl_target_end(WsGlTarget *target, GLuint framebuffer);
void ws_gl_target_clear(WsGlTarget *target);
