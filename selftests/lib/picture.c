// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "picture.h"
#include "random.h"

#define PALETTE_SIZE	256

unsigned int color_luma(uint32_t color)
{
	uint8_t red = color >> 16, green = color >> 8, blue = color;

	return (299 * red + 587 * green + 114 * blue + 500) / 1000;
}

static uint16_t to_rgb565(uint32_t color)
{
	return (color >> 8 & 0xf800) | (color >> 5 & 0x07e0) | (color >> 3 & 0x001f);
}

static uint32_t from_rgb565(uint16_t value)
{
	uint32_t red = value >> 11, green = value >> 5 & 63, blue = value & 31;

	return (red * 255 / 31) << 16 | (green * 255 / 63) << 8 | blue * 255 / 31;
}

uint32_t color_random(void)
{
	for (;;) {
		uint32_t bits = random_u32();
		uint32_t color = from_rgb565(bits);
		int within_step = color_luma(color) % 85;

		/* The borders lie at 42.5, 127.5 and 212.5. */
		if (within_step < 40 || within_step > 45)
			return color | (bits & 0xff000000);
	}
}

void picture_init(struct picture *picture, int width, int height)
{
	if (width * height > PICTURE_MAX_PIXELS)
		abort();

	picture->width = width;
	picture->height = height;
	memset(picture->pixels, 0, sizeof(picture->pixels));
}

void picture_fill_rect(struct picture *picture, struct rect rect, uint32_t color)
{
	for (int y = rect.y; y < rect.y + rect.height; y++)
		for (int x = rect.x; x < rect.x + rect.width; x++)
			picture_set(picture, x, y, color);
}

void picture_fill(struct picture *picture, uint32_t color)
{
	picture_fill_rect(picture, picture_rect(picture), color);
}

void picture_noise_rect(struct picture *picture, struct rect rect)
{
	uint32_t palette[PALETTE_SIZE];

	for (int i = 0; i < PALETTE_SIZE; i++)
		palette[i] = color_random();

	for (int y = rect.y; y < rect.y + rect.height; y++)
		for (int x = rect.x; x < rect.x + rect.width; x++)
			picture_set(picture, x, y, palette[random_below(PALETTE_SIZE)]);
}

void picture_noise(struct picture *picture)
{
	picture_noise_rect(picture, picture_rect(picture));
}

void picture_ramp(struct picture *picture)
{
	for (int i = 0; i < picture->width * picture->height; i++)
		picture->pixels[i] = GRAY(i % 256);
}

void picture_roll(struct picture *picture, int rows)
{
	const struct picture old = *picture;

	rows = rows % old.height + old.height;
	for (int y = 0; y < old.height; y++)
		memcpy(&picture->pixels[y * old.width],
		       &old.pixels[(y + rows) % old.height * old.width],
		       old.width * sizeof(old.pixels[0]));
}

struct rect picture_random_rect(const struct picture *picture)
{
	struct rect rect;

	/* Small areas are the likelier, as they are in real use. */
	rect.width = random_between(1, random_between(1, picture->width));
	rect.height = random_between(1, random_between(1, picture->height));
	rect.x = random_between(0, picture->width - rect.width);
	rect.y = random_between(0, picture->height - rect.height);

	return rect;
}

struct rect picture_scribble(struct picture *picture)
{
	struct rect rect = picture_random_rect(picture);

	switch (random_below(5)) {
	case 0:
		picture_roll(picture, random_between(-12, 12));
		return picture_rect(picture);
	case 1:
		picture_fill_rect(picture, rect, color_random());
		return rect;
	case 2:
		rect.width = 1;
		rect.height = 1;
		break;
	}
	picture_noise_rect(picture, rect);

	return rect;
}

unsigned int format_bits(uint32_t format)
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

static unsigned int to_brightness(uint32_t color, unsigned int bits)
{
	return (color_luma(color) * ((1 << bits) - 1) + 127) / 255;
}

void picture_reduce(struct picture *picture, uint32_t format)
{
	unsigned int bits = format_bits(format);

	for (int i = 0; i < picture->width * picture->height; i++) {
		uint32_t *pixel = &picture->pixels[i];

		if (bits == 16)
			*pixel = from_rgb565(to_rgb565(*pixel));
		else if (bits <= 8)
			*pixel = GRAY(to_brightness(*pixel, bits) * 255 / ((1 << bits) - 1));
	}
}

static void store_pixel(uint8_t *row, int x, unsigned int bits, uint32_t color)
{
	unsigned int shift, mask;

	if (bits == 16) {
		row[2 * x] = to_rgb565(color);
		row[2 * x + 1] = to_rgb565(color) >> 8;
		return;
	}

	shift = 8 - bits - x * bits % 8;
	mask = ((1 << bits) - 1) << shift;
	row += x * bits / 8;
	*row = (*row & ~mask) | to_brightness(color, bits) << shift;
}

void picture_store(const struct picture *picture, uint32_t format, void *memory,
		   unsigned int pitch)
{
	unsigned int bits = format_bits(format);
	uint8_t *row = memory;

	for (int y = 0; y < picture->height; y++, row += pitch) {
		const uint32_t *pixels = &picture->pixels[y * picture->width];

		if (bits == 32)
			memcpy(row, pixels, picture->width * sizeof(*pixels));
		else
			for (int x = 0; x < picture->width; x++)
				store_pixel(row, x, bits, pixels[x]);
	}
}
