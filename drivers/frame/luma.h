/* SPDX-License-Identifier: GPL-2.0 */
/* The brightness of eight adjacent pixels, one to a lane, in each format. */
#ifndef STNLCD_LUMA_H
#define STNLCD_LUMA_H

#include <linux/compiler.h>
#include <linux/math.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>

#include "lanes.h"

/* BT.601, in 256ths. They add up to one, so a gray keeps its value. */
#define STNLCD_LUMA_RED		77
#define STNLCD_LUMA_GREEN	150
#define STNLCD_LUMA_BLUE	29

#define STNLCD_BOTH_HALVES(half)	((half) * 0x0000000100000001ULL)

/*
 * Two XRGB8888 pixels to their rounded lumas, in lanes 3 and 7. The first product
 * weighs all bytes as green, and the second corrects that for red and blue. The
 * stray terms, X among them, add up to less than 16 bits below each sum.
 */
static __always_inline u64 stnlcd_luma_pair(u64 pair)
{
	unsigned long green = STNLCD_LUMA_GREEN << 8;
	unsigned long red_blue = (STNLCD_LUMA_BLUE << 16 | STNLCD_LUMA_RED) - green;
	u64 sum = STNLCD_BOTH_HALVES(0x00800000);

	/* Or the compiler turns one multiplication into four shifts and additions. */
	OPTIMIZER_HIDE_VAR(green);
	sum += pair * green + (pair & STNLCD_BOTH_HALVES(0x00ff00ff)) * red_blue;

	return sum & STNLCD_BOTH_HALVES(0xff000000);
}

/* Eight XRGB8888 pixels, loaded two at a time: lanes 0 to 3 get the even ones. */
static __always_inline u64 stnlcd_luma_even_odd(const u8 *pixels)
{
	u64 word = stnlcd_luma_pair(get_unaligned_le64(pixels));

	word = word >> 8 | stnlcd_luma_pair(get_unaligned_le64(pixels + 8));
	word = word >> 8 | stnlcd_luma_pair(get_unaligned_le64(pixels + 16));

	return word >> 8 | stnlcd_luma_pair(get_unaligned_le64(pixels + 24));
}

/* Pixels @i and @i + 4 as XRGB8888. RGB565 repeats its high bits, so white stays white. */
static __always_inline u64 stnlcd_rgb_pair(u32 format, const u8 *pixels, unsigned int i)
{
	u64 pair, red_blue, green;

	if (format == DRM_FORMAT_XRGB8888)
		return get_unaligned_le32(pixels + 4 * i) |
		       (u64)get_unaligned_le32(pixels + 4 * (i + 4)) << 32;

	pair = get_unaligned_le16(pixels + 2 * i) |
	       (u64)get_unaligned_le16(pixels + 2 * (i + 4)) << 32;
	red_blue = (pair << 8 | pair << 3) & STNLCD_BOTH_HALVES(0x00f800f8);
	green = pair << 5 & STNLCD_BOTH_HALVES(0x0000fc00);

	return red_blue | (red_blue >> 5 & STNLCD_BOTH_HALVES(0x00070007)) |
	       green | (green >> 6 & STNLCD_BOTH_HALVES(0x00000300));
}

static __always_inline u64 stnlcd_luma_rgb(u32 format, const u8 *pixels)
{
	return stnlcd_luma_pair(stnlcd_rgb_pair(format, pixels, 0)) >> 24 |
	       stnlcd_luma_pair(stnlcd_rgb_pair(format, pixels, 1)) >> 16 |
	       stnlcd_luma_pair(stnlcd_rgb_pair(format, pixels, 2)) >> 8 |
	       stnlcd_luma_pair(stnlcd_rgb_pair(format, pixels, 3));
}

/* R1 and R2, whose pixels have @bits bits and start at the top of a byte. */
static __always_inline u64 stnlcd_luma_packed(const u8 *line, unsigned int x, unsigned int count,
					      unsigned int bits)
{
	unsigned int first = x * bits, last = (x + count) * bits - 1, white = BIT(bits) - 1;
	unsigned int i;
	u64 word = 0;

	for (i = first / BITS_PER_BYTE; i <= last / BITS_PER_BYTE; i++)
		word = word << BITS_PER_BYTE | line[i];
	word = word >> (~last % BITS_PER_BYTE) << (STNLCD_LANES - count) * bits;

	/* Halve the string of pixels three times, the earlier half going to the lower lanes. */
	word &= BIT(8 * bits) - 1;
	word = (word >> 4 * bits | word << 32) & STNLCD_BOTH_HALVES(BIT(4 * bits) - 1);
	word = (word >> 2 * bits | word << 16) & (BIT(2 * bits) - 1) * 0x0001000100010001ULL;
	word = (word >> bits | word << 8) & STNLCD_EACH_LANE(white);

	return word * (U8_MAX / white);
}

/* Formats of @size whole bytes a pixel. */
static __always_inline u64 stnlcd_luma_bytes(u32 format, const u8 *line, unsigned int x,
					     unsigned int count, unsigned int size)
{
	const u8 *pixels = line + x * size;
	u8 padded[STNLCD_LANES * sizeof(u32)];

	if (count < STNLCD_LANES) {
		memcpy_and_pad(padded, sizeof(padded), pixels, count * size, 0);
		pixels = padded;
	}

	return format == DRM_FORMAT_R8 ? get_unaligned_le64(pixels) :
					 stnlcd_luma_rgb(format, pixels);
}

/* Reads no more than the @count pixels from column @x of @line. Other lanes are 0. */
static __always_inline u64 stnlcd_luma(u32 format, const u8 *line, unsigned int x,
				       unsigned int count)
{
	switch (format) {
	case DRM_FORMAT_R1:
		return stnlcd_luma_packed(line, x, count, 1);
	case DRM_FORMAT_R2:
		return stnlcd_luma_packed(line, x, count, 2);
	case DRM_FORMAT_R8:
		return stnlcd_luma_bytes(DRM_FORMAT_R8, line, x, count, 1);
	case DRM_FORMAT_RGB565:
		return stnlcd_luma_bytes(DRM_FORMAT_RGB565, line, x, count, 2);
	default:
		return stnlcd_luma_bytes(DRM_FORMAT_XRGB8888, line, x, count, 4);
	}
}

#endif
