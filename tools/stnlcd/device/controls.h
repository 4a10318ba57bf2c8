/* SPDX-License-Identifier: GPL-2.0 */
/* A display's controls and facts are whatever files its driver has in sysfs. */
#ifndef STNLCD_CONTROLS_H
#define STNLCD_CONTROLS_H

#include "device/display.h"

struct control {
	char name[64];
	bool readable, writable;
};

struct range {
	long min, max, step;
};

/*
 * All files but those of the bus, by name, and "blank" for a framebuffer.
 * The array lasts until the next call.
 */
size_t controls_find(const struct display *display, const struct control **controls);

/* Also finds "ranges/NAME" and "defaults/NAME". Exits if there is none. */
struct control control_named(const struct display *display, const char *name);

/* The value lasts until the next call. Exits on failure. */
const char *control_read(const struct display *display, const char *name);

/* The numbers that the driver accepts now. Returns false if it names none. */
bool control_range(const struct display *display, const char *name, struct range *range);

/* The same as the driver words it, which may be a list such as "none ordered"; or NULL. */
const char *control_choices(const struct display *display, const char *name);

#endif
