// SPDX-License-Identifier: GPL-2.0
/* stnlcd calibrate */
#include <err.h>
#include <errno.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <termios.h>
#include <unistd.h>

#include "bootconfig.h"
#include "command.h"

#define NEAR_THE_END		4
#define DEFAULT_DELAY_MS	400

struct sweep {
	const struct display *display;
	int contrast;
	int highest;		/* that the chip's voltage ratings allow */
	bool paused;
	bool deaf;		/* standard input has ended */
	bool in_escape;
	enum { SWEEPING, KEPT, CANCELLED, ENDED } state;
};

/* What to put back on the way out, whichever way that is. */
static struct {
	const char *sysfs;
	char contrast[16];	/* empty once the user has kept another */
	struct termios terminal;
	bool has_terminal;
} original;

static void restore(void)
{
	if (original.has_terminal)
		tcsetattr(STDIN_FILENO, TCSANOW, &original.terminal);
	if (*original.contrast)
		file_write_text(original.sysfs, "contrast", original.contrast);
}

static void take_over(const struct display *display)
{
	struct termios by_key;

	original.sysfs = display->sysfs;
	file_read_text(display->sysfs, "contrast", original.contrast, sizeof(original.contrast));
	original.has_terminal = !tcgetattr(STDIN_FILENO, &original.terminal);
	atexit(restore);

	by_key = original.terminal;
	by_key.c_lflag &= ~(ICANON | ECHO);
	if (original.has_terminal)
		tcsetattr(STDIN_FILENO, TCSANOW, &by_key);
}

static void apply(struct sweep *sweep)
{
	char value[16], caption[32];

	while (!file_write_text(sweep->display->sysfs, "contrast",
				format(value, sizeof(value), "%d", sweep->contrast))) {
		if (errno != EINVAL || !sweep->contrast)
			fail_on("contrast");
		sweep->highest = --sweep->contrast;
	}

	testcard_show(sweep->display, format(caption, sizeof(caption), "contrast %s", value));
	if (isatty(STDERR_FILENO))
		fprintf(stderr, "\r%s ", caption);
}

static void nudge(struct sweep *sweep, int step)
{
	sweep->paused = true;
	sweep->contrast = MIN(MAX(sweep->contrast + step, 0), sweep->highest);
}

static void take_key(struct sweep *sweep, char key)
{
	bool arrow = sweep->in_escape;

	/* The arrows are ESC [ or ESC O, then A to D. */
	sweep->in_escape = key == '\033' || (arrow && (key == '[' || key == 'O'));

	if (key == '+' || key == '=' || (arrow && (key == 'A' || key == 'C')))
		nudge(sweep, 1);
	else if (key == '-' || (arrow && (key == 'B' || key == 'D')))
		nudge(sweep, -1);
	else if (key == ' ')
		sweep->paused = !sweep->paused;
	else if (key == '\n')
		sweep->state = KEPT;
	else if (key == 'q')
		sweep->state = CANCELLED;
}

static void advance(struct sweep *sweep, int signals, int delay_ms)
{
	struct pollfd events[] = {
		{ .fd = signals, .events = POLLIN },
		{ .fd = sweep->deaf ? -1 : STDIN_FILENO, .events = POLLIN },
	};
	char key;

	if (poll(events, ARRAY_SIZE(events), sweep->paused && !sweep->deaf ? -1 : delay_ms) < 0)
		err(EXIT_FAILURE, "cannot wait for a key");

	if (events[0].revents)
		sweep->state = CANCELLED;
	else if (events[1].revents && read(STDIN_FILENO, &key, 1) == 1)
		take_key(sweep, key);
	else if (events[1].revents)
		sweep->deaf = true;
	else if (sweep->deaf && sweep->contrast == sweep->highest)
		sweep->state = ENDED;
	else
		sweep->contrast = (sweep->contrast + 1) % (sweep->highest + 1);
}

/* The one line that loads @overlay, or else the one whose overlay has this chip, or NULL. */
static const char *own_line(const struct display *display, const char *overlay)
{
	static struct boot_line lines[8];
	size_t count = bootconfig_lines(lines, ARRAY_SIZE(lines)), by_name = 0, by_chip = 0;
	const char *named = NULL, *with_chip = NULL;

	for (const struct boot_line *line = lines; line < lines + count; line++) {
		if (!strcmp(line->overlay, overlay)) {
			named = line->text;
			by_name++;
		} else if (line->raspberry_pi && line->chip == display->chip) {
			with_chip = line->text;
			by_chip++;
		}
	}
	if (by_name)
		return by_name == 1 ? named : NULL;

	return by_chip == 1 ? with_chip : NULL;
}

/* The user's own line less its contrast, or that of the chip's plain overlay. */
static void overlay_line(const struct display *display, char *text, size_t size)
{
	const char *wiring = node_wiring(display->node), *own, *rest;
	char overlay[64], *old;

	if (!strncmp(wiring, "spi-", 4))
		wiring = strcmp(wiring, "spi-3wire") ? "spi" : "3wire";
	format(overlay, sizeof(overlay), "%s-%s", display->chip->name, wiring);
	own = own_line(display, overlay);
	if (!own) {
		format(text, size, "dtoverlay=%s", overlay);
		return;
	}

	old = strstr(format(text, size, "%s", own), ",contrast=");
	if (old) {
		rest = strchrnul(old + 1, ',');
		memmove(old, rest, strlen(rest) + 1);
	}
}

static void print_lines(const struct display *display, const char *contrast)
{
	long ratio = file_read_number(display->sysfs, "regulator_ratio", -1);
	/* The driver chooses the ratio for the glass only while the node has no contrast. */
	bool pin_ratio = ratio >= 0 && !file_exists(display->node, "samsung,regulator-ratio");
	char line[256];
	bool fits;

	overlay_line(display, line, sizeof(line));
	fits = strlen(line) + strlen(",contrast=") + strlen(contrast) <= CONFIG_TXT_LINE_MAX;

	puts("# To keep it on a Raspberry Pi, in config.txt:");
	printf("%s%scontrast=%s\n", line, fits ? "," : "\ndtparam=", contrast);
	if (pin_ratio)
		printf("dtparam=ratio=%ld\n", ratio);
	puts("# On another board, in the display's device-tree node:");
	printf("#   samsung,contrast = <%s>;\n", contrast);
	if (pin_ratio)
		printf("#   samsung,regulator-ratio = <%ld>;\n", ratio);
}

static int conclude(const struct sweep *sweep)
{
	char value[16];

	if (sweep->state == CANCELLED)
		errx(EXIT_FAILURE, "cancelled; the contrast is %s again", original.contrast);

	if (sweep->state == ENDED) {
		warnx("the contrast is %s again; N below is the number that looked best",
		      original.contrast);
		print_lines(sweep->display, "N");
		return EXIT_SUCCESS;
	}

	*original.contrast = '\0';
	print_lines(sweep->display, format(value, sizeof(value), "%d", sweep->contrast));
	if (sweep->contrast < NEAR_THE_END || sweep->contrast > CONTRAST_MAX - NEAR_THE_END)
		warnx("that is at the end of the range: try the next %s \"ratio\" too",
		      sweep->contrast < NEAR_THE_END ? "lower" : "higher");

	return EXIT_SUCCESS;
}

static int calibrate(const struct request *request)
{
	struct sweep sweep = {
		.display = display_choose(request->display, NEED_CONTRAST),
		.highest = CONTRAST_MAX,
	};
	int signals = catch_stop_signals(), shown = -1;

	take_over(sweep.display);
	if (original.has_terminal)
		fputs("Space pauses, arrows or + and - adjust, Enter keeps, q cancels.\n", stderr);

	while (sweep.state == SWEEPING) {
		if (shown != sweep.contrast)
			apply(&sweep);
		shown = sweep.contrast;
		advance(&sweep, signals, request->delay_ms ?: DEFAULT_DELAY_MS);
	}
	if (isatty(STDERR_FILENO))
		fputc('\n', stderr);

	return conclude(&sweep);
}

const struct command calibrate_command = {
	.name = "calibrate",
	.synopsis = "calibrate [--delay=MS]",
	.summary = "sweep the contrast, and print the overlay line that keeps the best",
	.help = "Show the test card and sweep the contrast from 0 to 63, or to the highest safe\n"
		"one. Space pauses, the arrows or + and - adjust, q cancels. Enter keeps the\n"
		"value until the next boot, and prints the lines that keep it for good.\n\n"
		"  -t, --delay=MS          the time for each step; 400 by default\n",
	.options = "t",
	.run = calibrate,
};
