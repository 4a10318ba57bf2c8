/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_S6B07XX_ANALOG_H
#define STNLCD_S6B07XX_ANALOG_H

#include <linux/bits.h>
#include <linux/types.h>

struct stnlcd;

/* The power circuits, as the instruction has them. Each feeds the next. */
#define S6B07XX_CONVERTER	BIT(2)
#define S6B07XX_REGULATOR	BIT(1)
#define S6B07XX_FOLLOWER	BIT(0)

#define S6B07XX_MIN_BOOSTER	3
#define S6B07XX_MAX_CONTRAST	63

/**
 * struct s6b07xx_limits - the ranges that differ between the chips
 * @min_bias: N of the bias 1/N that has code 0
 * @default_ratio: suits typical glass, and a fourfold booster at 3.3 V
 * @max_vci_mv: highest booster input
 */
struct s6b07xx_limits {
	u8 min_bias;
	u8 default_ratio;
	u16 max_vci_mv;
};

/**
 * struct s6b07xx_drive - the voltages on the glass
 * @bias: N of 1/N
 * @ratio: the regulator's register
 * @contrast: the electronic volume
 */
struct s6b07xx_drive {
	u32 bias;
	u32 ratio;
	u32 contrast;
};

/**
 * struct s6b07xx_analog - the power circuits of a board
 * @circuits: those of the chip that are in use
 * @knows_v0: the registers alone set V0
 * @booster: factor of the converter
 * @vout_mv: what it gives; 0 if the board supplies VOUT
 * @n_line: lines between inversions; 0 for once a frame
 * @min_bias: see &struct s6b07xx_limits
 * @duty: lines of the whole glass
 * @drive: for the whole glass. The contrast is under the display's lock.
 */
struct s6b07xx_analog {
	u8 circuits;
	bool knows_v0;
	u32 booster;
	u32 vout_mv;
	u32 n_line;
	u32 min_bias;
	u32 duty;
	struct s6b07xx_drive drive;
};

int s6b07xx_analog_init(struct s6b07xx_analog *analog, struct stnlcd *lcd,
			const struct s6b07xx_limits *limits, unsigned int duty);

/* The drive that looks at @duty as the configured one does on the whole glass. */
struct s6b07xx_drive s6b07xx_analog_drive(const struct s6b07xx_analog *analog, unsigned int duty);

/* Warns if the frame, of @lines with the icon line, leaves a DC voltage on the glass. */
void s6b07xx_analog_check_dc(const struct s6b07xx_analog *analog, struct stnlcd *lcd,
			     unsigned int lines);

/* Under the display's lock. Warns if that takes V0 out of its range. */
void s6b07xx_analog_set_contrast(struct s6b07xx_analog *analog, struct stnlcd *lcd,
				 unsigned int contrast);

#endif
