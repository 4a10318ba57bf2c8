// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>
#include <string.h>

#include "cost.h"

#define BYTE_NS		1000
#define I2C_CLOCK_NS	2500
#define HALF_BUSY_NS	20000
#define HALF_COLUMNS	64

struct search_chip cost_chip(const struct display *lcd)
{
	const struct chip *chip = lcd->panel.chip;

	if (!chip->analog)
		return (struct search_chip){
			.banks = chip->width / HALF_COLUMNS, .columns = HALF_COLUMNS,
			.pages = chip->height / 8, .bpp = 1,
			.byte_ns = BYTE_NS, .busy_ns = HALF_BUSY_NS, .start_line_bytes = 1,
		};
	/* Besides its start, address and stop, each transfer has a control byte. */
	if (lcd->panel.board->bus == BUS_I2C)
		return (struct search_chip){
			.banks = 1, .columns = chip->width, .pages = chip->height / 8,
			.bpp = 1, .split_column = true, .start_line_bytes = 1,
			.byte_ns = 9 * I2C_CLOCK_NS, .switch_ns = (11 + 9) * I2C_CLOCK_NS,
		};
	return (struct search_chip){
		.banks = 1, .columns = chip->width, .pages = chip->height / 8,
		.bpp = chip->levels / 2, .split_column = true,
		.byte_ns = BYTE_NS, .start_line_bytes = chip->strapped ? 1 : 2,
		.switch_ns = strstr(lcd->board, "spi4") ? COST_MESSAGE_NS : 0,
		.run_bytes = strstr(lcd->board, "spi3") ? 2 : 0,
	};
}

unsigned int cost_spent_ns(struct display *lcd)
{
	unsigned int ns = display_traffic(lcd).bus_ns, bytes[8] = {}, selects = 0;

	if (lcd->panel.chip->analog)
		return ns;

	/* The halves are busy side by side, so the one that gets the most sets the time. */
	for (const char *event = sim_log(lcd->sim); *event; event = strchr(event, '\n') + 1) {
		if (*event == 'S')
			selects = atoi(event + 1);
		else if (++bytes[selects] * HALF_BUSY_NS > ns)
			ns = bytes[selects] * HALF_BUSY_NS;
	}
	return ns;
}

unsigned int cost_darkness(const struct panel *panel, const struct picture *picture, int x, int y)
{
	return (UNDRIVEN - panel_shade(panel, picture_get(picture, x, y))) /
	       (UNDRIVEN / (panel->chip->levels - 1));
}

void cost_prepare_search(struct search *search, struct display *lcd, const struct picture *shown,
			 const struct picture *wanted)
{
	struct sim_state state = display_state(lcd);

	search->chip = cost_chip(lcd);
	search->start_line = state.start_line;
	search->x1 = 0;
	search->x2 = wanted->width;
	search->rows = wanted->height;
	for (int bank = 0; bank < search->chip.banks; bank++)
		search->counters[bank] = (struct search_state){
			state.page[bank], state.column[bank],
		};

	for (int y = 0; y < wanted->height; y++) {
		unsigned char *ram = search->ram[(state.start_line + y) % wanted->height];

		for (int x = 0; x < wanted->width; x++) {
			ram[x] = cost_darkness(&lcd->panel, shown, x, y);
			search->picture[y][x] = cost_darkness(&lcd->panel, wanted, x, y);
		}
	}
}

unsigned int cost_changed_bytes(const struct panel *panel, const struct picture *before,
				const struct picture *after)
{
	unsigned int bytes = 0;

	for (int top = 0; top < after->height; top += 8) {
		for (int x = 0; x < after->width; x++) {
			unsigned int planes = 0;

			for (int y = top; y < top + 8; y++)
				planes |= cost_darkness(panel, before, x, y) ^
					  cost_darkness(panel, after, x, y);
			bytes += __builtin_popcount(planes);
		}
	}
	return bytes;
}
