/* A pointer and a keyboard, which reach this process's own windows through the X server. */
#pragma once

#include <gtk/gtk.h>
#include <stdbool.h>

/* Runs the main loop until the condition holds, or for so many seconds. Returns whether it does. */
bool await_within(double seconds, bool (*condition)(void *data), void *data);
/* The same, with all the patience that a loaded machine needs. */
bool await(bool (*condition)(void *data), void *data);
/* Until the widget's window has been laid out and painted anew. */
void await_frame(GtkWidget *widget);

/* Scrolls to the widget and clicks it. Fails if it is covered, or has moved away meanwhile. */
bool click(GtkWidget *widget);
/* As xdotool spells it. */
void press_key(const char *key);
