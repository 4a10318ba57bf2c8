// SPDX-License-Identifier: GPL-2.0
/* The formulas and ratings here are those of Documentation/device-tree.md. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "setup/drive.h"

/* The UC1701x's, which are the lowest that we know in the ST7565's family */
#define FAMILY_V0_MV		11500
#define FAMILY_STEP_MV		1320

#define S6B07XX_V0_MV		15000
#define S6B07XX_LEAST_DUTY	16

struct drive drive_read(const struct display *display)
{
	struct drive drive = {
		.ratio = file_read_number(display->sysfs, "regulator_ratio", -1),
		.contrast = file_read_number(display->sysfs, "contrast", -1),
		.bias = file_read_number(display->sysfs, "bias", -1),
	};

	if (drive.ratio < 0 || drive.contrast < 0 || drive.bias < 0)
		errx(EXIT_FAILURE, "the driver of %s is older than this command: reboot",
		     display->name);

	return drive;
}

static bool write_changes(const struct display *display, const struct drive *old,
			  const struct drive *new)
{
	const char *sysfs = display->sysfs;

	return (new->contrast == old->contrast ||
		file_write_number(sysfs, "contrast", new->contrast)) &&
	       (new->ratio == old->ratio ||
		file_write_number(sysfs, "regulator_ratio", new->ratio)) &&
	       (new->bias == old->bias || file_write_number(sysfs, "bias", new->bias));
}

bool drive_write(const struct display *display, const struct drive *drive)
{
	struct drive old = drive_read(display);
	struct drive low = {
		.ratio = MIN(old.ratio, drive->ratio),
		.contrast = MIN(old.contrast, drive->contrast),
		.bias = MAX(old.bias, drive->bias),
	};

	return write_changes(display, &old, &low) && write_changes(display, &low, drive);
}

static bool is_chip(const struct display *display, const char *name)
{
	return !strcmp(display->chip->name, name);
}

bool is_st7565_family(const struct display *display)
{
	return !strcmp(display->chip->module, "st7565");
}

static bool has_external_reference(const struct display *display)
{
	return file_exists(display->node, "samsung,external-reference");
}

/* Samsung's S6B0741 and S6B0759 bear whatever their VOUT gives. */
bool drive_is_unknown(const struct display *display)
{
	return has_external_reference(display) &&
	       (is_st7565_family(display) || is_chip(display, "st7541"));
}

static bool lacks_datasheet(const struct display *display)
{
	return is_st7565_family(display) && !is_chip(display, "st7565r") &&
	       !is_chip(display, "st7567s") && !is_chip(display, "uc1701x");
}

static int st7565_v0_mv(const struct drive *drive)
{
	return howmany((6300 + 1050 * drive->ratio) * (99 + drive->contrast), 162);
}

static int s6b07xx_v0_mv(const struct drive *drive)
{
	return (23 + 7 * drive->ratio) * (147 + drive->contrast);
}

bool drive_is_safe(const struct display *display, const struct drive *start,
		   const struct drive *drive)
{
	if (drive->ratio <= start->ratio && drive->contrast <= start->contrast &&
	    drive->bias >= start->bias)
		return true;
	if (drive_is_unknown(display))
		return false;

	return !lacks_datasheet(display) ||
	       st7565_v0_mv(drive) <= MIN(FAMILY_V0_MV, FAMILY_STEP_MV * drive->bias);
}

/* The square of the RMS voltage midway between an on and an off pixel, but for a factor */
static double s6b07xx_darkness(const struct drive *drive, int rows)
{
	double v0 = s6b07xx_v0_mv(drive), duty = MAX(rows, S6B07XX_LEAST_DUTY);

	return v0 * v0 * (drive->bias * (drive->bias - 2) + 1 + duty) / duty;
}

/* The S6B07xx scan only the rows of the glass, and fewer rows need less voltage. */
struct drive drive_for_rows(const struct display *display, struct drive drive, int rows,
			    int new_rows)
{
	double wanted = s6b07xx_darkness(&drive, rows);
	struct drive best = { .contrast = 0, .bias = drive.bias };

	if (rows == new_rows || is_st7565_family(display) || has_external_reference(display))
		return drive;

	/* Of the ratios, take the one that leaves the contrast most room to move. */
	for (drive.ratio = 0; drive.ratio <= RATIO_MAX; drive.ratio++) {
		drive.contrast = CONTRAST_MAX;
		while (drive.contrast >= 0 && (s6b07xx_darkness(&drive, new_rows) > wanted ||
					       s6b07xx_v0_mv(&drive) > S6B07XX_V0_MV))
			drive.contrast--;
		if (drive.contrast < 0)
			break;
		if (!drive.ratio || best.contrast == CONTRAST_MAX ||
		    abs(2 * drive.contrast - CONTRAST_MAX) < abs(2 * best.contrast - CONTRAST_MAX))
			best = drive;
	}

	return best;
}
