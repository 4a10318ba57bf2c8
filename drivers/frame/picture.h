/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_PICTURE_H
#define STNLCD_PICTURE_H

#include <linux/math.h>
#include <linux/types.h>

#define STNLCD_PAGE_ROWS	8

/**
 * struct stnlcd_picture - pixels, packed the way that the chips store them
 * @pages: for each page of eight rows and each column, @bpp bytes, the high
 *	bits first. Bit 0 is the top row, and all ones is darkest.
 * @width: columns
 * @height: rows
 * @bpp: bits per pixel, 1 or 2
 */
struct stnlcd_picture {
	u8 *pages;
	unsigned int width;
	unsigned int height;
	unsigned int bpp;
};

/* Bytes to allocate for @picture->pages. Each page is worked on in whole words. */
static inline size_t stnlcd_picture_size(const struct stnlcd_picture *picture)
{
	size_t pitch = picture->width * picture->bpp;

	return (picture->height - 1) / STNLCD_PAGE_ROWS * pitch + round_up(pitch, sizeof(u64));
}

#endif
