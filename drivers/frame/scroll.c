// SPDX-License-Identifier: GPL-2.0
/*
 * Finds the start lines that are worth planning for, from the content alone.
 *
 * Comparing the whole picture at every start line would take several times as
 * long as converting it. So all lines are tried on a few sample columns. They
 * are drawn where the picture has changed, in proportion to the change, because
 * only there can a scroll save anything. A poor sample costs bytes but never a
 * pixel: whichever line is chosen, the plan compares everything.
 */

#include <linux/limits.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "scroll.h"

#define TAKEN	U16_MAX

/* Adds neighbours into four 16-bit fields. The product has the sum of those at its top. */
static unsigned int sum_lanes(u64 word)
{
	word = (word & 0x00ff00ff00ff00ffULL) + (word >> 8 & 0x00ff00ff00ff00ffULL);

	return word * 0x0001000100010001ULL >> 48;
}

/* Returns the sum of the weights. */
static unsigned int weigh(struct stnlcd_scroll *scroll, const struct stnlcd_window *window,
			  unsigned int start_line)
{
	unsigned int page, at, width = window->width, total = 0;
	u8 *weights = scroll->weights;

	memset(scroll->weights, 0, sizeof(scroll->weights));
	for (page = 0; page < window->pages; page++) {
		struct stnlcd_wanted wanted = stnlcd_window_page(window, start_line, page);
		const u8 *shadow = window->shadow + page * window->pitch;

		if (!stnlcd_wanted_mask(&wanted))
			continue;

		for (at = 0; at < width; at += STNLCD_LANES) {
			u64 diff = stnlcd_wanted_diff(&wanted, shadow, at);

			/* Counts in eight weights at once; none can pass the number of pages. */
			if (diff)
				put_unaligned_le64(get_unaligned_le64(weights + at) +
						   stnlcd_nonzero_lanes(diff), weights + at);
		}
	}

	for (at = 0; at < width; at++)
		total += weights[at];

	return total;
}

static __always_inline void gather(u8 *samples, const u8 *page, const u8 *places)
{
	unsigned int i;

#pragma GCC unroll 16
	for (i = 0; i < STNLCD_SAMPLES; i++)
		samples[i] = page[places[i]];
}

/* Cuts the total weight into equal shares, and samples the middle of each. */
static void take_samples(struct stnlcd_scroll *scroll, const struct stnlcd_window *window,
			 unsigned int total)
{
	unsigned int picture_pages = DIV_ROUND_UP(window->rows, STNLCD_PAGE_ROWS);
	unsigned int sample, page, at = 0, passed = scroll->weights[0];
	u8 places[STNLCD_SAMPLES];

	for (sample = 0; sample < STNLCD_SAMPLES; sample++) {
		while (passed <= (2 * sample + 1) * total / (2 * STNLCD_SAMPLES))
			passed += scroll->weights[++at];
		places[sample] = at;
	}

	for (page = 0; page < picture_pages; page++)
		gather(scroll->picture[page], window->picture + page * window->width, places);
	for (page = 0; page < window->pages; page++)
		gather(scroll->shadow[page], window->shadow + page * window->pitch, places);
	memcpy(scroll->shadow[window->pages], scroll->shadow, window->pages * STNLCD_SAMPLES);
}

/* Counts the misses of the start lines that lie @shift rows below a page boundary. */
static void count_misses(struct stnlcd_scroll *scroll, const struct stnlcd_window *samples,
			 unsigned int shift)
{
	u64 misses[STNLCD_MAX_PAGES] = {};
	unsigned int page, first;

	for (page = 0; page < samples->pages; page++) {
		struct stnlcd_wanted wanted = stnlcd_window_page(samples, shift, page);
		u64 left = stnlcd_wanted_word(&wanted, 0);
		u64 right = stnlcd_wanted_word(&wanted, STNLCD_LANES);
		u64 mask = stnlcd_wanted_mask(&wanted);
		const u8 *shadow = scroll->shadow[page];

		if (!mask)
			continue;

		/* Each lane counts for two samples, so it stays within twice the pages. */
		for (first = 0; first < samples->pages; first++) {
			u64 has_left = get_unaligned_le64(shadow) & mask;
			u64 has_right = get_unaligned_le64(shadow + STNLCD_LANES) & mask;

			misses[first] += stnlcd_nonzero_lanes(has_left ^ left) +
					 stnlcd_nonzero_lanes(has_right ^ right);
			shadow += STNLCD_SAMPLES;
		}
	}

	for (first = 0; first < samples->pages; first++)
		scroll->misses[first * STNLCD_PAGE_ROWS + shift] = sum_lanes(misses[first]);
}

/* Rates all lines against @start_line. Returns false if that leaves nothing to send. */
bool stnlcd_scroll_survey(struct stnlcd_scroll *scroll, const struct stnlcd_window *window,
			  unsigned int start_line)
{
	const struct stnlcd_window samples = {
		.picture = (const u8 *)scroll->picture,
		.width = STNLCD_SAMPLES,
		.rows = window->rows,
		.pages = window->pages,
	};
	unsigned int taken = STNLCD_SAMPLES * DIV_ROUND_UP(window->rows, STNLCD_PAGE_ROWS);
	unsigned int shift, total = weigh(scroll, window, start_line);

	if (!total)
		return false;

	take_samples(scroll, window, total);
	for (shift = 0; shift < STNLCD_PAGE_ROWS; shift++)
		count_misses(scroll, &samples, shift);

	/* Among so many lines, some match a few samples even of noise. */
	scroll->bar = min_t(unsigned int, scroll->misses[start_line], taken - taken / 16);
	scroll->misses[start_line] = TAKEN;
	scroll->lines = window->pages * STNLCD_PAGE_ROWS;

	return true;
}

static int take_best(struct stnlcd_scroll *scroll, unsigned int step, unsigned int bar)
{
	unsigned int line;
	int best = -1;

	for (line = 0; line < scroll->lines; line += step) {
		if (scroll->misses[line] < bar) {
			bar = scroll->misses[line];
			best = line;
		}
	}
	if (best >= 0)
		scroll->misses[best] = TAKEN;

	return best;
}

/* The most promising line that has not been taken, or -1. */
int stnlcd_scroll_take_promising(struct stnlcd_scroll *scroll)
{
	return take_best(scroll, 1, scroll->bar);
}

/* The best page boundary that has not been taken, promising or not, or -1. */
int stnlcd_scroll_take_boundary(struct stnlcd_scroll *scroll)
{
	return take_best(scroll, STNLCD_PAGE_ROWS, TAKEN);
}
