// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "setup/trial.h"

#define CONTROLS_MAX	16

/* What was there before */
static struct {
	const struct display *display;
	struct {
		const char *name;
		long value;
	} controls[CONTROLS_MAX];
	size_t count;
	struct drive drive;
	bool drive_changed;
	struct image picture;
	bool blanked;
	bool forgotten;
} before;

static void restore(void)
{
	const struct display *display = before.display;

	if (before.forgotten)
		return;

	if (before.drive_changed && !drive_write(display, &before.drive))
		warn("cannot put the contrast back");
	for (size_t i = 0; i < before.count; i++)
		if (!file_write_number(display->sysfs, before.controls[i].name,
				       before.controls[i].value))
			warn("cannot put %s back", before.controls[i].name);

	/* Last, as these exit on failure. */
	if (before.picture.pixels)
		fbdev_show(display, &before.picture);
	if (before.blanked)
		fbdev_blank(display, true);
}

void trial_start(const struct display *display)
{
	before.display = display;
	if (file_exists(display->sysfs, "contrast"))
		before.drive = drive_read(display);
	atexit(restore);
}

static bool is_on_trial(const char *control)
{
	for (size_t i = 0; i < before.count; i++)
		if (!strcmp(before.controls[i].name, control))
			return true;

	return false;
}

bool trial_set(const char *control, int value)
{
	long old = file_read_number(before.display->sysfs, control, -1);

	if (old == value)
		return true;

	if (!file_write_number(before.display->sysfs, control, value)) {
		if (errno != EINVAL)
			fail_on(control);
		return false;
	}

	if (!is_on_trial(control) && before.count < CONTROLS_MAX) {
		before.controls[before.count].name = control;
		before.controls[before.count++].value = old;
	}

	return true;
}

bool trial_set_drive(const struct drive *drive)
{
	if (!drive_is_safe(before.display, &before.drive, drive))
		return false;

	before.drive_changed = true;
	if (drive_write(before.display, drive))
		return true;
	if (errno != EINVAL)
		fail_on("contrast");

	return false;
}

struct fbdev trial_show(const struct image *image)
{
	struct image picture = fbdev_read(before.display);
	bool blanked = display_is_blanked(before.display);
	struct fbdev fb = fbdev_start(before.display, image);

	before.picture = picture;
	before.blanked = blanked;

	return fb;
}

void trial_keep(void)
{
	before.forgotten = true;
}
