/* SPDX-License-Identifier: GPL-2.0 */
/* The controls of a display are whatever files its driver has in sysfs. */
#ifndef STNLCD_CONTROLS_H
#define STNLCD_CONTROLS_H

#include "device/display.h"

struct control {
	char name[64];
	bool readable, writable;
};

/*
 * Beside the files, there is "blank" for a framebuffer.
 * The array lasts until the next call.
 */
size_t controls_find(const struct display *display, const struct control **controls);

#endif
