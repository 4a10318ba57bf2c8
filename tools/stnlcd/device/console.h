/* SPDX-License-Identifier: GPL-2.0 */
/* Puts the Linux console on a display, or takes it off. */
#ifndef STNLCD_CONSOLE_H
#define STNLCD_CONSOLE_H

#include "device/display.h"

struct console_choice {
	bool on;
	int font_size;		/* 0 for the default */
};

/* This needs root, and exits on failure. */
void console_apply(const struct display *display, const struct console_choice *choice);

/* The last choice that was applied since boot. Returns false if there was none. */
bool console_chosen(const struct display *display, struct console_choice *choice);

#endif
