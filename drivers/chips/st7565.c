// SPDX-License-Identifier: GPL-2.0
/*
 * Sitronix ST7565R and its family: 132x64 monochrome pixels, and an icon row that
 * cannot be switched off. Pins select the duty.
 *
 * We have no datasheet for the S6B0724, the KS0713 or the NT7534. They get only
 * the instructions that the whole family shares, and no check of their voltages.
 */

#include "../dt/property.h"
#include "../pages/pages.h"

#define ST7565_COLUMN_LOW(x)		(0x00 | ((x) & 0xf))
#define ST7565_COLUMN_HIGH(x)		(0x10 | (x) >> 4)
#define ST7565_RATIO(code)		(0x20 | (code))
#define ST7565_CIRCUITS(circuits)	(0x28 | (circuits))
#define ST7565_START_LINE(row)		(0x40 | (row))
#define ST7565_VOLUME			0x81	/* then the contrast */
#define ST7565_ADC(flip)		(0xa0 | (flip))
#define ST7565_BIAS(lesser_n)		(0xa2 | (lesser_n))
#define ST7565_ALL_ON(on)		(0xa4 | (on))	/* with the display off: sleep */
#define ST7565_REVERSE(on)		(0xa6 | (on))
#define ST7565_INDICATOR_OFF		0xac
#define ST7565_DISPLAY(on)		(0xae | (on))
#define ST7565_PAGE(page)		(0xb0 | (page))
#define ST7565_SHL(flip)		(0xc0 | (flip) << 3)
#define ST7565_RESET			0xe2
#define ST7565_END_MODIFY_READ		0xee
#define ST7565_BOOSTER			0xf8	/* then 0 for up to 4x, 1 for 5x, 3 for 6x */
#define ST7565_ADVANCED			0xfa	/* then 0x90, as after a reset */
#define ST7565_FULL_DUTY		65

/**
 * struct st7565_variant - what sets a chip apart
 * @own: an instruction of its own, which puts a register back to its default
 * @lacks_duty_53: it cannot be strapped for that
 * @holds_charge: it takes a reset, not only sleep, to discharge the glass
 * @wake_us: from a reset or VDD to the first instruction
 * @discharge_us: from the end of the drive until VDD may go
 */
struct st7565_variant {
	u8 own[2];
	bool lacks_duty_53, holds_charge;
	unsigned int wake_us, discharge_us;
};

static int st7565_init(struct stnlcd_pages *pages)
{
	const struct st7565_variant *variant = pages->chip->variant;
	struct stnlcd_power_limits *limits = &pages->power.limits;
	struct device *dev = pages->lcd.dev;
	u32 duty = ST7565_FULL_DUTY;
	int ret;

	ret = stnlcd_read_range(dev, "samsung,duty", 33, ST7565_FULL_DUTY, &duty);
	if (ret)
		return ret;

	if (duty != 33 && duty != 49 && duty != 55 && duty != ST7565_FULL_DUTY &&
	    (duty != 53 || variant->lacks_duty_53))
		return dev_err_probe(dev, -EINVAL, "samsung,duty is %u, not 33, 49, %s55 or 65\n",
				     duty, variant->lacks_duty_53 ? "" : "53, ");

	/* Each duty has two biases. */
	limits->min_bias = duty == ST7565_FULL_DUTY ? 7 : duty > 33 ? 6 : 5;
	limits->bias_step = duty > 33 ? 2 : 1;
	limits->max_bias = limits->min_bias + limits->bias_step;
	pages->matrix.rows = duty - 1;
	pages->matrix.wraps = duty == ST7565_FULL_DUTY;
	pages->uses_icons = true;
	pages->lcd.discharge_us = variant->discharge_us;

	return 0;
}

/* A cut instruction may wait for its second byte. A NOP would be a 6x booster there. */
static void st7565_resync(struct stnlcd_pages *pages)
{
	const struct st7565_variant *variant = pages->chip->variant;

	stnlcd_wait(&pages->lcd, variant->wake_us);
	stnlcd_send(&pages->lcd, ST7565_COLUMN_LOW(0));
}

/* The instruction changes V0, but may leave the bias as it is and the circuits on. */
static void st7565_reset(struct stnlcd_pages *pages)
{
	const struct st7565_variant *variant = pages->chip->variant;

	st7565_resync(pages);
	stnlcd_send(&pages->lcd, ST7565_DISPLAY(false));
	stnlcd_send(&pages->lcd, ST7565_CIRCUITS(0));
	stnlcd_send(&pages->lcd, ST7565_RESET);
	stnlcd_wait(&pages->lcd, variant->wake_us);
}

static void st7565_set_v0(struct stnlcd *lcd, struct stnlcd_drive drive)
{
	stnlcd_send(lcd, ST7565_RATIO(drive.ratio));
	stnlcd_send(lcd, ST7565_VOLUME, drive.contrast);
}

static void st7565_adjust(struct stnlcd_pages *pages, const struct stnlcd_look *old)
{
	if (!old || pages->look.reverse != old->reverse)
		stnlcd_send(&pages->lcd, ST7565_REVERSE(pages->look.reverse));
}

/* This is the power-up too, which is to end within 5 ms of a reset. */
static void st7565_setup(struct stnlcd_pages *pages)
{
	const struct st7565_variant *variant = pages->chip->variant;
	const struct stnlcd_power *power = &pages->power;
	struct stnlcd *lcd = &pages->lcd;

	stnlcd_send(lcd, ST7565_END_MODIFY_READ);
	stnlcd_send(lcd, ST7565_BIAS(pages->look.drive.bias == power->limits.min_bias));
	stnlcd_send(lcd, ST7565_ADC(pages->look.place.flip_x));
	stnlcd_send(lcd, ST7565_SHL(pages->look.place.flip_y));
	if (variant->own[0])
		stnlcd_send(lcd, variant->own[0], variant->own[1]);
	if (power->limits.max_booster)
		stnlcd_send(lcd, ST7565_BOOSTER, power->booster == 6 ? 3 : power->booster == 5);
	st7565_set_v0(lcd, pages->look.drive);
	st7565_adjust(pages, NULL);
	stnlcd_send(lcd, ST7565_CIRCUITS(power->circuits));
	stnlcd_send(lcd, ST7565_ALL_ON(false));
}

static void st7565_power_down(struct stnlcd_pages *pages)
{
	const struct st7565_variant *variant = pages->chip->variant;

	st7565_resync(pages);
	stnlcd_send(&pages->lcd, ST7565_DISPLAY(false), ST7565_ALL_ON(true));
	if (variant->holds_charge)
		stnlcd_send(&pages->lcd, ST7565_RESET);
	stnlcd_wait(&pages->lcd, variant->discharge_us);
}

static void st7565_set_page(struct stnlcd *lcd, unsigned int page)
{
	stnlcd_send(lcd, ST7565_PAGE(page));
}

/* A column above 131 is ignored, so the order must not pass through one. */
static void st7565_set_column(struct stnlcd *lcd, unsigned int column)
{
	if (column < 128)
		stnlcd_send(lcd, ST7565_COLUMN_HIGH(column), ST7565_COLUMN_LOW(column));
	else
		stnlcd_send(lcd, ST7565_COLUMN_LOW(column), ST7565_COLUMN_HIGH(column));
}

static void st7565_set_start_line(struct stnlcd *lcd, unsigned int row)
{
	stnlcd_send(lcd, ST7565_START_LINE(row));
}

static void st7565_set_display(struct stnlcd *lcd, bool on)
{
	stnlcd_send(lcd, ST7565_DISPLAY(on));
}

static const struct stnlcd_instructions st7565_instructions = {
	.split_column = true,
	.start_line_bytes = 1,
	.init = st7565_init,
	.reset = st7565_reset,
	.resync = st7565_resync,
	.set_v0 = st7565_set_v0,
	.setup = st7565_setup,
	.adjust = st7565_adjust,
	.set_page = st7565_set_page,
	.set_column = st7565_set_column,
	.set_start_line = st7565_set_start_line,
	.set_display = st7565_set_display,
	.power_down = st7565_power_down,
};

/* The times at 1.8 V */
static const struct stnlcd_parallel_config st7565_parallel = {
	.m6800 = { .pulse = 360, .pause = 360, .cycle = 720 },
	.i8080 = { .pulse = 360, .pause = 360, .cycle = 720 },
	.max_selects = 1,
};

#define ST7565_FAMILY(hz) \
	.matrix = { .columns = 132, .rows = 64, .bpp = 1, .refresh_hz = hz, .can_flip = true, \
		    .can_reverse = true, .taller = "samsung,duty must be more than the rows" }, \
	.has_icons = true, .buses.parallel = &st7565_parallel, .instructions = &st7565_instructions

/* V0 = (3 + ratio / 2) * 2.1 V * (99 + contrast) / 162 */
#define ST7565_V0	.v0 = { 6300, 1050, 99, 162 }, .default_ratio = 4

static const struct stnlcd_chip st7565r = {
	ST7565_FAMILY(77),
	.buses.spi = { { 20000000, 3300 }, { 10000000, 2700 }, { 5000000 } },
	.power = { ST7565_V0, .max_v0_mv = 12000, .max_vout_mv = 13500, .max_vci_mv = 3600,
		   .min_booster = 2, .max_booster = 6, .fitted_booster = 4 },
	.variant = &(const struct st7565_variant) {
		.own = { ST7565_INDICATOR_OFF, 0 }, .wake_us = 3, .discharge_us = 100000 },
};

static const struct stnlcd_chip st7567s = {
	ST7565_FAMILY(75),
	.buses.spi = { { 20000000, 3300 }, { 10000000, 2800 }, { 5000000 } },
	.buses.i2c = true,
	.power = { ST7565_V0, .max_v0_mv = 13000, .max_vg_mv = 3600, .vg_headroom_mv = 200,
		   .max_vci_mv = 3600, .min_booster = 4, .max_booster = 5 },
	.variant = &(const struct st7565_variant) {
		.lacks_duty_53 = true, .wake_us = 5, .discharge_us = 250000 },
};

static const struct stnlcd_chip uc1701x = {
	ST7565_FAMILY(77),
	.buses.spi = { { 33000000, 2500 }, { 16000000 } },
	.power = { .v0 = { 6332, 1050, 99, 162 }, .default_ratio = 4, .max_v0_mv = 11500,
		   .max_vg_mv = 2640, .max_vci_mv = 3600 },
	.variant = &(const struct st7565_variant) {
		.own = { ST7565_ADVANCED, 0x90 }, .lacks_duty_53 = true, .holds_charge = true,
		.wake_us = 6000, .discharge_us = 6000 },
};

/* The clock is that of the slowest relative that we know, the SPLC501C. */
static const struct stnlcd_chip st7565_common = {
	ST7565_FAMILY(75),
	.buses.spi = { { 4000000 } },
	.power = { ST7565_V0 },
	.variant = &(const struct st7565_variant) { .wake_us = 5, .discharge_us = 250000 },
};

static const struct of_device_id st7565_of_ids[] = {
	{ .compatible = "sitronix,st7565r", .data = &st7565r },
	{ .compatible = "sitronix,st7567s", .data = &st7567s },
	{ .compatible = "ultrachip,uc1701x", .data = &uc1701x },
	{ .compatible = "samsung,s6b0724", .data = &st7565_common },
	{ .compatible = "samsung,ks0713", .data = &st7565_common },
	{ .compatible = "novatek,nt7534", .data = &st7565_common },
	{ }
};
MODULE_DEVICE_TABLE(of, st7565_of_ids);

static const struct spi_device_id st7565_spi_ids[] = {
	{ "st7565r" }, { "st7567s" }, { "uc1701x" }, { "s6b0724" }, { "ks0713" }, { "nt7534" }, { }
};
MODULE_DEVICE_TABLE(spi, st7565_spi_ids);

module_stnlcd_chips(st7565_of_ids, st7565_spi_ids);

MODULE_DESCRIPTION("Sitronix ST7565 family STN LCD driver");
MODULE_LICENSE("GPL");
