// SPDX-License-Identifier: GPL-2.0
/* stnlcd setup */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/fbcon.h"
#include "image/draw.h"
#include "setup/glass.h"
#include "setup/keep.h"
#include "setup/keys.h"
#include "setup/testcard.h"
#include "setup/trial.h"

#define ARROW_PITCH	16
#define ARROW_SHAFT	6
#define ARROW_HEAD	5

/* Fewer rows than this are mostly on an ST7565 that is strapped for a lower duty. */
#define ST7565_FULL_ROWS	55

struct setup {
	const struct display *display;
	struct glass glass;
	bool has_drive;
	struct drive drive;
	bool inverted;
};

static void say(const char *text)
{
	fprintf(stderr, "\n\n%s\n", text);
}

/* Gives up if the user does, or cannot be asked. */
static int ask(const char *prompt)
{
	int key = KEY_QUIT;

	if (fprintf(stderr, isatty(STDERR_FILENO) ? "\r\033[K  %s> " : "  %s>\n", prompt) > 0)
		key = keys_wait(-1);
	if (key == KEY_QUIT || key == KEY_END_OF_INPUT) {
		fputc('\n', stderr);
		errx(EXIT_FAILURE, "cancelled; everything is as it was");
	}

	return key;
}

static bool ask_whether(const char *question)
{
	int key;

	say(question);
	do
		key = ask("y or n");
	while (key != 'y' && key != 'n');
	fputc(key, stderr);

	return key == 'y';
}

static bool is_arrow(int key)
{
	return key >= KEY_UP && key <= KEY_LEFT;
}

static enum direction direction_of(int arrow)
{
	return arrow == KEY_LEFT || arrow == KEY_RIGHT ? ACROSS : DOWN;
}

static void show_card(struct setup *setup)
{
	struct image card = glass_canvas(&setup->glass);

	testcard_draw(&card, setup->display, NULL);
	glass_show(&setup->glass, &card);
	image_free(&card);
}

static void draw_arrow(struct image *picture, int left, int top, enum direction direction)
{
	for (int along = 0; along < ARROW_SHAFT + ARROW_HEAD; along++) {
		int half = along < ARROW_SHAFT ? 1 : ARROW_SHAFT + ARROW_HEAD - 1 - along;
		int side = ARROW_HEAD - half;

		if (direction == ACROSS)
			draw_box(picture, left + along, top + side, 1, 2 * half + 1, BLACK);
		else
			draw_box(picture, left + side, top + along, 2 * half + 1, 1, BLACK);
	}
}

/* They are all over, since any part of the picture may still be off the glass. */
static void show_arrows(struct setup *setup, enum direction direction)
{
	struct image picture = glass_canvas(&setup->glass);

	for (unsigned int top = 2; top < picture.height; top += ARROW_PITCH)
		for (unsigned int left = 2; left < picture.width; left += ARROW_PITCH)
			draw_arrow(&picture, left, top, direction);
	glass_show(&setup->glass, &picture);
	image_free(&picture);
}

/* These two return why nothing changed, or "". */
static const char *next_bias(struct setup *setup)
{
	struct drive drive = setup->drive;

	do
		drive.bias = drive.bias > BIAS_MIN ? drive.bias - 1 : BIAS_MAX;
	while (drive.bias != setup->drive.bias && !trial_set_drive(&drive));

	if (drive.bias == setup->drive.bias)
		return " (no other is safe)";
	setup->drive = drive;

	return "";
}

static const char *step_drive(struct setup *setup, int key)
{
	struct drive drive = setup->drive;

	drive.ratio += (key == KEY_UP) - (key == KEY_DOWN);
	drive.contrast += (key == KEY_RIGHT || key == '+') - (key == KEY_LEFT || key == '-');

	if (drive.ratio < 0 || drive.ratio > RATIO_MAX || drive.contrast < 0 ||
	    drive.contrast > CONTRAST_MAX)
		return " (the end of the range)";
	if (!trial_set_drive(&drive))
		return " (more is not safe)";
	setup->drive = drive;

	return "";
}

static void find_contrast(struct setup *setup)
{
	const struct drive *drive = &setup->drive;
	const char *remark = "";
	char prompt[128];
	int key;

	show_card(setup);
	if (!setup->has_drive) {
		say("Contrast: turn the potentiometer on the display's board until a test card\n"
		    "shows clearly, even if it is mirrored or shifted.");
		while (ask("Enter goes on") != '\n')
			;
		return;
	}

	say("Contrast: make the test card show clearly, even if it is mirrored or shifted.\n"
	    "Up and Down take big steps, Right and Left small ones, and b tries another bias.\n"
	    "Go up if the glass is empty or faint, and down if it is all filled in.");
	if (drive_is_unknown(setup->display))
		fputs("Parts on the board set V0, so it can only go down from here. To go higher,\n"
		      "measure V0 while you use \"stnlcd set\".\n", stderr);

	while ((key = ask(format(prompt, sizeof(prompt),
				 "ratio %d, contrast %d, bias 1/%d%s; Enter goes on",
				 drive->ratio, drive->contrast, drive->bias, remark))) != '\n')
		remark = key == 'b' ? next_bias(setup) : step_drive(setup, key);
}

static int ask_about_arrows(struct setup *setup, enum direction direction, const char *question)
{
	int key;

	show_arrows(setup, direction);
	say(question);
	do
		key = ask("press that arrow key");
	while (!is_arrow(key));

	return key;
}

static void find_mirroring(struct setup *setup)
{
	static const char again[] = "Which way do the arrows point now?";
	int key = ask_about_arrows(setup, ACROSS,
				   "Mirroring: hold the display as it will be mounted.\n"
				   "Which way do the arrows point?");

	while (direction_of(key) != ACROSS) {
		glass_turn(&setup->glass);
		key = ask_about_arrows(setup, ACROSS, again);
	}
	if (key == KEY_LEFT)
		glass_mirror(&setup->glass, ACROSS);

	do
		key = ask_about_arrows(setup, DOWN, again);
	while (direction_of(key) != DOWN);
	if (key == KEY_UP)
		glass_mirror(&setup->glass, DOWN);
}

static void find_corner(struct setup *setup, enum corner corner, const char *task)
{
	const struct geometry *found = &setup->glass.found;
	char prompt[128];
	int key;

	glass_choose_corner(&setup->glass, corner);
	say(task);
	do {
		show_card(setup);
		key = ask(format(prompt, sizeof(prompt),
				 "%dx%d from SEG%d and COM%d; Enter goes on",
				 found->size[SEG], found->size[COM], found->first[SEG],
				 found->first[COM]));
		if (is_arrow(key))
			glass_move_corner(&setup->glass, direction_of(key),
					  key == KEY_RIGHT || key == KEY_DOWN ? 1 : -1);
	} while (key != '\n');
}

static void find_place(struct setup *setup)
{
	find_corner(setup, TOP_LEFT,
		    "Offsets: with the arrow keys, move the card's filled corner into the top left\n"
		    "corner of the glass, so that the frame's left and top sides only just show.\n"
		    "If one is missing, go right or down.");
	find_corner(setup, BOTTOM_RIGHT,
		    "Size: now move the frame's bottom right corner into that of the glass.\n"
		    "If the right or the bottom side is missing, go left or up.");
	glass_choose_corner(&setup->glass, TOP_LEFT);
	show_card(setup);
	if (!glass_is_covered(&setup->glass))
		say("The glass is larger than its node says: only part of the card can show yet.");
}

static void find_polarity(struct setup *setup)
{
	if (ask_whether("Polarity: are the words dark, on a light ground?"))
		return;

	setup->inverted = !setup->inverted;
	trial_set("invert", setup->inverted);
}

static void print_lines(const struct setup *setup)
{
	const struct glass *glass = &setup->glass;
	const struct geometry *found = &glass->found;
	bool negative = file_exists(setup->display->node, "samsung,negative") != setup->inverted;
	struct drive drive = drive_for_rows(setup->display, setup->drive, glass->live.size[COM],
					    found->size[COM]);
	const struct setting settings[] = {
		{ SETTING_WIDTH, found->size[SEG], glass->pins[SEG] },
		{ SETTING_HEIGHT, found->size[COM],
		  glass->duty == ST7565_FULL_DUTY ? glass->pins[COM] : NO_DEFAULT },
		{ SETTING_DUTY, glass->duty, ST7565_FULL_DUTY },
		{ SETTING_X_OFFSET, found->first[SEG], 0 },
		{ SETTING_Y_OFFSET, found->first[COM], 0 },
		{ SETTING_ROTATION, found->rotation, 0 },
		{ SETTING_FLIP_HORIZONTAL, found->flip[SEG], false },
		{ SETTING_FLIP_VERTICAL, found->flip[COM], false },
		{ SETTING_NEGATIVE, negative, false },
		/* Only for chips that have them */
		{ SETTING_CONTRAST, drive.contrast, NO_DEFAULT },
		{ SETTING_RATIO, drive.ratio, NO_DEFAULT },
		{ SETTING_BIAS, drive.bias, NO_DEFAULT },
	};

	keep_print(setup->display, settings, ARRAY_SIZE(settings) - (setup->has_drive ? 0 : 3));
}

static void conclude(const struct setup *setup)
{
	const struct glass *glass = &setup->glass;
	int rows = glass->found.size[COM];

	fputs("\n\n", stderr);
	print_lines(setup);
	trial_keep();

	if (glass_is_live(glass))
		warnx("it stays right until the next boot; \"sudo stnlcd save\" keeps it too");
	else
		warnx("programs get the new size or rotation only by these lines, after a reboot");

	if (glass->wraps && rows < ST7565_FULL_ROWS)
		warnx("with %d rows, it probably needs a lower \"duty\": see setup.md", rows);
	else if (rows != glass->live.size[COM] && setup->has_drive)
		warnx("if the contrast is off at the new height, run \"stnlcd calibrate\"");
}

static __noreturn void refuse_characters(const struct display *display)
{
	errx(EXIT_NO_DISPLAY,
	     "%s is a character display, which has no settings to find.\n"
	     "Run \"stnlcd testcard\", and turn the potentiometer on its board until a ruler\n"
	     "shows. If a row does not run from A to a, B to b and so on, give its overlay\n"
	     "another width= or height=, or split-line.", display->name);
}

static const struct display *choose_display(const char *wanted)
{
	const struct display *all, *display;
	size_t count = displays_find(wanted, &all), with_text = 0;

	for (size_t i = 0; i < count; i++)
		with_text += *all[i].text != '\0';
	if (count && with_text == count)
		refuse_characters(all);

	display = display_choose(wanted, NEED_PIXELS);
	if (*display->text)
		refuse_characters(display);
	if (!file_exists(display->sysfs, "x_offset"))
		errx(EXIT_FAILURE, "the driver of %s is older than this command: reboot",
		     display->name);
	if (fbcon_draws_on(display))
		errx(EXIT_FAILURE,
		     "the console would blot the card; first run: sudo stnlcd -d %s console off",
		     display->name);

	return display;
}

static int run_setup(const struct request *request)
{
	const struct display *display = choose_display(request->display);
	struct setup setup = {
		.display = display,
		.has_drive = file_exists(display->sysfs, "contrast"),
		.inverted = file_says(display->sysfs, "invert", "1"),
	};

	keys_start();
	trial_start(display);
	if (setup.has_drive)
		setup.drive = drive_read(display);
	setup.glass = glass_open(display);

	/* Some glass shows nothing without its light. */
	if (file_says(display->sysfs, "backlight", "0"))
		trial_set("backlight", file_read_number(display->sysfs, "max_backlight", 1));

	fprintf(stderr, "Setting up %s (%s). At any time, q puts everything back.\n"
		"If nothing ever shows, quit and run \"stnlcd doctor\".",
		display->name, display->chip->name);
	do {
		find_contrast(&setup);
		find_mirroring(&setup);
		find_place(&setup);
		find_polarity(&setup);
	} while (!ask_whether("Is the card right, with its filled corner at the top left and\n"
			      "words that you can read? If not, we go through it again."));

	conclude(&setup);

	return EXIT_SUCCESS;
}

const struct command setup_command = {
	.name = "setup",
	.synopsis = "setup",
	.summary = "find the contrast, mirroring, offsets and polarity of a new display",
	.help = "Lead from an unknown panel to a right picture, by keys and questions about the\n"
		"test card. It ends with the overlay lines, and the device-tree properties, that\n"
		"keep the result. If you quit with q or interrupt it, it puts everything back.\n",
	.run = run_setup,
};
