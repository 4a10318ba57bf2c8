// SPDX-License-Identifier: GPL-2.0
/* stnlcd clear */
#include <stdlib.h>

#include "commands/command.h"
#include "device/framebuffer.h"

static int background;

static const struct command_option options[] = {
	{ 'b', "background", BACKGROUNDS, "the color of a display's pixels",
	  .choice = &background },
	{}
};

static int clear(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	struct image canvas;

	if (*display->text && !*display->fb) {
		display_print(display, "\f");
	} else {
		canvas = fbdev_canvas(display, background_color(background));
		fbdev_show(display, &canvas);
		image_free(&canvas);
	}
	display_confirm(display);

	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.synopsis = "clear [--background=COLOR]",
	.summary = "empty the display",
	.help = "Remove the text and the picture.\n",
	.options = options,
	.run = clear,
};
