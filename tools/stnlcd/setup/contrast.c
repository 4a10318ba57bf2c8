// SPDX-License-Identifier: GPL-2.0
#include <stdio.h>
#include <string.h>

#include "device/controls.h"
#include "setup/contrast.h"
#include "setup/dialog.h"
#include "setup/trial.h"

/* Where the driver cannot guard the chip, the voltages stay at or below these. */
static struct drive first_drive;

struct drive drive_for_rows(const struct display *display, int rows)
{
	char table[4096], present[32], *rest = table;
	const char *values = present, *line;
	struct drive drive;

	file_read_text(display->sysfs, "drive", present, sizeof(present));
	file_read_text(display->sysfs, "drive_by_rows", table, sizeof(table));
	while (rows && (line = strsep(&rest, "\n"))) {
		int its_rows, length;

		if (sscanf(line, "%d%n", &its_rows, &length) == 1 && its_rows == rows)
			values = line + length;
	}

	if (sscanf(values, "%d %d %d", &drive.ratio, &drive.contrast, &drive.bias) != 3)
		fail_on("drive");

	return drive;
}

/* The chip has a rating, but parts on the board set V0, so that nobody knows it. */
static bool is_unguarded(const struct display *display)
{
	return file_exists(display->sysfs, "max_v0_mv") && !file_exists(display->sysfs, "v0_mv");
}

static struct range safe_range(const struct display *display, const char *control)
{
	struct range range;

	if (!control_range(display, control, &range))
		fail_on(control);
	if (!is_unguarded(display))
		return range;

	/* The voltages rise as N of the bias 1/N falls. */
	if (!strcmp(control, "bias"))
		range.min = first_drive.bias;
	else if (!strcmp(control, "contrast"))
		range.max = first_drive.contrast;
	else
		range.max = first_drive.ratio;

	return range;
}

/* Returns false at the end of the range, and then goes to the other end if it @wraps. */
static bool step(const struct display *display, const char *control, int direction, bool wraps)
{
	struct range range = safe_range(display, control);
	long next = file_read_number(display->sysfs, control, 0) + direction * range.step;
	bool within = next >= range.min && next <= range.max;

	if (within)
		trial_set(control, next);
	else if (wraps)
		trial_set(control, direction > 0 ? range.min : range.max);

	return within;
}

/* Returns whether the key was refused for a limit. */
static bool adjust(const struct display *display, int key)
{
	if (key == KEY_UP || key == KEY_DOWN)
		return !step(display, "regulator_ratio", key == KEY_UP ? 1 : -1, false);
	if (key == KEY_RIGHT || key == '+' || key == '=')
		return !step(display, "contrast", 1, false);
	if (key == KEY_LEFT || key == '-')
		return !step(display, "contrast", -1, false);
	if (key == 'b') {
		struct range range = safe_range(display, "bias");

		step(display, "bias", -1, true);
		return range.min == range.max;
	}

	return false;
}

static void show(struct glass *glass, bool at_limit)
{
	struct drive drive = drive_for_rows(glass->display, 0);
	char caption[32];

	glass_show_card(glass, format(caption, sizeof(caption), "contrast %d", drive.contrast));
	prompt("ratio %d, contrast %d, bias 1/%d%s; Enter goes on", drive.ratio, drive.contrast,
	       drive.bias, at_limit ? " (at the limit)" : "");
}

static void introduce(const struct display *display)
{
	say("Contrast: make the test card show clearly, even if it is mirrored or shifted.\n"
	    "Up and Down take big steps, Right and Left small ones, and b tries another bias.\n"
	    "Go up if the glass is empty or faint, and down if it is all filled in.\n"
	    "Space starts and stops a sweep through the small steps.");
	if (is_unguarded(display))
		fputs("Parts on the board set V0, so it can only go down from here. To go higher,\n"
		      "measure V0 while you use \"stnlcd set\".\n", stderr);
}

bool contrast_find(struct glass *glass, bool sweep, int step_ms)
{
	const struct display *display = glass->display;
	bool sweeping = sweep, unattended = false, at_limit = false;

	if (!first_drive.bias)
		first_drive = drive_for_rows(display, 0);
	introduce(display);
	if (sweep)
		trial_set("contrast", 0);

	for (;;) {
		int key;

		show(glass, at_limit);
		key = keys_wait(sweeping ? step_ms : -1);
		if (key == '\n')
			return true;
		if (key == KEY_QUIT || (key == KEY_END_OF_INPUT && !sweep))
			cancel();
		if (key == KEY_TIMEOUT && !step(display, "contrast", 1, true) && unattended)
			return false;

		at_limit = adjust(display, key);
		unattended |= key == KEY_END_OF_INPUT;
		sweeping = unattended || key == KEY_TIMEOUT || (key == ' ' && !sweeping);
	}
}
