/* SPDX-License-Identifier: GPL-2.0 */
/* The brightness of eight adjacent pixels, one to a lane, in each format. */
#ifndef STNLCD_LUMA_H
#define STNLCD_LUMA_H

#include <linux/compiler.h>

#include <drm/drm_fourcc.h>

#include "lanes.h"

/* BT.601, in 256ths. They add up to one, so a gray keeps its value. */
#define STNLCD_LUMA_RED		77
#define STNLCD_LUMA_GREEN	150
#define STNLCD_LUMA_BLUE	29

#define STNLCD_BOTH_HALVES(half)	((half) * 0x0000000100000001ULL)

/*
 * Two XRGB8888 pixels to their rounded lumas, in lanes 3 and 7. Each factor
 * moves a colour to bit 16 of its half as it weighs it, so the sum forms there.
 * The first product weighs all bytes as green, which saves a mask; the second
 * takes that back for red and blue. What lands below bit 16, X included, is at
 * most 255 * 256, and so never carries into the sum.
 */
static __always_inline u64 stnlcd_luma_pair(u64 pair)
{
	unsigned long green = STNLCD_LUMA_GREEN << 8;
	unsigned long red_blue = (STNLCD_LUMA_BLUE << 16 | STNLCD_LUMA_RED) - green;
	u64 sum = STNLCD_BOTH_HALVES(128 << 16);

	/* Or the compiler turns one multiplication into four shifts and additions. */
	OPTIMIZER_HIDE_VAR(green);
	sum += pair * green + (pair & STNLCD_BOTH_HALVES(0x00ff00ff)) * red_blue;

	return sum & STNLCD_BOTH_HALVES(0xff000000);
}

/* Two RGB565 pixels as XRGB8888. Each colour repeats its high bits, so that white stays white. */
static __always_inline u64 stnlcd_rgb565_pair(const u8 *pixels)
{
	u64 pair = get_unaligned_le16(pixels) | (u64)get_unaligned_le16(pixels + 2) << 32;
	u64 red_blue = (pair << 8 | pair << 3) & STNLCD_BOTH_HALVES(0x00f800f8);
	u64 green = pair << 5 & STNLCD_BOTH_HALVES(0x0000fc00);

	return red_blue | (red_blue >> 5 & STNLCD_BOTH_HALVES(0x00070007)) |
	       green | (green >> 6 & STNLCD_BOTH_HALVES(0x00000300));
}

/* The lumas of eight pixels. All formats have them in the order of pairs: 0 2 4 6 1 3 5 7. */
static __always_inline u64 stnlcd_luma_pairs(u64 first, u64 second, u64 third, u64 fourth)
{
	return stnlcd_luma_pair(first) >> 24 | stnlcd_luma_pair(second) >> 16 |
	       stnlcd_luma_pair(third) >> 8 | stnlcd_luma_pair(fourth);
}

static inline unsigned int stnlcd_luma_lane(unsigned int pixel)
{
	return pixel % 2 * STNLCD_LANES / 2 + pixel / 2;
}

static __always_inline u64 stnlcd_luma_xrgb8888(const u8 *pixels)
{
	return stnlcd_luma_pairs(get_unaligned_le64(pixels), get_unaligned_le64(pixels + 8),
				 get_unaligned_le64(pixels + 16), get_unaligned_le64(pixels + 24));
}

static inline u64 stnlcd_luma_rgb565(const u8 *pixels)
{
	return stnlcd_luma_pairs(stnlcd_rgb565_pair(pixels), stnlcd_rgb565_pair(pixels + 4),
				 stnlcd_rgb565_pair(pixels + 8), stnlcd_rgb565_pair(pixels + 12));
}

/* R1, R2 and R8. The first pixel is @skip bits below the top of its byte. */
static __always_inline u64 stnlcd_luma_gray(const u8 *pixels, unsigned int bits, unsigned int skip)
{
	u64 string = 0, lumas = 0, white = BIT(bits) - 1;
	unsigned int i;

#pragma GCC unroll 8
	for (i = 0; i < bits; i++)
		string = string << BITS_PER_BYTE | pixels[i];
	if (skip)
		string = string << skip | pixels[bits] >> (BITS_PER_BYTE - skip);

#pragma GCC unroll 8
	for (i = 0; i < STNLCD_LANES; i++)
		lumas |= (string >> (STNLCD_LANES - 1 - i) * bits & white) <<
			 stnlcd_luma_lane(i) * BITS_PER_BYTE;

	return lumas * (U8_MAX / (u8)white);
}

/* The formats but XRGB8888 */
static inline u64 stnlcd_luma_narrow(const u8 *pixels, unsigned int bits, unsigned int skip)
{
	switch (bits) {
	case 1:
		return stnlcd_luma_gray(pixels, 1, skip);
	case 2:
		return stnlcd_luma_gray(pixels, 2, skip);
	case 8:
		return stnlcd_luma_gray(pixels, 8, 0);
	default:
		return stnlcd_luma_rgb565(pixels);
	}
}

static inline unsigned int stnlcd_format_bits(u32 format)
{
	switch (format) {
	case DRM_FORMAT_R1:
		return 1;
	case DRM_FORMAT_R2:
		return 2;
	case DRM_FORMAT_R8:
		return 8;
	case DRM_FORMAT_RGB565:
		return 16;
	default:
		return 32;
	}
}

#endif
