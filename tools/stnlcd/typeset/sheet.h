/* SPDX-License-Identifier: GPL-2.0 */
/* Where a page is put down: on pixels or on cells. These functions exit on failure. */
#ifndef STNLCD_SHEET_H
#define STNLCD_SHEET_H

#include "typeset/font.h"
#include "typeset/page.h"
#include "typeset/program.h"

struct sheet {
	enum page_unit unit;
	int width, height;
	enum alignment align, valign;
	struct page page;

	/* For pixels */
	struct font *font;
	__u8 background;
};

/* Fits an empty page to the sheet. */
void sheet_init(struct sheet *sheet);
void sheet_print(const struct sheet *sheet);

#endif
