// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574 of a backpack. Each byte reaches all eight lines at once, as it is
 * acknowledged. A 0 pulls its line low, and a 1 leaves it to a weak pull-up.
 */

#include <linux/i2c.h>

#include "board.h"

#define LINES	8

static u32 wires_of(const struct sim_board *board, unsigned long lines)
{
	unsigned int line;
	u32 wires = 0;

	for_each_set_bit(line, &lines, LINES)
		wires |= board->wiring.wire_of[line];
	return wires;
}

static void write(struct sim_board *board, u8 byte)
{
	board->pins.pulled_low = ~byte;
	sim_pins_drive(board, 0, wires_of(board, board->pins.pulled_low));
}

static u8 read(struct sim_board *board)
{
	u32 levels = sim_pins_sample(board, board->wiring.connected);
	u8 byte = ~board->pins.pulled_low;
	unsigned int line;

	for (line = 0; line < LINES; line++)
		if (board->wiring.wire_of[line] & ~levels)
			byte &= ~BIT(line);
	return byte;
}

/* It is rated for 100 kHz, but people run it at 400 kHz, as its twin PCA8574 allows. */
const struct sim_i2c_target sim_pcf8574 = {
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.write = write,
	.read = read,
};
