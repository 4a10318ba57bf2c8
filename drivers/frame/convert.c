// SPDX-License-Identifier: GPL-2.0
/*
 * Framebuffer pixels to pages, in tiles of 8 x 8 pixels on the picture's grid.
 *
 * A row of a tile becomes one word of brightnesses, which is compared with a
 * word of thresholds. The answers pile up in the lanes row by row, and so leave
 * each lane holding a column the way that the chips store it.
 *
 * That takes whole tiles of XRGB8888. Any other is copied into one first.
 */

#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/swab.h>

#include <drm/drm_rect.h>

#include "convert.h"
#include "lanes.h"
#include "luma.h"

#define TILE		8
#define MONO_STEP	255
#define GRAY_STEP	85

/**
 * struct conversion - a call of stnlcd_convert()
 * @picture: its argument
 * @source: its argument
 * @view: its argument
 * @reverse_x: the source's columns run against the picture's order
 * @reverse_y: its rows do
 * @thresholds: row_thresholds() for each row of a tile, in the picture's order
 */
struct conversion {
	struct stnlcd_picture *picture;
	const struct stnlcd_source *source;
	struct stnlcd_view view;
	bool reverse_x, reverse_y;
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

/* From source pixel @x, @y on, the least luma that is not black. Exact levels never dither. */
static u64 row_thresholds(const struct conversion *job, unsigned int x, unsigned int y)
{
	bool gray = job->picture->bpp == 2;
	unsigned int i, step = gray ? GRAY_STEP : MONO_STEP;
	u8 lanes[TILE];

	if (!job->view.dither)
		return STNLCD_EACH_LANE(gray ? DIV_ROUND_UP(GRAY_STEP, 2) : job->view.threshold);

	/* In the order of stnlcd_luma_even_odd() */
	for (i = 0; i < TILE; i++)
		lanes[i % 2 * TILE / 2 + i / 2] =
			(2 * bayer[y % TILE][(x + i) % TILE] + 1) * step / (2 * TILE * TILE) + 1;

	return get_unaligned_le64(lanes);
}

/*
 * The top bit of each lane tells if @a is below @b there, which is if ~a + b
 * carries. This is half of that sum: the bits that both have, and half of those
 * that only one has. So nothing spills into the next lane.
 */
static u64 lanes_below(u64 a, u64 b)
{
	return (~a & b) + ((~(a ^ b) >> 1) & ~STNLCD_LANE_TOPS);
}

/* Swaps the bits of @mask with those @distance above them, by flipping both where they differ. */
static u64 swap_bits(u64 word, u64 mask, unsigned int distance)
{
	u64 differ = (word ^ word >> distance) & mask;

	return word ^ differ ^ differ << distance;
}

/* Alternates the lanes of @even and @odd: abcdABCD, abABcdCD, aAbBcCdD. */
static u64 interleave(u32 even, u32 odd)
{
	u64 word = swap_bits((u64)odd << 32 | even, 0x00000000ffff0000ULL, 16);

	return swap_bits(word, 0x0000ff000000ff00ULL, 8);
}

/* Turns one bit of each pixel of a tile the way that the picture has it. */
static __always_inline u64 orient(const struct conversion *job, u64 bits)
{
	if (job->reverse_x)
		bits = swab64(bits);
	if (!job->view.transpose)
		return bits;

	/* Swaps the corners off the diagonal in each block of 2 x 2, then 4 x 4, then 8 x 8. */
	bits = swap_bits(bits, 0x00aa00aa00aa00aaULL, 7);
	bits = swap_bits(bits, 0x0000cccc0000ccccULL, 14);

	return swap_bits(bits, 0x00000000f0f0f0f0ULL, 28);
}

static __always_inline void convert_tile(const struct conversion *job, const u8 *pixels,
					 ptrdiff_t down, u8 *bytes, bool gray)
{
	u64 high = 0, low = 0, invert = job->view.invert ? U64_MAX : 0;
	unsigned int row;

#pragma GCC unroll 8
	for (row = 0; row < TILE; row++, pixels += down) {
		u64 luma = stnlcd_luma_even_odd(pixels), least = job->thresholds[row];
		u64 odd = lanes_below(luma, least);

		/* Darkness is how many thresholds are missed: if two are, and if an odd number. */
		if (gray) {
			u64 two = lanes_below(luma, least + STNLCD_EACH_LANE(GRAY_STEP));

			odd ^= two ^ lanes_below(luma, least + STNLCD_EACH_LANE(2 * GRAY_STEP));
			high = high >> 1 | (two & STNLCD_LANE_TOPS);
		}
		low = low >> 1 | (odd & STNLCD_LANE_TOPS);
	}

	/* The columns get their order back, and on gray glass two bytes each. */
	low = orient(job, interleave(low, low >> 32)) ^ invert;
	if (gray) {
		high = orient(job, interleave(high, high >> 32)) ^ invert;
		put_unaligned_le64(interleave(high, low), bytes);
		put_unaligned_le64(interleave(high >> 32, low >> 32), bytes + STNLCD_LANES);
	} else {
		put_unaligned_le64(low, bytes);
	}
}

/* @count tiles from @pixels to the right. Each depth has a loop of its own, for speed. */
static void convert_tiles(const struct conversion *job, const u8 *pixels, ptrdiff_t down, u8 *bytes,
			  unsigned int count)
{
	ptrdiff_t across = (job->view.transpose ? job->picture->width : TILE) * job->picture->bpp;

	if (job->reverse_x)
		across = -across;
	if (job->reverse_y) {
		pixels += (TILE - 1) * down;
		down = -down;
	}

	if (job->picture->bpp == 2)
		for (; count--; pixels += TILE * sizeof(u32), bytes += across)
			convert_tile(job, pixels, down, bytes, true);
	else
		for (; count--; pixels += TILE * sizeof(u32), bytes += across)
			convert_tile(job, pixels, down, bytes, false);
}

static const u8 *source_line(const struct stnlcd_source *source, unsigned int y)
{
	return source->pixels + (size_t)(source->y + y) * source->pitch;
}

/* Where the picture has the tile that starts at source pixel @x, @y. */
static u8 *tile_bytes(const struct conversion *job, int x, int y)
{
	unsigned int column = job->reverse_x ? job->source->width - TILE - x : x;
	unsigned int row = job->reverse_y ? job->source->height - TILE - y : y;
	const struct stnlcd_picture *picture = job->picture;

	if (job->view.transpose)
		swap(column, row);

	return picture->pages + (row / STNLCD_PAGE_ROWS * picture->width + column) * picture->bpp;
}

/* Converts what @clip covers of the tile at @x, @y, and touches nothing beyond that. */
static void convert_copy(const struct conversion *job, int x, int y, const struct drm_rect *clip)
{
	int left = max(clip->x1 - x, 0), right = min(clip->x2 - x, TILE), row, i;
	const struct stnlcd_source *source = job->source;
	u8 *bytes = tile_bytes(job, x, y), result[2 * TILE], rows = 0;
	unsigned int bpp = job->picture->bpp;
	__le32 copy[TILE][TILE] = {};
	u64 mask;

	for (row = max(clip->y1 - y, 0); row < min(clip->y2 - y, TILE); row++) {
		stnlcd_expand(&copy[row][left], source->format, source_line(source, y + row),
			      source->x + x + left, source->x + x + right);
		rows |= BIT(job->reverse_y ? TILE - 1 - row : row);
	}
	convert_tiles(job, (const u8 *)copy, sizeof(copy[0]), result, 1);

	mask = orient(job, STNLCD_EACH_LANE(rows) & GENMASK_ULL(8 * right - 1, 8 * left));
	for (i = 0; mask; i++) {
		bytes[i] = (bytes[i] & ~mask) | (result[i] & mask);
		if (bpp == 1 || i % 2)
			mask >>= BITS_PER_BYTE;
	}
}

/* Where the tile of pixel @at starts. A reversed axis has its grid from the far end. */
static int tile_start(int at, bool reversed, int length)
{
	return reversed ? length - round_up(length - at, TILE) : round_down(at, TILE);
}

void stnlcd_convert(struct stnlcd_picture *picture, const struct stnlcd_source *source,
		    const struct stnlcd_view *view, const struct drm_rect *clip)
{
	struct conversion job = {
		.picture = picture,
		.source = source,
		.view = *view,
		.reverse_x = view->transpose ? view->flip_y : view->flip_x,
		.reverse_y = view->transpose ? view->flip_x : view->flip_y,
	};
	int left = tile_start(clip->x1, job.reverse_x, source->width);
	int top = tile_start(clip->y1, job.reverse_y, source->height);
	int x, y, count;

	for (y = 0; y < TILE; y++)
		job.thresholds[y] = row_thresholds(&job, left,
						   top + (job.reverse_y ? TILE - 1 - y : y));

	for (y = top; y < clip->y2; y += TILE) {
		bool direct = source->format == DRM_FORMAT_XRGB8888 &&
			      y >= clip->y1 && y + TILE <= clip->y2;

		for (x = left; x < clip->x2; x += max(count, 1) * TILE) {
			count = direct && x >= clip->x1 ? (clip->x2 - x) / TILE : 0;
			if (count)
				convert_tiles(&job, source_line(source, y) + (source->x + x) * 4,
					      source->pitch, tile_bytes(&job, x, y), count);
			else
				convert_copy(&job, x, y, clip);
		}
	}
}
EXPORT_SYMBOL_GPL(stnlcd_convert);
