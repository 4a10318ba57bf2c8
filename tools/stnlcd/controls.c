// SPDX-License-Identifier: GPL-2.0
/* stnlcd get, stnlcd set */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "command.h"
#include "framebuffer.h"

struct control {
	const char *name;
	const char *values;	/* NULL if it cannot be set */
	bool write_only;
};

/* All but "blank" are files in the display's sysfs directory. */
static const struct control controls[] = {
	{ .name = "contrast", .values = "0 to 63" },
	{ .name = "invert", .values = "0 or 1" },
	{ .name = "threshold", .values = "1 to 255" },
	{ .name = "dither", .values = "none or ordered" },
	{ .name = "gray_levels", .values = "four numbers, white to black, up to steps x frames" },
	{ .name = "encoding", .values = "utf-8 or rom" },
	{ .name = "repair_interval_ms", .values = "milliseconds, or 0 for never" },
	{ .name = "repair", .values = "1", .write_only = true },
	{ .name = "blank", .values = "0 or 1" },
	{ .name = "regulator_ratio" },
	{ .name = "columns" },
	{ .name = "rows" },
	{ .name = "text" },
};

static bool is(const struct control *control, const char *name)
{
	return !strcmp(control->name, name);
}

static bool has(const struct display *display, const struct control *control)
{
	return is(control, "blank") ? *display->fb : file_exists(display->sysfs, control->name);
}

static const struct control *find_control(const struct display *display, const char *name)
{
	char offered[256] = "";

	for (size_t i = 0; i < ARRAY_SIZE(controls); i++) {
		if (!has(display, &controls[i]))
			continue;
		if (is(&controls[i], name))
			return &controls[i];
		append(offered, sizeof(offered), controls[i].name);
	}

	errx(EXIT_USAGE, "%s has no control \"%s\"; it has: %s", display->name, name, offered);
}

static void print_value(const struct display *display, const struct control *control)
{
	char value[1024];

	if (is(control, "blank"))
		format(value, sizeof(value), "%d", display_is_blanked(display));
	else if (!file_read_text(display->sysfs, control->name, value, sizeof(value)))
		fail_on(control->name);

	puts(value);
}

static int get(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const struct control *control;

	if (request->count) {
		control = find_control(display, request->args[0]);
		if (control->write_only)
			errx(EXIT_USAGE, "%s can only be set", control->name);
		print_value(display, control);
		return EXIT_SUCCESS;
	}

	/* The text would break the form of one line a control. */
	for (control = controls; control < controls + ARRAY_SIZE(controls); control++) {
		if (!has(display, control) || control->write_only || is(control, "text"))
			continue;
		printf("%s ", control->name);
		print_value(display, control);
	}

	return EXIT_SUCCESS;
}

/* Returns false for a bad value. The driver is the judge of that. */
static bool store(const struct display *display, const struct control *control, const char *value)
{
	long number;

	if (is(control, "blank")) {
		if (!parse_number(value, 0, 1, &number))
			return false;
		fbdev_blank(display, number);
		return true;
	}

	if (file_write_text(display->sysfs, control->name, value))
		return true;
	if (errno != EINVAL && errno != ERANGE)
		fail_on(control->name);
	if (is(control, "contrast") && parse_number(value, 0, CONTRAST_MAX, &number))
		errx(EXIT_USAGE, "contrast %ld would take V0 past the chip's rating", number);

	return false;
}

static int set(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const struct control *control = find_control(display, request->args[0]);
	char value[128] = "";

	if (!control->values)
		errx(EXIT_USAGE, "%s can only be read", control->name);

	for (int i = 1; i < request->count; i++)
		append(value, sizeof(value), request->args[i]);
	if (strlen(value) == sizeof(value) - 1 || !store(display, control, value))
		errx(EXIT_USAGE, "%s takes %s, not \"%s\"", control->name, control->values, value);

	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.synopsis = "get [CONTROL]",
	.summary = "print one control, or all of them",
	.help = "Print the value of CONTROL, or a \"name value\" line for each control.\n\n",
	.options = "",
	.max_args = 1,
	.run = get,
};

const struct command set_command = {
	.name = "set",
	.synopsis = "set CONTROL VALUE...",
	.summary = "change a control, until the next boot",
	.help = "Change a control, until the next boot. A chip has only those that apply to it.\n\n"
		"  contrast 0..63          invert 0|1               blank 0|1\n"
		"  threshold 1..255        dither none|ordered      gray_levels W L D B\n"
		"  repair 1                repair_interval_ms MS\n\n",
	.options = "",
	.min_args = 2,
	.max_args = 5,
	.run = set,
};
