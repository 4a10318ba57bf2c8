// SPDX-License-Identifier: GPL-2.0
/*
 * Framebuffer pixels to pages, in one pass over tiles of 8 x 8 pixels.
 *
 * A row of a tile becomes one word of brightnesses, which is compared with a
 * word of thresholds. The answers pile up in the lanes row by row, and so leave
 * each lane holding a column the way that the chips store it.
 */

#include <linux/bitops.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/string.h>
#include <linux/swab.h>

#include <drm/drm_fourcc.h>
#include <drm/drm_rect.h>

#include "convert.h"
#include "lanes.h"
#include "luma.h"

#define TILE		8
#define MONO_STEP	255
#define GRAY_STEP	85

/* Each plane has a lane for each column, and in it a bit for each row. */
struct tile {
	u64 high;
	u64 low;
};

/* A tile's extent along one axis of the source, and where the picture has it. */
struct extent {
	unsigned int from;
	unsigned int to;
	unsigned int size;
	bool reversed;
};

static const u8 bayer[TILE][TILE] = {
	{  0, 32,  8, 40,  2, 34, 10, 42 },
	{ 48, 16, 56, 24, 50, 18, 58, 26 },
	{ 12, 44,  4, 36, 14, 46,  6, 38 },
	{ 60, 28, 52, 20, 62, 30, 54, 22 },
	{  3, 35, 11, 43,  1, 33,  9, 41 },
	{ 51, 19, 59, 27, 49, 17, 57, 25 },
	{ 15, 47,  7, 39, 13, 45,  5, 37 },
	{ 63, 31, 55, 23, 61, 29, 53, 21 },
};

/* For source row @y, the least brightness that is not black. Exact levels never dither. */
static u64 row_thresholds(const struct stnlcd_view *view, bool gray, unsigned int y)
{
	unsigned int step = gray ? GRAY_STEP : MONO_STEP;
	u8 lanes[TILE];
	unsigned int x;

	if (!view->dither)
		return STNLCD_EACH_LANE(gray ? DIV_ROUND_UP(GRAY_STEP, 2) : view->threshold);

	for (x = 0; x < TILE; x++)
		lanes[x] = (2 * bayer[y][x] + 1) * step / (2 * TILE * TILE) + 1;

	return get_unaligned_le64(lanes);
}

/* The top bit of each lane tells if @a is below @b there: (~a + b) / 2 cannot overflow. */
static u64 lanes_below(u64 a, u64 b)
{
	return (~a & b) + ((~(a ^ b) >> 1) & ~STNLCD_LANE_TOPS);
}

/* Shifts a row in at the bottom of @tile. */
static __always_inline void push_row(struct tile *tile, u64 luma, u64 thresholds, bool gray)
{
	u64 low = lanes_below(luma, thresholds);

	if (gray) {
		u64 high = lanes_below(luma, thresholds + STNLCD_EACH_LANE(GRAY_STEP));

		/* Darkness is the number of thresholds missed: this is its parity. */
		low ^= high ^ lanes_below(luma, thresholds + STNLCD_EACH_LANE(2 * GRAY_STEP));
		tile->high = tile->high >> 1 | (high & STNLCD_LANE_TOPS);
	}
	tile->low = tile->low >> 1 | (low & STNLCD_LANE_TOPS);
}

static __always_inline struct tile read_tile(const struct stnlcd_source *source,
					     const u64 *thresholds, const struct extent *x,
					     const struct extent *y, u32 format,
					     unsigned int width, unsigned int height, bool gray)
{
	unsigned int row = y->reversed ? y->from + height - 1 : y->from;
	const u8 *line = source->pixels + (size_t)(source->y + row) * source->pitch;
	int step = y->reversed ? -1 : 1;
	struct tile tile = {};
	unsigned int i;

	for (i = 0; i < height; i++) {
		push_row(&tile, stnlcd_luma(format, line, source->x + x->from, width),
			 ror64(thresholds[row % TILE], x->from * BITS_PER_BYTE), gray);
		line += (ptrdiff_t)step * (ptrdiff_t)source->pitch;
		row += step;
	}
	tile.high >>= TILE - height;
	tile.low >>= TILE - height;

	return tile;
}

/* With the usual case spelled out, the compiler drops all of its decisions. */
static __always_inline struct tile get_tile(const struct stnlcd_source *source,
					    const u64 *thresholds, const struct extent *x,
					    const struct extent *y, bool gray)
{
	if (source->format != DRM_FORMAT_XRGB8888 || x->size != TILE || y->size != TILE)
		return read_tile(source, thresholds, x, y, source->format, x->size, y->size, gray);
	if (gray)
		return read_tile(source, thresholds, x, y, DRM_FORMAT_XRGB8888, TILE, TILE, true);

	return read_tile(source, thresholds, x, y, DRM_FORMAT_XRGB8888, TILE, TILE, false);
}

/* Swaps the bits of @mask with those @distance above them. */
static u64 swap_bits(u64 word, u64 mask, unsigned int distance)
{
	u64 differ = (word ^ word >> distance) & mask;

	return word ^ differ ^ differ << distance;
}

static u64 transpose(u64 plane)
{
	plane = swap_bits(plane, 0x00aa00aa00aa00aaULL, 7);
	plane = swap_bits(plane, 0x0000cccc0000ccccULL, 14);

	return swap_bits(plane, 0x00000000f0f0f0f0ULL, 28);
}

static u64 orient(u64 plane, const struct stnlcd_view *view, const struct extent *x)
{
	if (x->reversed)
		plane = swab64(plane) >> (TILE - x->size) * BITS_PER_BYTE;
	if (view->transpose)
		plane = transpose(plane);

	return view->invert ? ~plane : plane;
}

/* Alternates the lanes of @even and @odd. */
static u64 interleave(u32 even, u32 odd)
{
	u64 word = (u64)odd << 32 | even;

	word = swap_bits(word, 0x00000000ffff0000ULL, 16);

	return swap_bits(word, 0x0000ff000000ff00ULL, 8);
}

static void merge(u8 *bytes, u64 word, u64 mask)
{
	put_unaligned_le64((get_unaligned_le64(bytes) & ~mask) | (word & mask), bytes);
}

/* Writes whole words on the picture's grid, so that it needs no room after its last. */
static void write_tile(struct stnlcd_picture *picture, struct tile tile,
		       const struct extent *columns, const struct extent *rows)
{
	unsigned int page = rows->to / STNLCD_PAGE_ROWS, lane = columns->to % TILE;
	unsigned int shift = lane * BITS_PER_BYTE + rows->to % STNLCD_PAGE_ROWS;
	u8 *bytes = picture->pages + (page * picture->width + columns->to - lane) * picture->bpp;
	u64 mask = STNLCD_EACH_LANE(BIT(rows->size) - 1) & stnlcd_first_lanes(columns->size);
	u64 high = tile.high << shift, low = tile.low << shift;

	mask <<= shift;
	if (picture->bpp == 1) {
		merge(bytes, low, mask);
		return;
	}

	merge(bytes, interleave(high, low), interleave(mask, mask));
	if (mask >> 32)
		merge(bytes + STNLCD_LANES, interleave(high >> 32, low >> 32),
		      interleave(mask >> 32, mask >> 32));
}

/* Steps along an axis of @length pixels up to @end, cutting on the picture's grid. */
static bool next_extent(struct extent *extent, unsigned int end, unsigned int length)
{
	unsigned int from = extent->from + extent->size;

	if (from >= end)
		return false;

	extent->from = from;
	if (extent->reversed) {
		extent->size = min(end - from, (length - from - 1) % TILE + 1);
		extent->to = length - from - extent->size;
	} else {
		extent->size = min(end - from, TILE - from % TILE);
		extent->to = from;
	}

	return true;
}

void stnlcd_convert(struct stnlcd_picture *picture, const struct stnlcd_source *source,
		    const struct stnlcd_view *view, const struct drm_rect *clip)
{
	struct extent y = {
		.from = clip->y1,
		.reversed = view->transpose ? view->flip_x : view->flip_y,
	};
	bool gray = picture->bpp == 2;
	u64 thresholds[TILE];
	unsigned int i;

	for (i = 0; i < TILE; i++)
		thresholds[i] = row_thresholds(view, gray, i);

	while (next_extent(&y, clip->y2, source->height)) {
		struct extent x = {
			.from = clip->x1,
			.reversed = view->transpose ? view->flip_y : view->flip_x,
		};

		while (next_extent(&x, clip->x2, source->width)) {
			struct tile tile = get_tile(source, thresholds, &x, &y, gray);

			tile.high = orient(tile.high, view, &x);
			tile.low = orient(tile.low, view, &x);
			if (view->transpose)
				write_tile(picture, tile, &y, &x);
			else
				write_tile(picture, tile, &x, &y);
		}
	}
}
EXPORT_SYMBOL_GPL(stnlcd_convert);
