// SPDX-License-Identifier: GPL-2.0
/* An I2C target on two GPIO lines with pull-ups, for the kernel's own i2c-gpio. */

#include <linux/time64.h>

#include "board.h"

static void clock_rises(struct sim_board *board, bool sda)
{
	struct sim_i2c *bus = &board->i2c;

	sim_too_soon(&board->chip, "I2C clock period", bus->clock_rose,
		     NSEC_PER_SEC / bus->target->max_hz);
	bus->clock_rose = board->chip.now;
	bus->byte = bus->byte << 1 | sda;
	bus->bits++;
}

/* The target holds SDA low from the end of the eighth clock to the end of the ninth. */
static void clock_falls(struct sim_board *board)
{
	struct sim_i2c *bus = &board->i2c;

	bus->pulls_sda = false;
	if (bus->bits > 8)
		bus->bits = 0;
	if (bus->bits < 8)
		return;

	if (bus->started) {
		sim_i2c_write(board, bus->byte);
	} else {
		sim_i2c_start(board, bus->byte >> 1);
		if (bus->addressed && bus->byte & 1)
			sim_violation(&board->chip, "read", "a read on a write-only board");
	}
	bus->pulls_sda = bus->addressed && !board->faults.weak_ack;
}

void sim_i2c_edges(struct sim_board *board, u32 before, u32 after)
{
	struct sim_i2c *bus = &board->i2c;
	u32 rose = after & ~before, fell = before & ~after;

	if (before & after & SIM_WIRE_SCL && (rose | fell) & SIM_WIRE_SDA) {
		sim_i2c_stop(board);
		bus->listens = fell & SIM_WIRE_SDA;
		bus->bits = 0;
	} else if (bus->listens && rose & SIM_WIRE_SCL) {
		clock_rises(board, after & SIM_WIRE_SDA);
	} else if (bus->listens && fell & SIM_WIRE_SCL) {
		clock_falls(board);
	}
}
