// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd takes all eight glyphs for its own and counts on a block and two arrows
 * in the ROM, which ours may lack. So each frame deals the slots out anew, to
 * the shapes that are in view.
 */
#include "lcdproc.h"

#define CODE_RIGHT	0x7e
#define CODE_LEFT	0x7f
#define CODE_BLOCK	0xff
#define CODE_HEARTBEAT	0

/* 0 for text, and for a glyph that is as good as a space. */
static __u64 shape_of(const struct screen *screen, __u8 code)
{
	switch (code) {
	case CODE_RIGHT:
		return 0x0004021f02040000;
	case CODE_LEFT:
		return 0x0004081f08040000;
	case CODE_BLOCK:
		return 0x1f1f1f1f1f1f1f1f;
	default:
		return code < GLYPH_SLOTS ? screen->glyphs[code] : 0;
	}
}

static int nearest_slot(const __u64 *slots, __u64 shape)
{
	int best = 0;

	for (int i = 1; i < GLYPH_SLOTS; i++)
		if (__builtin_popcountll(slots[i] ^ shape) <
		    __builtin_popcountll(slots[best] ^ shape))
			best = i;

	return best;
}

static bool holds(const __u64 *shapes, __u64 shape)
{
	return shapes[nearest_slot(shapes, shape)] == shape;
}

/* The first eight shapes in view. The heartbeat is the one to go without. */
static void choose_shapes(const struct screen *screen, __u64 *shapes)
{
	int count = 0;

	for (int heartbeat = 0; heartbeat <= 1; heartbeat++) {
		for (int i = 0; i < screen->columns * screen->rows && count < GLYPH_SLOTS; i++) {
			__u64 shape = shape_of(screen, screen->cells[i]);
			bool in_turn = heartbeat || screen->cells[i] != CODE_HEARTBEAT;

			if (in_turn && shape && !holds(shapes, shape))
				shapes[count++] = shape;
		}
	}
}

/* Low slots go first: the driver draws accented letters in those that we never take. */
static void load_shapes(const __u64 *shapes, __u64 *slots, FILE *out)
{
	int slot = 0;

	for (int i = 0; i < GLYPH_SLOTS && shapes[i]; i++) {
		if (holds(slots, shapes[i]))
			continue;
		while (slots[slot] && holds(shapes, slots[slot]))
			slot++;

		slots[slot] = shapes[i];
		fprintf(out, "\033[LG%d%016llx;", slot, (unsigned long long)shapes[i]);
	}
}

/* LCDproc's clients write Latin-1. */
static void put_text(__u8 code, FILE *out)
{
	if (code >= 0xa0)
		fprintf(out, "%c%c", 0xc0 | code >> 6, 0x80 | (code & 0x3f));
	else
		fputc(code >= ' ' && code < 0x80 ? code : ' ', out);
}

void screen_render(const struct screen *screen, __u64 slots[GLYPH_SLOTS], FILE *out)
{
	const __u8 *cell = screen->cells;
	__u64 shapes[GLYPH_SLOTS] = {};

	choose_shapes(screen, shapes);
	load_shapes(shapes, slots, out);

	for (int y = 0; y < screen->rows; y++) {
		fprintf(out, "\033[Lx0y%d;", y);
		for (int x = 0; x < screen->columns; x++, cell++) {
			__u64 shape = shape_of(screen, *cell);

			if (shape)
				fputc(nearest_slot(slots, shape), out);
			else
				put_text(*cell, out);
		}
	}

	fprintf(out, "\033[Lx%dy%d;\033[L%c\033[L%c\033[L%c", MIN(screen->x, screen->columns - 1),
		MIN(screen->y, screen->rows - 1), screen->cursor ? 'C' : 'c',
		screen->blink ? 'B' : 'b', screen->backlight ? '+' : '-');
}
