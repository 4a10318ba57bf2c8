// SPDX-License-Identifier: GPL-2.0
/* From brightness to the pixel formats of fbdev. */
#include <string.h>

#include "device/framebuffer.h"

static unsigned int widen(unsigned int value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static unsigned int narrow(int value, unsigned int bits)
{
	return (clamp(value, 0, 255) * ((1 << bits) - 1) + 127) / 255;
}

/*
 * RGB565 has no true grays. Blue makes up for the rounding of red and green, so
 * that the luma is on the level and the driver's dither leaves the pixel alone.
 */
static unsigned int to_rgb565(int gray)
{
	unsigned int red = narrow(gray, 5), green = narrow(gray, 6);
	int lacking = 1000 * gray - (int)(299 * widen(red, 5) + 587 * widen(green, 6));

	return red << 11 | green << 5 | narrow(lacking / 114, 5);
}

void pixels_pack(const struct layout *layout, __u8 *memory, const struct image *image)
{
	__u8 *row = memory;

	for (unsigned int y = 0; y < image->height; y++, row += layout->pitch) {
		for (unsigned int x = 0; x < image->width; x++) {
			__u8 gray = *image_pixel(image, x, y);

			if (layout->bits == 16) {
				row[2 * x] = to_rgb565(gray);
				row[2 * x + 1] = to_rgb565(gray) >> 8;
			} else {
				memset(&row[4 * x], gray, 4);
			}
		}
	}
}
