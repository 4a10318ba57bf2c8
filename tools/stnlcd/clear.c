// SPDX-License-Identifier: GPL-2.0
/* stnlcd clear */
#include <stdlib.h>

#include "command.h"
#include "framebuffer.h"

static int clear(const struct request *request)
{
	const struct display *display = display_choose(request->display, NEED_ANY);
	struct image canvas;

	if (*display->text && !*display->fb) {
		display_print(display, "\f");
		return EXIT_SUCCESS;
	}

	canvas = fbdev_canvas(display, request->background);
	fbdev_show(display, &canvas);
	image_free(&canvas);

	return EXIT_SUCCESS;
}

const struct command clear_command = {
	.name = "clear",
	.synopsis = "clear [--background=COLOR]",
	.summary = "empty the display",
	.help = "Remove the text and the picture.\n\n"
		"  -b, --background=COLOR  white (the default) or black, for a display's pixels\n",
	.options = "b",
	.run = clear,
};
