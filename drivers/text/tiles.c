// SPDX-License-Identifier: GPL-2.0
/*
 * Showing a picture through a few glyphs.
 *
 * If there are too few, each cell shows the glyph that leaves the fewest wrong
 * dots. Choosing those glyphs is the k-medoids problem. Starting from the
 * glyphs that are loaded, the best swap of a glyph for a tile is made until
 * none helps.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "grid.h"
#include "slots.h"
#include "tiles.h"

/* The loaded glyphs stay until a swap would put more dots right than this. */
#define STNLCD_TILES_INERTIA	8

/**
 * struct stnlcd_match - how well the glyphs fit a tile
 * @slot: of the nearest glyph; -1 for a blank cell
 * @error: the wrong dots that it leaves
 * @second_error: those that the next nearest would
 */
struct stnlcd_match {
	s8 slot;
	u8 error;
	u8 second_error;
};

/**
 * struct stnlcd_swap - a change to the glyphs
 * @slot: the one to change
 * @glyph: what it becomes
 * @gain: how many dots that puts right
 */
struct stnlcd_swap {
	unsigned int slot;
	u64 glyph;
	int gain;
};

void stnlcd_tiles_cut(u64 *tiles, const struct stnlcd_picture *picture)
{
	const u8 *column = picture->pages;
	const u8 *end = column + picture->width * picture->height / STNLCD_GLYPH_HEIGHT;
	unsigned int x, row;

	for (; column < end; tiles++) {
		*tiles = 0;
		for (x = 0; x < STNLCD_GLYPH_WIDTH; x++, column++) {
			*tiles <<= 1;
			for (row = 0; row < STNLCD_GLYPH_HEIGHT; row++)
				*tiles |= stnlcd_glyph_from_row(*column >> row & 1, row);
		}
	}
}

static struct stnlcd_match stnlcd_tiles_match(const u64 *glyphs, unsigned long slots, u64 tile)
{
	struct stnlcd_match match = { -1, hweight64(tile), hweight64(tile) };
	unsigned int slot;

	for_each_set_bit(slot, &slots, STNLCD_SLOTS) {
		u8 error = hweight64(glyphs[slot] ^ tile);

		if (error < match.error)
			match = (struct stnlcd_match){ slot, error, match.error };
		else
			match.second_error = min(match.second_error, error);
	}

	return match;
}

int stnlcd_tiles_nearest(const u64 *glyphs, unsigned long slots, u64 tile)
{
	return stnlcd_tiles_match(glyphs, slots, tile).slot;
}

static bool stnlcd_tiles_fit_exactly(u64 *glyphs, unsigned long slots, const u64 *tiles,
				     unsigned int count)
{
	u64 distinct[STNLCD_SLOTS];
	unsigned int found = 0, i;

	for (i = 0; i < count; i++) {
		if (!tiles[i] || stnlcd_slots_find(distinct, BIT(found) - 1, tiles[i]) >= 0)
			continue;
		if (found == hweight_long(slots))
			return false;
		distinct[found++] = tiles[i];
	}

	stnlcd_slots_load(glyphs, slots, distinct, found);

	return true;
}

static struct stnlcd_swap stnlcd_tiles_best_swap(const u64 *glyphs, unsigned long slots,
						 const u64 *tiles, unsigned int count)
{
	struct stnlcd_match matches[STNLCD_BANK_CELLS];
	struct stnlcd_swap best = {};
	unsigned int candidate, slot, i;

	for (i = 0; i < count; i++)
		matches[i] = stnlcd_tiles_match(glyphs, slots, tiles[i]);

	for (candidate = 0; candidate < count; candidate++) {
		/* What adding it gains, and what giving up each glyph would then lose. */
		int gain = 0, loss[STNLCD_SLOTS] = {};

		for (i = 0; i < count; i++) {
			const struct stnlcd_match *match = &matches[i];
			u8 error = hweight64(tiles[candidate] ^ tiles[i]);
			u8 added = min(error, match->error);

			gain += match->error - added;
			if (match->slot >= 0)
				loss[match->slot] += min(error, match->second_error) - added;
		}

		for_each_set_bit(slot, &slots, STNLCD_SLOTS) {
			if (gain - loss[slot] <= best.gain)
				continue;
			best = (struct stnlcd_swap){ slot, tiles[candidate], gain - loss[slot] };
		}
	}

	return best;
}

static bool stnlcd_tiles_use_all(const u64 *glyphs, unsigned long slots, const u64 *tiles,
				 unsigned int count)
{
	unsigned long used = 0;

	while (count--) {
		int slot = stnlcd_tiles_nearest(glyphs, slots, *tiles++);

		if (slot >= 0)
			used |= BIT(slot);
	}

	return used == slots;
}

void stnlcd_tiles_fit(u64 *glyphs, unsigned long slots, const u64 *tiles, unsigned int count)
{
	struct stnlcd_swap swap;

	if (stnlcd_tiles_fit_exactly(glyphs, slots, tiles, count))
		return;

	swap = stnlcd_tiles_best_swap(glyphs, slots, tiles, count);
	if (swap.gain <= STNLCD_TILES_INERTIA && stnlcd_tiles_use_all(glyphs, slots, tiles, count))
		return;

	/* Each round leaves fewer wrong dots, so this ends. */
	while (swap.gain) {
		glyphs[swap.slot] = swap.glyph;
		swap = stnlcd_tiles_best_swap(glyphs, slots, tiles, count);
	}
}
