// SPDX-License-Identifier: GPL-2.0
#include <ctype.h>
#include <errno.h>
#include <string.h>

#include "text.h"

int text_write(struct display *lcd, const char *bytes)
{
	int ret = file_write(bytes, "%s", lcd->text);

	return ret ? complain(ret, "%s: %s", lcd->text, strerror(-ret)) : 0;
}

bool text_shows(struct display *lcd, const char *rows)
{
	const struct sim_cells *cells;

	if (!display_state(lcd).lit)
		return false;
	cells = sim_cells(lcd->sim);
	for (int row = 0; row < cells->rows; row++) {
		for (int column = 0; column < cells->columns; column++) {
			uint8_t wanted = *rows && *rows != '\n' ? *rows++ : ' ';
			uint8_t code = cells->code[row][column];

			if (wanted == '^' ? code >= GLYPH_SLOTS : code != wanted)
				return false;
		}
		rows += *rows == '\n';
	}
	return !*rows;
}

int text_expect(struct display *lcd, const char *rows)
{
	const struct sim_cells *cells;
	char line[SIM_MAX_CELLS];

	if (!lcd->sim) {
		lcd->unchecked = true;
		return 0;
	}
	if (eventually(text_shows(lcd, rows))) {
		/* The update that made it right may have more to send. */
		display_sync(lcd);
		return 0;
	}

	cells = sim_cells(lcd->sim);
	for (int row = 0; row < cells->rows; row++) {
		for (int column = 0; column < cells->columns; column++) {
			uint8_t code = cells->code[row][column];

			line[column] = code < GLYPH_SLOTS ? '^' : isprint(code) ? code : '#';
		}
		complain(0, "  |%.*s|", cells->columns, line);
	}
	return complain(-ETIMEDOUT, "%s: the glass %s", lcd->board,
			sim_state(lcd->sim).lit ? "has other text" : "is off");
}

int text_show(struct display *lcd, const char *bytes, const char *rows)
{
	return text_write(lcd, bytes) ?: text_expect(lcd, rows);
}

uint64_t text_dots(const struct sim_glass *glass, int column, int row)
{
	uint64_t dots = 0;

	for (int y = 0; y < CELL_HEIGHT; y++) {
		const uint8_t *pixel = &glass->pixel[row * CELL_HEIGHT + y][column * CELL_WIDTH];

		dots <<= 8 - CELL_WIDTH;
		for (int x = 0; x < CELL_WIDTH; x++)
			dots = dots << 1 | (pixel[x] == DRIVEN);
	}
	return dots;
}
