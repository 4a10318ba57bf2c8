/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_S6B07XX_H
#define STNLCD_S6B07XX_H

#include "../pages/pages.h"

extern const struct stnlcd_instructions s6b07xx_instructions;

/**
 * struct s6b07xx_variant - how a relative differs; NULL for Samsung's own chips
 * @has_mode: it has the instruction that sets the frame rate and the booster's efficiency
 * @soft_start_us: its booster runs at 3x first, and each step takes this long
 */
struct s6b07xx_variant {
	bool has_mode;
	unsigned int soft_start_us;
};

#define S6B07XX_CHIP(com_pins, bits, hz) \
	.matrix = { .columns = 128, .rows = (com_pins), .bpp = (bits), .refresh_hz = (hz), \
		    .min_rows = 16, .can_flip = true, .can_reverse = true }, \
	.has_icons = true, .instructions = &s6b07xx_instructions

/* V0 = (2.3 + 0.7 * ratio) * 2.1 V * (1 - (63 - contrast) / 210) */
#define S6B07XX_POWER(least_bias, most_bias, ratio) \
	.v0 = { .base = 23, .step = 7, .zero = 147, .divisor = 1 }, .default_ratio = (ratio), \
	.min_bias = (least_bias), .max_bias = (most_bias), .bias_step = 1, \
	.min_booster = 3, .max_booster = 6, .max_vout_mv = 15000, .fatal_vout_mv = 17000

/* The clock's pulses must last 30 ns from 2.7 V up, and 60 ns below. */
#define S6B07XX_SPI	{ { 16600000, 2700 }, { 8300000 } }

#endif
