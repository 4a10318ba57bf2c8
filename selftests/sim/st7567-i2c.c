// SPDX-License-Identifier: GPL-2.0
/* The ST7567S's I2C interface: a control byte says what kind the bytes after it are. */

#include <linux/i2c.h>

#include "board.h"

#define ONE_BYTE	BIT(7)		/* Co: then comes another control byte */
#define DATA		BIT(6)

static void write(struct sim_board *board, u8 byte)
{
	struct sim_i2c *bus = &board->i2c;

	if (bus->has_control) {
		bus->has_control = !(bus->control & ONE_BYTE);
		sim_chip_write(&board->chip, BIT(0), bus->control & DATA, byte);
		return;
	}

	if (byte & ~(ONE_BYTE | DATA))
		sim_violation(&board->chip, "argument", "%02x is no control byte", byte);
	bus->control = byte;
	bus->has_control = true;
}

static u8 read(struct sim_board *board)
{
	sim_violation(&board->chip, "read", "a read of an interface that only takes writes");
	return U8_MAX;
}

static void stop(struct sim_board *board)
{
	struct sim_i2c *bus = &board->i2c;

	if (bus->has_control && bus->control & ONE_BYTE)
		sim_violation(&board->chip, "cut", "no byte follows control byte %02x",
			      bus->control);
	bus->has_control = false;
	board->chip.model->deselect(&board->chip);
}

const struct sim_i2c_target sim_st7567_i2c = {
	.max_hz = I2C_MAX_FAST_MODE_FREQ,
	.write = write,
	.read = read,
	.stop = stop,
};
