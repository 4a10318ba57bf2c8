/* SPDX-License-Identifier: GPL-2.0 */
/* A display's controls and facts are whatever files its driver has in sysfs. */
#ifndef STNLCD_CONTROLS_H
#define STNLCD_CONTROLS_H

#include <sys/stat.h>

#include "device/display.h"

struct range {
	long min, max, step;
};

/* The names that "stnlcd get" lists, with blanks between them. They last until the next call. */
char *controls_list(const struct display *display);

/* The permissions of any of the driver's files, such as "ranges/bias". Exits if there is none. */
mode_t control_mode(const struct display *display, const char *name);

/* The value lasts until the next call. Exits on failure. */
const char *control_read(const struct display *display, const char *name);

/* The numbers that the driver accepts now. Returns false if it names none. */
bool control_range(const struct display *display, const char *name, struct range *range);

/* The same as the driver words it, which may be a list such as "none ordered"; or NULL. */
const char *control_choices(const struct display *display, const char *name);

#endif
