// SPDX-License-Identifier: GPL-2.0
#include <math.h>
#include <stdbool.h>

#include "workload.h"

#define FONT_COLUMNS	8
#define DIGIT_COLUMNS	6
#define SPRITE_SIZE	16

/* Random, but without a state: any frame can be drawn at any time. */
static uint32_t hash(uint32_t a, uint32_t b, uint32_t c)
{
	uint32_t value = (a * 1009 + b) * 1013 + c + 1;

	for (int round = 0; round < 2; round++) {
		value *= 0x9e3779b1;
		value ^= value >> 15;
	}
	return value;
}

/* A made-up font. As in a real one, the last row and column of a cell stay empty. */
static bool has_dot(unsigned int letter, int x, int y, int font_rows)
{
	return x < FONT_COLUMNS - 1 && y < font_rows - 1 && hash(letter, x, y) % 5 < 2;
}

void workload_text(struct picture *picture, int font_rows, int offset)
{
	for (int y = 0; y < picture->height; y++) {
		int line = (y + offset) / font_rows, row = (y + offset) % font_rows;
		int length = 4 + hash(line, 0, 0) % (picture->width / FONT_COLUMNS - 3);

		for (int x = 0; x < picture->width; x++) {
			int cell = x / FONT_COLUMNS;
			unsigned int letter = hash(line, cell, 1) % 32;
			bool dot = cell < length && letter >= 4 &&
				   has_dot(letter, x % FONT_COLUMNS, row, font_rows);

			picture_set(picture, x, y, dot ? WHITE : BLACK);
		}
	}
}

static void draw_still(struct picture *picture, int frame)
{
	workload_text(picture, 8, 0);
}

/* Two digits within one page, of which every column changes */
void workload_clock(struct picture *picture, int frame)
{
	workload_text(picture, 8, 0);
	for (int x = 0; x < 2 * DIGIT_COLUMNS; x++)
		for (int y = 0; y < 8; y++)
			picture_set(picture, 42 + x, 24 + y,
				    (y ? hash(frame, x, y) : frame) % 2 ? WHITE : BLACK);
}

static void draw_sprite(struct picture *picture, int frame)
{
	int left = (5 + 3 * frame) % (picture->width - SPRITE_SIZE);
	int top = (3 + 2 * frame) % (picture->height - SPRITE_SIZE);

	workload_text(picture, 8, 0);
	for (int y = 0; y < SPRITE_SIZE; y++)
		for (int x = 0; x < SPRITE_SIZE; x++)
			picture_set(picture, left + x, top + y, GRAY(hash(x, y, 2) % 4 * 85));
}

static void draw_console(struct picture *picture, int frame)
{
	workload_text(picture, 8, 8 * frame);
}

static void draw_smooth_scroll(struct picture *picture, int frame)
{
	workload_text(picture, 8, frame);
}

/* Broad waves that drift in different directions */
static void draw_video(struct picture *picture, int frame)
{
	for (int y = 0; y < picture->height; y++) {
		for (int x = 0; x < picture->width; x++) {
			float wave = sinf(x / 11.0f + frame / 5.0f) +
				     sinf(y / 7.0f - frame / 9.0f) +
				     sinf((x + y) / 17.0f + frame / 3.0f);

			picture_set(picture, x, y, GRAY((int)(127.5f + 42 * wave)));
		}
	}
}

static void draw_noise(struct picture *picture, int frame)
{
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture_set(picture, x, y, GRAY(hash(frame, x, y) % 4 * 85));
}

const struct workload workloads[WORKLOADS] = {
	{ "still", draw_still },
	{ "clock", workload_clock },
	{ "sprite", draw_sprite },
	{ "console", draw_console },
	{ "smooth scroll", draw_smooth_scroll },
	{ "video", draw_video },
	{ "noise", draw_noise },
};
