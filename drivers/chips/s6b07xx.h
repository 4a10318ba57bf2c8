/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_S6B07XX_H
#define STNLCD_S6B07XX_H

#include "../pages/pages.h"

extern const struct stnlcd_instructions s6b07xx_instructions;
extern const struct stnlcd_v0_formula s6b07xx_v0;

/**
 * struct s6b07xx_variant - how a relative differs; NULL for Samsung's own chips
 * @has_mode: it has the instruction that sets the frame rate and the booster's efficiency
 * @soft_start_us: its booster runs at 3x first, and each step takes this long
 */
struct s6b07xx_variant {
	bool has_mode;
	unsigned int soft_start_us;
};

/* What all of their &struct stnlcd_matrix have */
#define S6B07XX_MATRIX \
	.columns = 128, \
	.min_rows = 16, \
	.can_flip = true, \
	.can_reverse = true

/* What all of Samsung's &struct stnlcd_power_limits have */
#define S6B07XX_SAMSUNG_POWER \
	.v0 = &s6b07xx_v0, \
	.bias_step = 1, \
	.min_booster = 3, \
	.max_booster = 6, \
	.max_vout_mv = 15000, \
	.fatal_vout_mv = 17000

/* The clock's pulses must last 30 ns from 2.7 V up, and 60 ns below. */
#define S6B07XX_SAMSUNG_SPI { \
	{ .max_hz = 16600000, .min_mv = 2700 }, \
	{ .max_hz = 8300000 }, \
}

#endif
