// SPDX-License-Identifier: GPL-2.0
/*
 * LCDd takes all eight glyphs for its own and counts on a block and two arrows
 * in the ROM, which ours may lack. So each frame deals the slots out anew, to
 * the shapes that are in view.
 */
#include "lcdproc/lcdproc.h"

#define CODE_HEARTBEAT	0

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
			__u64 shape = screen_shape(screen, screen->cells[i]);
			bool in_turn = heartbeat || screen->cells[i] != CODE_HEARTBEAT;

			if (in_turn && shape && !holds(shapes, shape))
				shapes[count++] = shape;
		}
	}
}

/* A shape that is in a slot stays there, so that its cells need not change. */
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

/* Latin-1 takes two bytes of UTF-8 at most. */
static void put_text(__u8 code, FILE *out)
{
	char32_t character = screen_character(code);

	if (character < 0x80)
		fputc(character, out);
	else
		fprintf(out, "%c%c", 0xc0 | character >> 6, 0x80 | (character & 0x3f));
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
			__u64 shape = screen_shape(screen, *cell);

			if (shape)
				fputc(nearest_slot(slots, shape), out);
			else
				put_text(*cell, out);
		}
	}

	fprintf(out, "\033[Lx%dy%d;\033[L%c\033[L%c\033[L%c", MIN(screen->x, screen->columns - 1),
		MIN(screen->y, screen->rows - 1), screen->cursor ? 'C' : 'c',
		screen->blink ? 'B' : 'b', screen->backlight ? '+' : '-');

	/* From here on a glyph holds its slot only while a cell shows it, however we end. */
	fputs("\033[LU", out);
}
