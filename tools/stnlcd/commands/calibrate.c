// SPDX-License-Identifier: GPL-2.0
/* stnlcd calibrate */
#include <err.h>
#include <stdlib.h>

#include "commands/command.h"
#include "setup/contrast.h"
#include "setup/keep.h"
#include "setup/keys.h"
#include "setup/trial.h"

static long step_ms = SWEEP_STEP_MS;

static const struct command_option options[] = {
	{ 't', "delay", "MS", "the time for each step; 400 by default",
	  .number = &step_ms, .min = 1, .max = 60000 },
	{}
};

/* A contrast means nothing without its ratio and bias, and with others it may be unsafe. */
static void print_lines(const struct display *display, bool chosen)
{
	struct drive drive = drive_for_rows(display, 0);
	const struct setting settings[] = {
		{ SETTING_CONTRAST, chosen ? drive.contrast : VALUE_N, NO_DEFAULT },
		{ SETTING_RATIO, drive.ratio, NO_DEFAULT },
		{ SETTING_BIAS, drive.bias, NO_DEFAULT },
	};

	keep_print(display, settings, ARRAY_SIZE(settings));
}

static int calibrate(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_CONTRAST);
	struct glass glass;
	bool chosen;

	keys_start();
	glass = glass_open(display);
	chosen = contrast_find(&glass, true, step_ms);

	fputs("\n\n", stderr);
	if (!chosen)
		warnx("the contrast goes back; N below is the number that looked best");
	print_lines(display, chosen);
	if (chosen)
		trial_keep();

	return EXIT_SUCCESS;
}

const struct command calibrate_command = {
	.name = "calibrate",
	.synopsis = "calibrate [--delay=MS]",
	.summary = "sweep the contrast, and print the overlay line that keeps the best",
	.help = "The first step of \"stnlcd setup\" alone. Show the test card, and sweep the\n"
		"contrast from 0 to the highest safe one. Space pauses, and q cancels. Right and\n"
		"Left, or + and -, take small steps; Up and Down take big ones; b tries another\n"
		"bias. Enter keeps the value until the next boot, and prints the lines that keep\n"
		"it for good. If the input ends, there is one sweep and the old value returns.\n",
	.options = options,
	.run = calibrate,
};
