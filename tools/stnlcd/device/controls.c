// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "device/controls.h"

/* What the driver core and the buses put beside the controls. */
static const char *const foreign_files[] = {
	"driver_override", "modalias", "name", "numa_node", "uevent", "waiting_for_supplier",
};

/* Blanking a framebuffer is an ioctl, and no file. */
static bool is_fbdev_blank(const struct display *display, const char *name)
{
	return *display->fb && !strcmp(name, "blank");
}

static bool describe(const struct display *display, const char *name, struct control *control)
{
	char path[PATH_MAX];
	struct stat file;

	for (size_t i = 0; i < ARRAY_SIZE(foreign_files); i++)
		if (!strcmp(name, foreign_files[i]))
			return false;

	if (is_fbdev_blank(display, name))
		file.st_mode = S_IFREG | 0600;
	else if (lstat(format(path, sizeof(path), "%s/%s", display->sysfs, name), &file))
		return false;

	format(control->name, sizeof(control->name), "%s", name);
	control->readable = file.st_mode & 0400;
	control->writable = file.st_mode & 0200;

	return S_ISREG(file.st_mode);
}

static int compare_controls(const void *a, const void *b)
{
	const struct control *first = a, *second = b;

	return strcmp(first->name, second->name);
}

size_t controls_find(const struct display *display, const struct control **controls)
{
	static struct control *all;
	glob_t found;
	size_t files = find_paths(&found, "%s/*", display->sysfs), count = 0;

	all = reallocarray(all, files + 1, sizeof(*all));
	if (!all)
		err(EXIT_FAILURE, "cannot list the controls");

	for (size_t i = 0; i < files; i++)
		count += describe(display, basename(found.gl_pathv[i]), &all[count]);
	globfree(&found);
	if (!file_exists(display->sysfs, "blank"))
		count += describe(display, "blank", &all[count]);

	qsort(all, count, sizeof(*all), compare_controls);
	*controls = all;

	return count;
}

static bool is_plain_name(const char *name)
{
	if (starts_with(name, "ranges/") || starts_with(name, "defaults/"))
		name = strchr(name, '/') + 1;

	return !strchr(name, '/');
}

struct control control_named(const struct display *display, const char *name)
{
	const struct control *other;
	struct control control;
	char offered[512] = "";

	if (is_plain_name(name) && describe(display, name, &control))
		return control;

	for (size_t count = controls_find(display, &other); count--; other++)
		append(offered, sizeof(offered), other->name);
	errx(EXIT_USAGE, "%s has no control \"%s\"; it has: %s", display->name, name, offered);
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
