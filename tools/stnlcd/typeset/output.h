/* SPDX-License-Identifier: GPL-2.0 */
/* A page on a display of either kind. These functions exit on failure. */
#ifndef STNLCD_TEXT_H
#define STNLCD_TEXT_H

#include "device/framebuffer.h"
#include "typeset/font.h"
#include "typeset/page.h"

enum alignment {
	ALIGN_START,
	ALIGN_CENTER,
	ALIGN_END,
};

struct text_style {
	bool follow, truncate;
	int align, valign, background;
	const char *font;
	long font_size;		/* 0 if none was given */
};

struct text_output {
	const struct text_style *style;
	const struct display *display;
	struct page page;
	bool started;

	/* On a graphic display */
	struct font *font;
	struct image canvas;
	struct fbdev fb;
};

/* Sets up an empty page of the display's size. The display does not change yet. */
void text_output_init(struct text_output *output, const struct display *display,
		      const struct text_style *style);
void text_output_show(struct text_output *output);

#endif
