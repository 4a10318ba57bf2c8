/* SPDX-License-Identifier: GPL-2.0 */
/* Pixels of any format as XRGB8888, and the brightness of those. */
#ifndef STNLCD_LUMA_H
#define STNLCD_LUMA_H

#include <linux/compiler.h>
#include <linux/string.h>

#include <drm/drm_fourcc.h>

#include "lanes.h"

/* BT.601, in 256ths. They add up to one, so a gray keeps its value. */
#define STNLCD_LUMA_RED		77
#define STNLCD_LUMA_GREEN	150
#define STNLCD_LUMA_BLUE	29

#define STNLCD_BOTH_HALVES(half)	((half) * 0x0000000100000001ULL)

/* RGB565 repeats its high bits, so that white stays white. */
static inline u32 stnlcd_expand_rgb565(u32 pixel)
{
	u32 red_blue = (pixel & 0xf800) << 8 | (pixel & 0x001f) << 3, green = (pixel & 0x07e0) << 5;

	return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x000300);
}

/* Pixels @x up to @end of @line, as XRGB8888. R1 and R2 start at the top of a byte. */
static inline void stnlcd_expand(__le32 *to, u32 format, const u8 *line, size_t x, size_t end)
{
	if (format == DRM_FORMAT_R1)
		for (; x < end; x++)
			*to++ = cpu_to_le32((line[x / 8] >> (7 - x % 8) & 1) * 0xffffff);
	else if (format == DRM_FORMAT_R2)
		for (; x < end; x++)
			*to++ = cpu_to_le32((line[x / 4] >> 2 * (3 - x % 4) & 3) * 0x555555);
	else if (format == DRM_FORMAT_R8)
		for (; x < end; x++)
			*to++ = cpu_to_le32(line[x] * 0x010101);
	else if (format == DRM_FORMAT_RGB565)
		for (; x < end; x++)
			*to++ = cpu_to_le32(stnlcd_expand_rgb565(get_unaligned_le16(line + 2 * x)));
	else
		memcpy(to, line + x * sizeof(*to), (end - x) * sizeof(*to));
}

/*
 * Two XRGB8888 pixels to their rounded lumas, in lanes 3 and 7. Each factor
 * moves a colour to bit 16 of its half as it weighs it, so the sum forms there.
 * The first product weighs all bytes as green, which saves a mask; the second
 * takes that back for red and blue. What lands below bit 16, X included, is at
 * most 255 * 256, and so never carries into the sum.
 */
static __always_inline u64 stnlcd_luma_pair(const u8 *pixels)
{
	unsigned long green = STNLCD_LUMA_GREEN << 8;
	unsigned long red_blue = (STNLCD_LUMA_BLUE << 16 | STNLCD_LUMA_RED) - green;
	u64 pair = get_unaligned_le64(pixels), sum = STNLCD_BOTH_HALVES(128 << 16);

	/* Or the compiler turns one multiplication into four shifts and additions. */
	OPTIMIZER_HIDE_VAR(green);
	sum += pair * green + (pair & STNLCD_BOTH_HALVES(0x00ff00ff)) * red_blue;

	return sum & STNLCD_BOTH_HALVES(0xff000000);
}

/* The lumas of eight XRGB8888 pixels, in the order that pairs give: 0 2 4 6 1 3 5 7. */
static __always_inline u64 stnlcd_luma_even_odd(const u8 *pixels)
{
	return stnlcd_luma_pair(pixels) >> 24 | stnlcd_luma_pair(pixels + 8) >> 16 |
	       stnlcd_luma_pair(pixels + 16) >> 8 | stnlcd_luma_pair(pixels + 24);
}

#endif
