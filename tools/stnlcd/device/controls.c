// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "device/controls.h"

/* Blanking a framebuffer is an ioctl, and no file. */
static bool is_fbdev_blank(const struct display *display, const char *name)
{
	return *display->fb && !strcmp(name, "blank");
}

/* Scripts read the whole list, so the driver's other facts stay out of it. */
char *controls_list(const struct display *display)
{
	static const char *const sizes[] = { "max_backlight", "columns", "rows" };
	static char names[512];
	glob_t ranges;
	size_t count = find_paths(&ranges, "%s/ranges/*", display->sysfs);

	display_require_facts(display);
	format(names, sizeof(names), "%s", *display->text || !*display->fb ? "" : "blank");
	for (size_t i = 0; i < count; i++)
		append(names, sizeof(names), basename(ranges.gl_pathv[i]));
	globfree(&ranges);

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++)
		if (file_exists(display->sysfs, sizes[i]))
			append(names, sizeof(names), sizes[i]);

	return names;
}

/* The bus has files of its own beside the driver's, and two of them can be written. */
static bool may_be_the_drivers(const char *name)
{
	if (starts_with(name, "ranges/") || starts_with(name, "defaults/"))
		name = strchr(name, '/') + 1;

	return !strchr(name, '/') && strcmp(name, "uevent") && strcmp(name, "driver_override");
}

mode_t control_mode(const struct display *display, const char *name)
{
	char path[PATH_MAX];
	struct stat file;

	if (is_fbdev_blank(display, name))
		return 0600;

	format(path, sizeof(path), "%s/%s", display->sysfs, name);
	if (!may_be_the_drivers(name) || lstat(path, &file) || !S_ISREG(file.st_mode))
		errx(EXIT_USAGE, "%s has no control \"%s\"; it has: %s", display->name, name,
		     controls_list(display));

	return file.st_mode;
}

const char *control_read(const struct display *display, const char *name)
{
	static char value[4096];

	if (!strcmp(name, "blank"))
		return display_is_blanked(display) || display_text_is_off(display) ? "1" : "0";
	if (!file_read_text(display->sysfs, name, value, sizeof(value)))
		fail_on(name);

	return value;
}

const char *control_choices(const struct display *display, const char *name)
{
	static char choices[128];
	char file[NAME_MAX];

	if (is_fbdev_blank(display, name))
		return "0 1 1";

	display_require_facts(display);
	format(file, sizeof(file), "ranges/%s", name);

	return file_read_text(display->sysfs, file, choices, sizeof(choices)) ? choices : NULL;
}

bool control_range(const struct display *display, const char *name, struct range *range)
{
	const char *choices = control_choices(display, name);

	return choices &&
	       sscanf(choices, "%ld %ld %ld", &range->min, &range->max, &range->step) == 3;
}
