// SPDX-License-Identifier: GPL-2.0
/* stnlcd calibrate */
#include <err.h>
#include <stdlib.h>
#include <unistd.h>

#include "commands/command.h"
#include "setup/drive.h"
#include "setup/keep.h"
#include "setup/keys.h"
#include "setup/testcard.h"
#include "setup/trial.h"

#define NEAR_THE_END		4
#define DEFAULT_DELAY_MS	400

static long step_ms = DEFAULT_DELAY_MS;

static const struct command_option options[] = {
	{ 't', "delay", "MS", "the time for each step; 400 by default",
	  .number = &step_ms, .min = 1, .max = 60000 },
	{}
};

struct sweep {
	const struct display *display;
	struct drive drive;
	int highest;		/* contrast that the chip's voltage ratings allow */
	bool paused;
	bool deaf;		/* standard input has ended */
	enum { SWEEPING, KEPT, CANCELLED, ENDED } state;
};

static void apply(struct sweep *sweep)
{
	char caption[32];

	while (!trial_set_drive(&sweep->drive)) {
		if (!sweep->drive.contrast)
			errx(EXIT_FAILURE, "%s takes no contrast at all", sweep->display->name);
		sweep->highest = --sweep->drive.contrast;
	}

	format(caption, sizeof(caption), "contrast %d", sweep->drive.contrast);
	testcard_show(sweep->display, caption);
	if (isatty(STDERR_FILENO))
		fprintf(stderr, "\r%s ", caption);
}

static void nudge(struct sweep *sweep, int step)
{
	sweep->paused = true;
	sweep->drive.contrast = clamp(sweep->drive.contrast + step, 0, sweep->highest);
}

static void advance(struct sweep *sweep, int delay_ms)
{
	int key = keys_wait(sweep->paused && !sweep->deaf ? -1 : delay_ms);

	if (key == '+' || key == '=' || key == KEY_UP || key == KEY_RIGHT)
		nudge(sweep, 1);
	else if (key == '-' || key == KEY_DOWN || key == KEY_LEFT)
		nudge(sweep, -1);
	else if (key == ' ')
		sweep->paused = !sweep->paused;
	else if (key == '\n')
		sweep->state = KEPT;
	else if (key == KEY_QUIT)
		sweep->state = CANCELLED;
	else if (key == KEY_END_OF_INPUT)
		sweep->deaf = true;
	else if (key == KEY_TIMEOUT && sweep->deaf && sweep->drive.contrast == sweep->highest)
		sweep->state = ENDED;
	else if (key == KEY_TIMEOUT)
		sweep->drive.contrast = (sweep->drive.contrast + 1) % (sweep->highest + 1);
}

/* A contrast means nothing without its ratio and bias, and with others it may be unsafe. */
static void print_lines(const struct sweep *sweep, int contrast)
{
	const struct setting settings[] = {
		{ SETTING_CONTRAST, contrast, NO_DEFAULT },
		{ SETTING_RATIO, sweep->drive.ratio, NO_DEFAULT },
		{ SETTING_BIAS, sweep->drive.bias, NO_DEFAULT },
	};

	keep_print(sweep->display, settings, ARRAY_SIZE(settings));
}

static int conclude(const struct sweep *sweep, int original)
{
	int contrast = sweep->drive.contrast;

	if (sweep->state == CANCELLED)
		errx(EXIT_FAILURE, "cancelled; the contrast is %d again", original);

	if (sweep->state == ENDED) {
		warnx("the contrast is %d again; N below is the number that looked best", original);
		print_lines(sweep, VALUE_N);
		return EXIT_SUCCESS;
	}

	print_lines(sweep, contrast);
	trial_keep();
	if (contrast < NEAR_THE_END || contrast > CONTRAST_MAX - NEAR_THE_END)
		warnx("that is at the end of the range: try the next %s \"ratio\" too",
		      contrast < NEAR_THE_END ? "lower" : "higher");

	return EXIT_SUCCESS;
}

static int calibrate(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_CONTRAST);
	struct sweep sweep = {
		.display = display,
		.drive = drive_read(display),
		.highest = CONTRAST_MAX,
	};
	int original = sweep.drive.contrast, shown = -1;

	keys_start();
	trial_start(display);
	if (isatty(STDIN_FILENO))
		fputs("Space pauses, arrows or + and - adjust, Enter keeps, q cancels.\n", stderr);

	sweep.drive.contrast = 0;
	while (sweep.state == SWEEPING) {
		if (shown != sweep.drive.contrast)
			apply(&sweep);
		shown = sweep.drive.contrast;
		advance(&sweep, step_ms);
	}
	if (isatty(STDERR_FILENO))
		fputc('\n', stderr);

	return conclude(&sweep, original);
}

const struct command calibrate_command = {
	.name = "calibrate",
	.synopsis = "calibrate [--delay=MS]",
	.summary = "sweep the contrast, and print the overlay line that keeps the best",
	.help = "Show the test card and sweep the contrast from 0 to 63, or to the highest safe\n"
		"one. Space pauses, the arrows or + and - adjust, q cancels. Enter keeps the\n"
		"value until the next boot, and prints the lines that keep it for good.\n",
	.options = options,
	.run = calibrate,
};
