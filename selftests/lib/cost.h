/* SPDX-License-Identifier: GPL-2.0 */
/* Bus time by the published cost model: what an update took, and what it had to. */
#ifndef SELFTESTS_COST_H
#define SELFTESTS_COST_H

#include <stdbool.h>

#include "../unit/kunit/frame_search.h"
#include "display.h"

/* What an SPI message takes besides its bytes */
#define COST_MESSAGE_NS	25000

struct search_chip cost_chip(const struct display *lcd);

/* Of the traffic since sim_clear() */
unsigned int cost_spent_ns(struct display *lcd);

/* Sets up a search for the cheapest way from @shown, which fills the chip, to @wanted. */
void cost_prepare_search(struct search *search, struct display *lcd, const struct picture *shown,
			 const struct picture *wanted);

/* The bytes of a page layout in which two pictures differ */
unsigned int cost_changed_bytes(const struct panel *panel, const struct picture *before,
				const struct picture *after);

/* 0 for white, up to the chip's darkest level */
unsigned int cost_darkness(const struct panel *panel, const struct picture *picture, int x, int y);

#endif
