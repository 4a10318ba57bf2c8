// SPDX-License-Identifier: GPL-2.0
/* stnlcd get, stnlcd set */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "commands/command.h"
#include "device/controls.h"
#include "device/framebuffer.h"

/* A range may have gaps, as that of "bias" has, but none is as wide as this. */
#define WIDEST_GAP	16

/* What the driver core and the buses put beside the controls. */
static const char *const foreign_files[] = {
	"driver_override", "modalias", "name", "numa_node", "uevent", "waiting_for_supplier",
};

/* Words for a refusal, and the order in which "get" prints. A control works without a row. */
static const struct hint {
	const char *name, *values;
	long rated_up_to;	/* a value up to this is refused only for the chip's rating */
} hints[] = {
	{ "contrast", "0 to 63", CONTRAST_MAX },
	{ "invert", "0 or 1", 0 },
	{ "threshold", "1 to 255", 0 },
	{ "dither", "none or ordered", 0 },
	{ "gray_levels", "four numbers, white to black, up to steps x frames", 0 },
	{ "encoding", "utf-8 or rom", 0 },
	{ "repair_interval_ms", "milliseconds, or 0 for never", 0 },
	{ "repair", "1", 0 },
	{ "blank", "0 or 1", 0 },
	{ "regulator_ratio", "0 to 7", 7 },
	{ "bias", "a bias that the chip has, and that keeps V0 within its rating", 0 },
	{ "flip_horizontal", "0 or 1", 0 },
	{ "flip_vertical", "0 or 1", 0 },
	{ "x_offset", "0 to the number of columns that the glass leaves unused", 0 },
	{ "y_offset", "0 to the number of unused rows, or to 63 if the chip's rows wrap", 0 },
	{ "scroll", "0 or 1", 0 },
	{ "max_fps", "1 to 1000, or 0 for no limit", 0 },
	{ "backlight", "0 to max_backlight", 0 },
};

static bool is(const struct control *control, const char *name)
{
	return !strcmp(control->name, name);
}

/* ARRAY_SIZE(hints) if it has none. */
static size_t hint_index(const struct control *control)
{
	size_t i = 0;

	while (i < ARRAY_SIZE(hints) && !is(control, hints[i].name))
		i++;

	return i;
}

static int compare_controls(const void *a, const void *b)
{
	const struct control *first = a, *second = b;

	return (int)hint_index(first) - (int)hint_index(second) ?:
	       strcmp(first->name, second->name);
}

static bool describe(struct control *control, const char *path)
{
	struct stat file;

	if (lstat(path, &file) || !S_ISREG(file.st_mode))
		return false;

	format(control->name, sizeof(control->name), "%s", basename(path));
	control->readable = file.st_mode & 0400;
	control->writable = file.st_mode & 0200;
	for (size_t i = 0; i < ARRAY_SIZE(foreign_files); i++)
		if (is(control, foreign_files[i]))
			return false;

	return true;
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
		count += describe(&all[count], found.gl_pathv[i]);
	globfree(&found);
	if (*display->fb && !file_exists(display->sysfs, "blank"))
		all[count++] = (struct control){ "blank", .readable = true, .writable = true };

	qsort(all, count, sizeof(*all), compare_controls);
	*controls = all;

	return count;
}

static const struct control *find_control(const struct display *display, const char *name)
{
	const struct control *controls;
	size_t count = controls_find(display, &controls);
	char offered[512] = "";

	for (size_t i = 0; i < count; i++) {
		if (is(&controls[i], name))
			return &controls[i];
		append(offered, sizeof(offered), controls[i].name);
	}

	errx(EXIT_USAGE, "%s has no control \"%s\"; it has: %s", display->name, name, offered);
}

static const char *load(const struct display *display, const struct control *control)
{
	static char value[1024];

	if (is(control, "blank"))
		format(value, sizeof(value), "%d",
		       display_is_blanked(display) || display_text_is_off(display));
	else if (!file_read_text(display->sysfs, control->name, value, sizeof(value)))
		fail_on(control->name);

	return value;
}

static int get(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const struct control *control;

	if (request->count) {
		control = find_control(display, request->args[0]);
		if (!control->readable)
			errx(EXIT_USAGE, "%s can only be set", control->name);
		puts(load(display, control));
		return EXIT_SUCCESS;
	}

	/* The text would break the form of one line a control. */
	for (size_t count = controls_find(display, &control); count--; control++)
		if (control->readable && !is(control, "text"))
			printf("%s %s\n", control->name, load(display, control));

	return EXIT_SUCCESS;
}

/* Returns false for a bad value. The driver is the judge of that. */
static bool store(const struct display *display, const struct control *control, const char *value)
{
	long blank;

	if (is(control, "blank") && *display->fb) {
		if (!parse_number(value, 0, 1, &blank))
			return false;
		fbdev_blank(display, blank);

		/* A character display with pixels can be off in both ways. */
		if (blank || !display_text_is_off(display))
			return true;
	}

	if (file_write_text(display->sysfs, control->name, value))
		return true;
	if (errno != EINVAL && errno != ERANGE)
		fail_on(control->name);

	return false;
}

/*
 * Only the driver knows where a range ends, as ratings and the glass decide that.
 * A refusal changes nothing, so try ever shorter strides, and never pass the goal.
 */
static void step(const struct display *display, const struct control *control, long now, long goal)
{
	long stride = labs(goal - now);
	char text[32];

	while (stride) {
		long next = goal > now ? now + stride : now - stride;

		if (store(display, control, format(text, sizeof(text), "%ld", next))) {
			now = next;
			stride = MIN(stride, labs(goal - now));
		} else {
			stride = stride > 2 * WIDEST_GAP ? stride / 2 : stride - 1;
		}
	}
}

/* Returns false unless @value is +N or -N, and the control holds one number. */
static bool try_to_step(const struct display *display, const struct control *control,
			const char *value)
{
	long now, distance;
	char *end;

	if ((*value != '+' && *value != '-') || !isdigit(value[1]) || !control->readable ||
	    !parse_number(load(display, control), 0, INT_MAX, &now))
		return false;

	/* A number too large for a long becomes the largest, and goes as far. */
	distance = strtol(value, &end, 10);
	if (*end)
		return false;

	step(display, control, now, now + MAX(MIN(distance, INT_MAX - now), -now));

	return true;
}

static __noreturn void refuse(const struct control *control, const char *value)
{
	const struct hint *hint = &hints[hint_index(control)];
	long number;

	if (hint == hints + ARRAY_SIZE(hints))
		errx(EXIT_USAGE, "%s does not take \"%s\"", control->name, value);
	if (hint->rated_up_to && parse_number(value, 0, hint->rated_up_to, &number))
		errx(EXIT_USAGE, "%s %ld would take V0 past the chip's rating", control->name,
		     number);

	errx(EXIT_USAGE, "%s takes %s, not \"%s\"", control->name, hint->values, value);
}

static int set(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	const struct control *control = find_control(display, request->args[0]);
	char value[128] = "";

	if (!control->writable)
		errx(EXIT_USAGE, "%s can only be read", control->name);

	for (int i = 1; i < request->count; i++)
		append(value, sizeof(value), request->args[i]);
	if (strlen(value) == sizeof(value) - 1)
		refuse(control, value);
	if (!try_to_step(display, control, value) && !store(display, control, value))
		refuse(control, value);

	return EXIT_SUCCESS;
}

const struct command get_command = {
	.name = "get",
	.synopsis = "get [CONTROL]",
	.summary = "print one control, or all of them",
	.help = "Print the value of CONTROL, or a \"name value\" line for each control.\n",
	.max_args = 1,
	.run = get,
};

const struct command set_command = {
	.name = "set",
	.synopsis = "set CONTROL VALUE...",
	.summary = "change a control, until the next boot",
	.help = "Change a control, until the next boot. \"stnlcd get\" lists those of a display.\n"
		"A VALUE of +N or -N steps from the present one, and stops at the end of the range.\n\n"
		"  stnlcd set contrast +4\n"
		"  stnlcd set dither ordered\n"
		"  stnlcd set gray_levels 0 12 24 36\n",
	.negative_numbers = true,
	.min_args = 2,
	.max_args = 5,
	.run = set,
};
