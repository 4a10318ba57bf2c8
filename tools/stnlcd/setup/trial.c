// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdlib.h>

#include "setup/trial.h"

static const char *const controls[] = {
	"drive", "flip_horizontal", "flip_vertical", "x_offset", "y_offset", "invert", "backlight",
};

/* What was there before. A control that the display lacks is empty. */
static struct {
	const struct display *display;
	char values[ARRAY_SIZE(controls)][32];
	struct fbdev picture;
	bool blanked;
	bool forgotten;
} before;

static void put_back(void)
{
	const struct display *display = before.display;

	if (before.forgotten)
		return;

	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		if (*before.values[i] &&
		    !file_says(display->sysfs, controls[i], before.values[i]) &&
		    !file_write_text(display->sysfs, controls[i], before.values[i]))
			warn("cannot put %s back", controls[i]);

	/* Last, as these exit on failure. */
	fbdev_write(&before.picture);
	if (before.blanked)
		fbdev_blank(display, true);
}

struct fbdev trial_start(const struct display *display, const struct image *image)
{
	struct fbdev fb;

	before.display = display;
	for (size_t i = 0; i < ARRAY_SIZE(controls); i++)
		file_read_text(display->sysfs, controls[i], before.values[i],
			       sizeof(before.values[i]));
	before.picture = fbdev_keep(display);
	before.blanked = display_is_blanked(display);

	fb = fbdev_start(display, image);
	atexit(put_back);

	return fb;
}

void trial_set(const char *control, int value)
{
	const char *sysfs = before.display->sysfs;

	if (file_read_number(sysfs, control, -1) != value &&
	    !file_write_number(sysfs, control, value))
		fail_on(control);
}

void trial_keep(void)
{
	before.forgotten = true;
}
