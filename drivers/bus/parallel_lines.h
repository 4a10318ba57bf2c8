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
 * @enables: how many write strobes there are
 * @banks: how many controllers these and the selects reach
 * @codes: the selects that are active for each, a bit for each line
 * @write_strobes: E or /WR, for each bank if there are several
 * @read_strobe: /RD; NULL if E is the strobe
 * @i8080: the bus has /WR rather than E
 * @readable: the board allows reads
 * @sleeps: a line is on a GPIO chip that sleeps, such as an expander, which can lose a write
 */
struct stnlcd_lines {
	struct gpio_desc *levels[BITS_PER_BYTE + 1 + STNLCD_MAX_BANKS + 1];
	unsigned int count;
	unsigned int width;
	unsigned int selects;
	unsigned int enables;
	unsigned int banks;
	u32 codes[STNLCD_MAX_BANKS];
	struct gpio_desc *write_strobes[STNLCD_MAX_ENABLES];
	struct gpio_desc *read_strobe;
	bool i8080;
	bool readable;
	bool sleeps;
};

int devm_stnlcd_lines_get(struct device *dev, const struct stnlcd_parallel_config *config,
			  struct stnlcd_lines *lines);

#endif
