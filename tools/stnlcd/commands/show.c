// SPDX-License-Identifier: GPL-2.0
/* stnlcd show */
#include <stdlib.h>
#include <unistd.h>

#include "commands/command.h"
#include "device/framebuffer.h"
#include "helpers/helper.h"
#include "image/program.h"

static int scaling, background;
static bool no_dither;
static long delay_ms, loops;

static const struct command_option options[] = {
	{ 's', "scale", "fit|fill|none", "show all of it, fill the glass, or keep its size",
	  .choice = &scaling },
	{ 'n', "no-dither", NULL, "take the nearest gray, for line art", .flag = &no_dither },
	{ 'b', "background", BACKGROUNDS, "the color beside the picture, and behind it",
	  .choice = &background },
	{ 't', "delay", "MS", "the time of each frame, in place of its own",
	  .number = &delay_ms, .min = 1, .max = 60000 },
	{ 'L', "loops", "N", "how often a GIF plays, in place of its own count",
	  .number = &loops, .min = 1, .max = 65535 },
	{}
};

static int show(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_PIXELS);
	struct layout layout = fbdev_layout(display);
	const char *argv[PLAY_ARGC + 1] = {
		[1] = PLAY,
		[PLAY_FILE] = request->args[0],
		[PLAY_WIDTH] = DECIMAL(layout.width),
		[PLAY_HEIGHT] = DECIMAL(layout.height),
		[PLAY_LEVELS] = DECIMAL(display->levels),
		[PLAY_SCALING] = DECIMAL(scaling),
		/* Diffusion would give each cell of a character display a glyph of its own. */
		[PLAY_DITHER] = DECIMAL(!no_dither && !*display->text),
		[PLAY_BACKGROUND] = DECIMAL(background_color(background)),
		[PLAY_DELAY_MS] = DECIMAL(delay_ms),
		[PLAY_LOOPS] = DECIMAL(loops),
	};
	struct helper helper = helper_start(&image_helper, argv, STDIN_FILENO);

	fbdev_play(display, helper.output);
	helper_finish(&helper);
	display_confirm(display);

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.synopsis = "show [OPTION]... FILE",
	.summary = "put a picture on the display, where it stays, or play an animation",
	.help = "Show a PNG, JPEG, GIF, BMP, WebP or PNM file, or standard input for \"-\".\n"
		"An animated GIF plays, and so does a stream of PNM frames. Where an option\n"
		"offers a choice, the first is the default.\n",
	.options = options,
	.min_args = 1,
	.max_args = 1,
	.run = show,
};
