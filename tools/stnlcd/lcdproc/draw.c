// SPDX-License-Identifier: GPL-2.0
/* The cells as pixels. Shapes are stretched to fill their cells, so that bars have no gaps. */
#include "helpers/helper.h"
#include "image/draw.h"
#include "lcdproc/lcdproc.h"

#define UNDERLINE	0x1f
#define CODES		256

struct cell {
	int left, top, width, height;
};

/* Which of @dots is under the middle of a pixel. */
static int dot_under(int pixel, int pixels, int dots)
{
	return (2 * pixel + 1) * dots / (2 * pixels);
}

/* Whether the rows of its upper half are all alike, and those of its lower half too. */
static bool is_made_of_blocks(__u64 shape)
{
	return !((shape ^ shape >> 8) & 0x00ffffff00ffffff);
}

/*
 * LCDd builds big digits from blocks with gaps as wide as those between a character display's
 * cells. Stretched, they would be uneven. One more dot on each block makes them solid.
 */
static void draw_shape(struct image *canvas, const struct cell *cell, __u64 shape)
{
	int columns = GLYPH_COLUMNS;

	if (cell->width > columns && is_made_of_blocks(shape)) {
		shape |= shape << 1;
		columns++;
	}

	for (int y = 0; y < cell->height; y++) {
		__u8 row = shape >> 8 * (GLYPH_ROWS - 1 - dot_under(y, cell->height, GLYPH_ROWS));

		for (int x = 0; x < cell->width; x++)
			if (row & 1 << (columns - 1 - dot_under(x, cell->width, columns)))
				draw_box(canvas, cell->left + x, cell->top + y, 1, 1, BLACK);
	}
}

static void draw_character(struct image *canvas, const struct cell *cell, const struct image *glyph)
{
	int left = cell->left + (cell->width - (int)glyph->width + 1) / 2;
	int top = cell->top + (cell->height - (int)glyph->height) / 2;

	for (unsigned int y = 0; y < glyph->height; y++)
		for (unsigned int x = 0; x < glyph->width; x++)
			draw_box(canvas, left + x, top + y, 1, 1, *image_pixel(glyph, x, y));
}

static struct cell cell_at(const struct screen *screen, const struct image *canvas, int x, int y)
{
	struct cell cell = {
		.width = canvas->width / screen->columns,
		.height = canvas->height / screen->rows,
	};

	cell.left = canvas->width % screen->columns / 2 + x * cell.width;
	cell.top = canvas->height % screen->rows / 2 + y * cell.height;

	return cell;
}

struct image *screen_load_font(const struct screen *screen, const struct image *canvas)
{
	struct cell cell = cell_at(screen, canvas, 0, 0);
	char32_t characters[CODES];

	for (int code = 0; code < CODES; code++)
		characters[code] = screen_character(code);

	return glyphs_draw(cell.width, cell.height, characters, CODES);
}

void screen_draw(const struct screen *screen, const struct image *font, struct image *canvas)
{
	struct cell cell;

	draw_box(canvas, 0, 0, canvas->width, canvas->height, WHITE);
	for (int i = 0; i < screen->columns * screen->rows; i++) {
		__u64 shape = screen_shape(screen, screen->cells[i]);

		cell = cell_at(screen, canvas, i % screen->columns, i / screen->columns);
		if (shape)
			draw_shape(canvas, &cell, shape);
		else
			draw_character(canvas, &cell, &font[screen->cells[i]]);
	}

	if (screen->cursor || screen->blink) {
		cell = cell_at(screen, canvas, MIN(screen->x, screen->columns - 1),
			       MIN(screen->y, screen->rows - 1));
		draw_shape(canvas, &cell, UNDERLINE);
	}
}
