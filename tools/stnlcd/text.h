/* SPDX-License-Identifier: GPL-2.0 */
/* A page on a display of either kind. These functions exit on failure. */
#ifndef STNLCD_TEXT_H
#define STNLCD_TEXT_H

#include "command.h"
#include "font.h"
#include "framebuffer.h"
#include "page.h"

struct text_output {
	const struct request *request;
	const struct display *display;
	struct page page;
	bool started;

	/* On a graphic display */
	struct font *font;
	struct image canvas;
	struct fbdev fb;
};

/* Sets up an empty page of the display's size. The display does not change yet. */
void text_output_init(struct text_output *output, const struct request *request);
void text_output_show(struct text_output *output);

#endif
