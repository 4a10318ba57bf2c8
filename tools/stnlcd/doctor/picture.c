// SPDX-License-Identifier: GPL-2.0
/* Why a display that is lit may not show what its owner expects. */
#include <string.h>

#include "device/fbcon.h"
#include "device/framebuffer.h"
#include "doctor/doctor.h"

static void examine_size(const struct display *display, const struct fbdev_state *fb)
{
	if (fb->width < fb->full_width || fb->height < fb->full_height) {
		problem("fbset or a program has cut the framebuffer short, to %ux%u of its %ux%u",
			fb->width, fb->height, fb->full_width, fb->full_height);
		cure("fbset -fb %s -xres %u -yres %u", display->fb, fb->full_width,
		     fb->full_height);
	} else if (fb->width < display->width || fb->height < display->height) {
		note("video= on the kernel's command line uses only %ux%u of the glass's %ux%u",
		     fb->width, fb->height, display->width, display->height);
	}
}

static bool has_text(const struct display *display)
{
	char text[1024];

	file_read_text(display->sysfs, "text", text, sizeof(text));

	return text[strspn(text, "\n ")];
}

static void note_emptiness(const struct display *display, const char *look)
{
	note("it is %s only because nothing has been drawn on it yet", look);
	cure("stnlcd -d %s testcard", display->name);
}

void examine_picture(const struct display *display)
{
	bool inverted = file_says(display->sysfs, "invert", "1");
	struct fbdev_state fb = {};

	if (fbdev_inspect(display, &fb))
		examine_size(display, &fb);

	if (inverted) {
		note("it is inverted: light and dark are swapped");
		cure("stnlcd -d %s set invert 0", display->name);
	}

	if (fbcon_draws_on(display)) {
		note("the console draws here, over any picture");
		cure("sudo stnlcd -d %s console off", display->name);
	} else if (*display->text) {
		if (!has_text(display) && (fb.black || !*display->fb))
			note_emptiness(display, "empty");
	} else if (fb.black) {
		note_emptiness(display, inverted ? "empty" : "black");
	}
}
