/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_SCROLL_H
#define STNLCD_SCROLL_H

#include <linux/types.h>

#include "shadow.h"
#include "window.h"

#define STNLCD_SAMPLE_WORDS	2
#define STNLCD_SAMPLES		(STNLCD_SAMPLE_WORDS * STNLCD_LANES)

/**
 * struct stnlcd_scroll - the search for a better start line
 * @weights: for each byte of the picture's width, the pages in which it is wrong
 * @picture: the sampled bytes of each page of the picture
 * @shadow: the same of the shadow, twice over since the pages are a ring
 * @misses: for each start line, the samples that it leaves wrong
 * @lines: number of start lines
 * @bar: a line is promising if it has fewer misses
 */
struct stnlcd_scroll {
	u8 weights[STNLCD_MAX_PAGE_BYTES];
	u8 picture[STNLCD_MAX_PAGES][STNLCD_SAMPLES];
	u8 shadow[2 * STNLCD_MAX_PAGES][STNLCD_SAMPLES];
	u16 misses[STNLCD_MAX_PAGES * STNLCD_PAGE_ROWS];
	unsigned int lines;
	unsigned int bar;
};

bool stnlcd_scroll_survey(struct stnlcd_scroll *scroll, const struct stnlcd_window *window,
			  unsigned int start_line);
int stnlcd_scroll_take_promising(struct stnlcd_scroll *scroll);
int stnlcd_scroll_take_boundary(struct stnlcd_scroll *scroll);

#endif
