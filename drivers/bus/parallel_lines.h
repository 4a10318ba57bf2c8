/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_PARALLEL_LINES_H
#define STNLCD_PARALLEL_LINES_H

#include <linux/types.h>

#include "bus.h"

/**
 * struct stnlcd_lines - the GPIOs of a parallel bus
 * @levels: those that are steady during a strobe, in the order data, RS,
 *	selects, and R/W or /RD. As one array, they are set in one call.
 * @count: how many of them there are
 * @width: how many are data lines
 * @selects: how many are chip selects
 * @write_strobe: E or /WR
 * @read_strobe: E or /RD
 * @i8080: the bus has /WR rather than E
 * @readable: the board allows reads
 */
struct stnlcd_lines {
	struct gpio_desc *levels[BITS_PER_BYTE + 1 + STNLCD_MAX_BANKS + 1];
	unsigned int count;
	unsigned int width;
	unsigned int selects;
	struct gpio_desc *write_strobe;
	struct gpio_desc *read_strobe;
	bool i8080;
	bool readable;
};

int devm_stnlcd_lines_get(struct device *dev, const struct stnlcd_parallel_config *config,
			  struct stnlcd_lines *lines);

#endif
