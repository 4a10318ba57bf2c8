/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set of the 132x65 family, for the files that describe its chips. */
#ifndef STNLCD_ST756X_H
#define STNLCD_ST756X_H

#include "../pages/pages.h"

#define ST756X_COLUMN_LOW(x)		(0x00 | ((x) & 0xf))
#define ST756X_COLUMN_HIGH(x)		(0x10 | (x) >> 4)
#define ST756X_RATIO(code)		(0x20 | (code))
#define ST756X_CIRCUITS(circuits)	(0x28 | (circuits))
#define ST756X_START_LINE(row)		(0x40 | (row))
#define ST756X_VOLUME			0x81	/* then the contrast */
#define ST756X_ADC(flip)		(0xa0 | (flip))
#define ST756X_BIAS(bit)		(0xa2 | (bit))
#define ST756X_ALL_ON(on)		(0xa4 | (on))	/* with the display off: sleep */
#define ST756X_REVERSE(on)		(0xa6 | (on))
#define ST756X_INDICATOR_OFF		0xac
#define ST756X_DISPLAY(on)		(0xae | (on))
#define ST756X_PAGE(page)		(0xb0 | (page))
#define ST756X_SHL(flip)		(0xc0 | (flip) << 3)
#define ST756X_RESET			0xe2
#define ST756X_END_MODIFY_READ		0xee
#define ST756X_BOOSTER			0xf8	/* then one of these: */
#define   ST756X_BOOSTER_UP_TO_4X	0
#define   ST756X_BOOSTER_5X		1
#define   ST756X_BOOSTER_6X		3
#define ST756X_ADVANCED			0xfa	/* then the temperature slope and wrapping */
#define   ST756X_ADVANCED_DEFAULT	0x90

/* All of a &struct stnlcd_matrix but the frame rate */
#define ST756X_MATRIX \
	.columns = 132, \
	.rows = 64, \
	.bpp = 1, \
	.can_flip = true, \
	.can_reverse = true, \
	.taller = "samsung,duty must be more than the rows"

/**
 * struct st756x_variant - what sets a chip apart
 * @has_duty_53: it can be strapped for that, besides 33, 49 and 65
 * @has_duty_55: likewise
 * @has_booster: it has %ST756X_BOOSTER
 * @has_indicator: it has %ST756X_INDICATOR_OFF
 * @has_advanced: it has %ST756X_ADVANCED
 * @inverts_bias: the bit of %ST756X_BIAS selects the greater N, not the lesser
 * @holds_charge: it takes a reset, not only sleep, to discharge the glass
 * @wake_us: from a reset or VDD to the first instruction
 * @discharge_us: from the end of the drive until VDD may go
 */
struct st756x_variant {
	bool has_duty_53;
	bool has_duty_55;
	bool has_booster;
	bool has_indicator;
	bool has_advanced;
	bool inverts_bias;
	bool holds_charge;
	unsigned int wake_us;
	unsigned int discharge_us;
};

extern const struct stnlcd_instructions st756x_instructions;

/* Its parts, for a chip that has power sequences of its own */
int st756x_init(struct stnlcd_pages *pages);
void st756x_resync(struct stnlcd_pages *pages);
void st756x_set_scan(struct stnlcd_pages *pages);
void st756x_set_v0(struct stnlcd *lcd, struct stnlcd_drive drive);
void st756x_setup(struct stnlcd_pages *pages);
void st756x_adjust(struct stnlcd_pages *pages, const struct stnlcd_look *old);
void st756x_set_page(struct stnlcd *lcd, unsigned int page);
void st756x_set_column(struct stnlcd *lcd, unsigned int column);
void st756x_set_start_line(struct stnlcd *lcd, unsigned int row);
void st756x_set_display(struct stnlcd *lcd, bool on);

extern const struct stnlcd_chip ks0713_chip;

#endif
