// SPDX-License-Identifier: GPL-2.0
/* stnlcd console */
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/console.h"
#include "device/fbcon.h"
#include "typeset/program.h"

static long font_size;

static const struct command_option options[] = {
	{ 'S', "font-size", "PIXELS", "the height of a line, from 6 to 32; 8 by default",
	  .number = &font_size, .min = FONT_MIN_HEIGHT, .max = FONT_MAX_HEIGHT },
	{}
};

static int run(const struct request *request)
{
	const char *word = request->args[0];
	const struct console_choice choice = { word && !strcmp(word, "on"), font_size };
	const struct display *display;

	if (word && !choice.on && strcmp(word, "off"))
		errx(EXIT_USAGE, "console takes on or off, not \"%s\"", word);
	if (font_size && !choice.on)
		errx(EXIT_USAGE, "--font-size goes with \"console on\"");

	display = display_choose(request->display, NEED_PIXELS);
	if (access(display->fb, R_OK))
		fail_on(display->fb);

	if (word)
		console_apply(display, &choice);
	else
		puts(fbcon_draws_on(display) ? "on" : "off");
	if (choice.on)
		display_confirm(display);

	return EXIT_SUCCESS;
}

const struct command console_command = {
	.name = "console",
	.synopsis = "console [on [--font-size=PIXELS] | off]",
	.summary = "put the Linux console on the display, or take it off",
	.help = "\"on\" brings the console here, with small dark letters on clear glass.\n"
		"\"off\" frees the display. Both need root, and last until the next boot, unless\n"
		"\"stnlcd save\" keeps them. With neither, print which it is.\n",
	.options = options,
	.max_args = 1,
	.run = run,
};
