// SPDX-License-Identifier: GPL-2.0
/*
 * The instruction set of the ST7565R and its family: 132x64 monochrome pixels,
 * and an icon row that cannot be switched off. Pins select the duty.
 */

#include "../dt/property.h"
#include "st756x.h"

#define ST756X_LEAST_DUTY	33
#define ST756X_FULL_DUTY	65

/* Each duty has two biases. Returns false for a duty that the chip lacks. */
static bool st756x_limit_bias(struct stnlcd_pages *pages, u32 duty)
{
	const struct st756x_variant *variant = pages->chip->variant;
	struct stnlcd_power_limits *limits = &pages->power.limits;

	if (duty == ST756X_FULL_DUTY) {
		limits->min_bias = 7;
		limits->max_bias = 9;
	} else if (duty == 49 || (duty == 53 && variant->has_duty_53) ||
		   (duty == 55 && variant->has_duty_55)) {
		limits->min_bias = 6;
		limits->max_bias = 8;
	} else if (duty == ST756X_LEAST_DUTY) {
		limits->min_bias = 5;
		limits->max_bias = 6;
	} else {
		return false;
	}
	limits->bias_step = limits->max_bias - limits->min_bias;

	return true;
}

int st756x_init(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;
	struct device *dev = pages->lcd.dev;
	u32 duty = ST756X_FULL_DUTY;
	int ret;

	ret = stnlcd_read_range(dev, "samsung,duty", ST756X_LEAST_DUTY, ST756X_FULL_DUTY, &duty);
	if (ret)
		return ret;

	if (!st756x_limit_bias(pages, duty))
		return dev_err_probe(dev, -EINVAL, "samsung,duty is %u, not 33, 49%s%s or 65\n",
				     duty, variant->has_duty_53 ? ", 53" : "",
				     variant->has_duty_55 ? ", 55" : "");

	pages->matrix.rows = duty - 1;
	pages->matrix.wraps = duty == ST756X_FULL_DUTY;
	pages->uses_icons = true;
	pages->lcd.discharge_us = variant->discharge_us;

	return 0;
}

/* A cut instruction may wait for its second byte. A NOP would be a 6x booster there. */
void st756x_resync(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;

	stnlcd_wait(&pages->lcd, variant->wake_us);
	stnlcd_send(&pages->lcd, ST756X_COLUMN_LOW(0));
}

/* The instruction changes V0, but may leave the bias as it is and the circuits on. */
static void st756x_reset(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;

	st756x_resync(pages);
	stnlcd_send(&pages->lcd, ST756X_DISPLAY(false));
	stnlcd_send(&pages->lcd, ST756X_CIRCUITS(0));
	stnlcd_send(&pages->lcd, ST756X_RESET);
	stnlcd_wait(&pages->lcd, variant->wake_us);
}

void st756x_set_v0(struct stnlcd *lcd, struct stnlcd_drive drive)
{
	stnlcd_send(lcd, ST756X_RATIO(drive.ratio));
	stnlcd_send(lcd, ST756X_VOLUME, drive.contrast);
}

void st756x_adjust(struct stnlcd_pages *pages, const struct stnlcd_look *old)
{
	if (!old || pages->look.reverse != old->reverse)
		stnlcd_send(&pages->lcd, ST756X_REVERSE(pages->look.reverse));
}

void st756x_set_scan(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;
	bool lesser_n = pages->look.drive.bias == pages->power.limits.min_bias;

	stnlcd_send(&pages->lcd, ST756X_BIAS(lesser_n != variant->inverts_bias));
	stnlcd_send(&pages->lcd, ST756X_ADC(pages->look.place.flip_x));
	stnlcd_send(&pages->lcd, ST756X_SHL(pages->look.place.flip_y));
}

static u8 st756x_booster_code(u32 factor)
{
	if (factor == 6)
		return ST756X_BOOSTER_6X;

	return factor == 5 ? ST756X_BOOSTER_5X : ST756X_BOOSTER_UP_TO_4X;
}

/* On most chips this is the power-up too, which is to end within 5 ms of a reset. */
void st756x_setup(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;
	const struct stnlcd_power *power = &pages->power;
	struct stnlcd *lcd = &pages->lcd;

	stnlcd_send(lcd, ST756X_END_MODIFY_READ);
	st756x_set_scan(pages);
	/* Whether this takes a second byte is open on the ST7565R. A 0 suits both readings. */
	if (variant->has_indicator)
		stnlcd_send(lcd, ST756X_INDICATOR_OFF, ST756X_COLUMN_LOW(0));
	if (variant->has_advanced)
		stnlcd_send(lcd, ST756X_ADVANCED, ST756X_ADVANCED_DEFAULT);
	if (variant->has_booster)
		stnlcd_send(lcd, ST756X_BOOSTER, st756x_booster_code(power->booster));
	st756x_set_v0(lcd, pages->look.drive);
	st756x_adjust(pages, NULL);
	stnlcd_send(lcd, ST756X_CIRCUITS(power->circuits));
	stnlcd_send(lcd, ST756X_ALL_ON(false));
}

static void st756x_power_down(struct stnlcd_pages *pages)
{
	const struct st756x_variant *variant = pages->chip->variant;

	st756x_resync(pages);
	stnlcd_send(&pages->lcd, ST756X_DISPLAY(false), ST756X_ALL_ON(true));
	if (variant->holds_charge)
		stnlcd_send(&pages->lcd, ST756X_RESET);
	stnlcd_wait(&pages->lcd, variant->discharge_us);
}

void st756x_set_page(struct stnlcd *lcd, unsigned int page)
{
	stnlcd_send(lcd, ST756X_PAGE(page));
}

/* A column above 131 is ignored, so the order must not pass through one. */
void st756x_set_column(struct stnlcd *lcd, unsigned int column)
{
	if (column < 128)
		stnlcd_send(lcd, ST756X_COLUMN_HIGH(column), ST756X_COLUMN_LOW(column));
	else
		stnlcd_send(lcd, ST756X_COLUMN_LOW(column), ST756X_COLUMN_HIGH(column));
}

void st756x_set_start_line(struct stnlcd *lcd, unsigned int row)
{
	stnlcd_send(lcd, ST756X_START_LINE(row));
}

void st756x_set_display(struct stnlcd *lcd, bool on)
{
	stnlcd_send(lcd, ST756X_DISPLAY(on));
}

const struct stnlcd_instructions st756x_instructions = {
	.split_column = true,
	.start_line_bytes = 1,
	.init = st756x_init,
	.reset = st756x_reset,
	.resync = st756x_resync,
	.set_v0 = st756x_set_v0,
	.setup = st756x_setup,
	.adjust = st756x_adjust,
	.set_page = st756x_set_page,
	.set_column = st756x_set_column,
	.set_start_line = st756x_set_start_line,
	.set_display = st756x_set_display,
	.power_down = st756x_power_down,
};
