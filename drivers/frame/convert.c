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

/* The arguments of stnlcd_convert(), and row_thresholds() for each row of the pattern. */
struct conversion {
	struct stnlcd_picture *picture;
	const struct stnlcd_source *source;
	struct stnlcd_view view;
	bool gray;
	u64 thresholds[TILE];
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

/* The source row that becomes row @i of a tile. */
static unsigned int tile_row(const struct extent *y, unsigned int i)
{
	return y->from + (y->reversed ? y->size - 1 - i : i);
}

static const u8 *source_line(const struct stnlcd_source *source, unsigned int row)
{
	return source->pixels + (size_t)(source->y + row) * source->pitch;
}

static u64 tile_thresholds(const struct conversion *job, const struct extent *x, unsigned int row)
{
	return ror64(job->thresholds[row % TILE], x->from * BITS_PER_BYTE);
}

static struct tile read_tile(const struct conversion *job, const struct extent *x,
			     const struct extent *y)
{
	const struct stnlcd_source *source = job->source;
	struct tile tile = {};
	unsigned int i;

	for (i = 0; i < y->size; i++) {
		unsigned int row = tile_row(y, i);
		u64 luma = stnlcd_luma(source->format, source_line(source, row),
				       source->x + x->from, x->size);

		push_row(&tile, luma, tile_thresholds(job, x, row), job->gray);
	}
	tile.high >>= TILE - y->size;
	tile.low >>= TILE - y->size;

	return tile;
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

static __always_inline u64 orient(u64 plane, const struct stnlcd_view *view, const struct extent *x)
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

/* The even lanes of @word, then its odd ones. */
static u64 deinterleave(u64 word)
{
	word = swap_bits(word, 0x0000ff000000ff00ULL, 8);

	return swap_bits(word, 0x00000000ffff0000ULL, 16);
}

static u8 *tile_bytes(struct stnlcd_picture *picture, unsigned int column, unsigned int row)
{
	return picture->pages +
	       (row / STNLCD_PAGE_ROWS * picture->width + round_down(column, TILE)) * picture->bpp;
}

static void merge(u8 *bytes, u64 word, u64 mask)
{
	put_unaligned_le64((get_unaligned_le64(bytes) & ~mask) | (word & mask), bytes);
}

/* Writes whole words on the picture's grid, so that it needs no room after its last. */
static void write_tile(struct stnlcd_picture *picture, struct tile tile,
		       const struct extent *columns, const struct extent *rows)
{
	unsigned int shift = columns->to % TILE * BITS_PER_BYTE + rows->to % STNLCD_PAGE_ROWS;
	u8 *bytes = tile_bytes(picture, columns->to, rows->to);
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

static void convert_tile(const struct conversion *job, const struct extent *x,
			 const struct extent *y)
{
	struct tile tile = read_tile(job, x, y);

	tile.high = orient(tile.high, &job->view, x);
	tile.low = orient(tile.low, &job->view, x);
	if (job->view.transpose)
		write_tile(job->picture, tile, y, x);
	else
		write_tile(job->picture, tile, x, y);
}

/*
 * The usual case, with all that its tiles share taken out of the loop: @count
 * whole tiles of XRGB8888, from @first to the right.
 */
static __always_inline void convert_strip(const struct conversion *job, const struct extent *first,
					  const struct extent *y, unsigned int count, bool gray)
{
	const struct extent x = { .size = TILE, .reversed = first->reversed };
	const struct stnlcd_source *source = job->source;
	const struct stnlcd_view view = job->view;
	const u8 *pixels = source_line(source, tile_row(y, 0)) +
			   (source->x + first->from) * sizeof(u32);
	ptrdiff_t down = y->reversed ? -(ptrdiff_t)source->pitch : source->pitch;
	ptrdiff_t across = (view.transpose ? job->picture->width : TILE) * job->picture->bpp;
	u8 *bytes = view.transpose ? tile_bytes(job->picture, y->to, first->to) :
				     tile_bytes(job->picture, first->to, y->to);
	u64 thresholds[TILE];
	unsigned int i;

	for (i = 0; i < TILE; i++)
		thresholds[i] = deinterleave(tile_thresholds(job, first, tile_row(y, i)));

	for (; count--; pixels += TILE * sizeof(u32), bytes += x.reversed ? -across : across) {
		struct tile tile = {};
		u64 high, low;

#pragma GCC unroll 8
		for (i = 0; i < TILE; i++)
			push_row(&tile, stnlcd_luma_even_odd(pixels + (int)i * down), thresholds[i],
				 gray);

		low = orient(interleave(tile.low, tile.low >> 32), &view, &x);
		if (!gray) {
			put_unaligned_le64(low, bytes);
			continue;
		}

		high = orient(interleave(tile.high, tile.high >> 32), &view, &x);
		put_unaligned_le64(interleave(high, low), bytes);
		put_unaligned_le64(interleave(high >> 32, low >> 32), bytes + STNLCD_LANES);
	}
}

/* Converts from tile @x on, and leaves @x at the last tile that is done. */
static void convert_tiles(const struct conversion *job, struct extent *x, const struct extent *y,
			  unsigned int end)
{
	unsigned int count = (end - x->from) / TILE;

	if (job->source->format != DRM_FORMAT_XRGB8888 || x->size != TILE || y->size != TILE) {
		convert_tile(job, x, y);
		return;
	}

	if (job->gray)
		convert_strip(job, x, y, count, true);
	else
		convert_strip(job, x, y, count, false);
	x->from += (count - 1) * TILE;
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
	struct conversion job = {
		.picture = picture,
		.source = source,
		.view = *view,
		.gray = picture->bpp == 2,
	};
	unsigned int i;

	for (i = 0; i < TILE; i++)
		job.thresholds[i] = row_thresholds(view, job.gray, i);

	while (next_extent(&y, clip->y2, source->height)) {
		struct extent x = {
			.from = clip->x1,
			.reversed = view->transpose ? view->flip_y : view->flip_x,
		};

		while (next_extent(&x, clip->x2, source->width))
			convert_tiles(&job, &x, &y, clip->x2);
	}
}
EXPORT_SYMBOL_GPL(stnlcd_convert);
