/* Mends two faults of GTK's menus, in every menu that the program shows. */
#pragma once

/* Call once, after GTK has started. */
void ws_menu_repairs_install(void);
