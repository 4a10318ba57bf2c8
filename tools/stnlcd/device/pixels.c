// SPDX-License-Identifier: GPL-2.0
/* Between brightness and the pixel formats that the drivers offer. */
#include <drm_fourcc.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "device/framebuffer.h"

/* Older libdrm lacks these. */
#ifndef DRM_FORMAT_R1
#define DRM_FORMAT_R1	fourcc_code('R', '1', ' ', ' ')
#define DRM_FORMAT_R2	fourcc_code('R', '2', ' ', ' ')
#endif

static unsigned int widen(unsigned int value, unsigned int bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static unsigned int narrow(int value, unsigned int bits)
{
	return (clamp(value, 0, 255) * ((1 << bits) - 1) + 127) / 255;
}

static __u8 from_rgb565(unsigned int pixel)
{
	return luma(widen(pixel >> 11, 5), widen((pixel >> 5) & 63, 6), widen(pixel & 31, 5));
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

static __u8 unpack(__u32 format, const __u8 *row, unsigned int x)
{
	switch (format) {
	case DRM_FORMAT_XRGB8888:
		return luma(row[4 * x + 2], row[4 * x + 1], row[4 * x]);
	case DRM_FORMAT_RGB565:
		return from_rgb565(row[2 * x] | row[2 * x + 1] << 8);
	case DRM_FORMAT_R8:
		return row[x];
	case DRM_FORMAT_R2:
		return ((row[x / 4] >> (6 - x % 4 * 2)) & 3) * 85;
	case DRM_FORMAT_R1:
		return ((row[x / 8] >> (7 - x % 8)) & 1) * 255;
	}

	errx(EXIT_FAILURE, "unknown pixel format %#x", format);
}

struct image pixels_unpack(const struct layout *layout, const __u8 *memory)
{
	struct image image = image_new(layout->width, layout->height, BLACK);
	const __u8 *row = memory + layout->offset;

	for (unsigned int y = 0; y < image.height; y++, row += layout->pitch)
		for (unsigned int x = 0; x < image.width; x++)
			*image_pixel(&image, x, y) = unpack(layout->format, row, x);

	return image;
}

void pixels_pack(const struct layout *layout, __u8 *memory, const struct image *image)
{
	__u8 *row = memory + layout->offset;

	for (unsigned int y = 0; y < image->height; y++, row += layout->pitch) {
		for (unsigned int x = 0; x < image->width; x++) {
			__u8 gray = *image_pixel(image, x, y);

			if (layout->format == DRM_FORMAT_RGB565) {
				row[2 * x] = to_rgb565(gray);
				row[2 * x + 1] = to_rgb565(gray) >> 8;
			} else {
				memset(&row[4 * x], gray, 4);
			}
		}
	}
}
