// SPDX-License-Identifier: GPL-2.0
/* The instructions and sequences that the S6B0741 and the S6B0759 share. */

#include <linux/delay.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "s6b07xx.h"

#define S6B07XX_COLUMN_LOW(x)	(0x00 | ((x) & 0xf))
#define S6B07XX_COLUMN_HIGH(x)	(0x10 | (x) >> 4)
#define S6B07XX_RATIO(code)	(0x20 | (code))
#define S6B07XX_POWER(circuits)	(0x28 | (circuits))
#define S6B07XX_START_LINE	0x40	/* then the RAM row */
#define S6B07XX_COM0		0x44	/* then the first pin */
#define S6B07XX_DUTY		0x48	/* then the lines */
#define S6B07XX_N_LINE		0x4c	/* then N - 2, or 0 for frame inversion */
#define S6B07XX_BIAS(code)	(0x50 | (code))
#define S6B07XX_BOOSTER(factor)	(0x64 | ((factor) - S6B07XX_MIN_BOOSTER))
#define S6B07XX_VOLUME		0x81	/* then the contrast */
#define S6B07XX_ADC(flip)	(0xa0 | (flip))
#define S6B07XX_ICONS(on)	(0xa2 | (on))
#define S6B07XX_ENTIRE_OFF	0xa4
#define S6B07XX_REVERSE(on)	(0xa6 | (on))
#define S6B07XX_SLEEP		0xa9
#define S6B07XX_OSCILLATOR_ON	0xab
#define S6B07XX_DISPLAY(on)	(0xae | (on))
#define S6B07XX_PAGE(page)	(0xb0 | (page))
#define S6B07XX_SHL(flip)	(0xc0 | (flip) << 3)
#define S6B07XX_WAKE		0xe1
#define S6B07XX_RESET		0xe2
#define S6B07XX_NOP		0xe3
#define S6B07XX_END_MODIFY_READ	0xee

#define S6B07XX_RESET_US	2
/* For the capacitors. The datasheets give no figure; products wait 20 to 50 ms. */
#define S6B07XX_SETTLE_US	20000

static int s6b07xx_flush_and_wait(struct s6b07xx *chip, unsigned int us)
{
	int ret = s6b07xx_flush(&chip->stream);

	if (!ret)
		fsleep(us);

	return ret;
}

/*
 * A cut two-byte command may still wait for its second byte. The NOP goes
 * alone, so that if it is taken for a DDL count, the chip select ends that run.
 */
static int s6b07xx_resync(struct s6b07xx *chip)
{
	s6b07xx_send(&chip->stream, S6B07XX_NOP);

	return s6b07xx_flush(&chip->stream);
}

/* Scan lines before the glass. SHL counts them from the last pin. */
static unsigned int s6b07xx_first_line(const struct s6b07xx *chip)
{
	const struct stnlcd_screen *screen = &chip->screen;

	return screen->flip_y ? chip->variant->rows - screen->y - screen->picture.height :
				screen->y;
}

/* Glass below the least duty is padded, above it if there is no room below. */
static unsigned int s6b07xx_com0(const struct s6b07xx *chip)
{
	return min(s6b07xx_first_line(chip), chip->variant->rows - chip->duty);
}

/* The RAM column of the leftmost of @width pins from @pin on. */
static unsigned int s6b07xx_column(const struct s6b07xx *chip, unsigned int pin, unsigned int width)
{
	return chip->screen.flip_x ? S6B07XX_COLUMNS - pin - width : pin;
}

static void s6b07xx_get_settings(struct s6b07xx *chip, struct s6b07xx_settings *settings)
{
	lockdep_assert_held(&chip->lcd.lock);

	settings->drive = s6b07xx_analog_drive(&chip->analog, chip->duty);
	settings->reverse = chip->screen.reverse;
	memcpy(settings->palette, chip->palette, sizeof(chip->palette));
	bitmap_copy(settings->icons, chip->icons, S6B07XX_COLUMNS);
}

static void s6b07xx_send_settings(struct s6b07xx *chip, const struct s6b07xx_settings *new,
				  bool all)
{
	const struct s6b07xx_settings *old = &chip->sent;
	struct s6b07xx_stream *stream = &chip->stream;
	unsigned int i;

	if (all || new->drive.ratio != old->drive.ratio)
		s6b07xx_send(stream, S6B07XX_RATIO(new->drive.ratio));
	if (all || new->drive.contrast != old->drive.contrast)
		s6b07xx_send(stream, S6B07XX_VOLUME, new->drive.contrast);
	if (all || new->reverse != old->reverse)
		s6b07xx_send(stream, S6B07XX_REVERSE(new->reverse));
	if (chip->variant->bpp > 1 &&
	    (all || memcmp(new->palette, old->palette, sizeof(new->palette)))) {
		s6b07xx_send(stream, new->palette[0]);
		for (i = 1; i < sizeof(new->palette); i += 2)
			s6b07xx_send(stream, new->palette[i], new->palette[i + 1]);
	}
}

/* Every register but the power circuits, the addresses and display on. */
static void s6b07xx_send_setup(struct s6b07xx *chip, const struct s6b07xx_settings *settings)
{
	const struct s6b07xx_analog *analog = &chip->analog;
	bool icon_line = chip->has_icons && chip->variant->duty_counts_icons;
	struct s6b07xx_stream *stream = &chip->stream;

	s6b07xx_send(stream, S6B07XX_END_MODIFY_READ);
	s6b07xx_send(stream, S6B07XX_ENTIRE_OFF);
	s6b07xx_send(stream, S6B07XX_ICONS(chip->has_icons));	/* changes what the duty means */
	s6b07xx_send(stream, S6B07XX_DUTY, chip->duty + icon_line);
	s6b07xx_send(stream, S6B07XX_ADC(chip->screen.flip_x));
	s6b07xx_send(stream, S6B07XX_SHL(chip->screen.flip_y));
	s6b07xx_send(stream, S6B07XX_COM0, s6b07xx_com0(chip));
	s6b07xx_send(stream, S6B07XX_N_LINE, analog->n_line ? analog->n_line - 2 : 0);
	s6b07xx_send(stream, S6B07XX_OSCILLATOR_ON);
	s6b07xx_send(stream, S6B07XX_BOOSTER(analog->booster));
	s6b07xx_send(stream, S6B07XX_BIAS(settings->drive.bias - analog->min_bias));
	s6b07xx_send_settings(chip, settings, true);
}

static void s6b07xx_send_run(struct s6b07xx *chip, const struct stnlcd_run *run)
{
	struct s6b07xx_stream *stream = &chip->stream;

	if (run->set_page)
		s6b07xx_send(stream, S6B07XX_PAGE(run->page));
	if (run->set_column_high)
		s6b07xx_send(stream, S6B07XX_COLUMN_HIGH(run->column));
	if (run->set_column_low)
		s6b07xx_send(stream, S6B07XX_COLUMN_LOW(run->column));
	s6b07xx_send_data(stream, run->data, run->len);
}

/* Only DB0 counts in this page. Reverse acts on it too, and is undone here. */
static bool s6b07xx_send_icons(struct s6b07xx *chip, const struct s6b07xx_settings *new, bool all)
{
	unsigned int bpp = chip->variant->bpp, first = S6B07XX_COLUMNS, end = 0, column;
	const struct s6b07xx_settings *old = &chip->sent;
	struct stnlcd_run run = { .set_column_high = true, .set_column_low = true };

	for (column = 0; column < S6B07XX_COLUMNS; column++) {
		unsigned int pin = s6b07xx_column(chip, column, 1);
		bool bit = test_bit(pin, new->icons) != new->reverse;

		memset(chip->icon_row + column * bpp, bit, bpp);
		if (all || bit != (test_bit(pin, old->icons) != old->reverse)) {
			first = min(first, column);
			end = column + 1;
		}
	}
	if (!end)
		return false;

	run.column = first;
	run.data = chip->icon_row + first * bpp;
	run.len = (end - first) * bpp;
	s6b07xx_send(&chip->stream, chip->variant->icon_page);
	s6b07xx_send_run(chip, &run);

	return true;
}

static int s6b07xx_update(struct stnlcd *lcd, bool rewrite)
{
	struct s6b07xx *chip = to_s6b07xx(lcd);
	const struct stnlcd_screen *screen = &chip->screen;
	unsigned int rows = chip->variant->rows;
	unsigned int padding = s6b07xx_first_line(chip) - s6b07xx_com0(chip);
	struct s6b07xx_stream *stream = &chip->stream;
	struct s6b07xx_settings settings;
	struct stnlcd_run run;
	bool scrolled;
	int ret;

	if (rewrite) {
		ret = s6b07xx_resync(chip);
		if (ret)
			return ret;

		stnlcd_frame_forget(chip->frame);
	}

	mutex_lock(&lcd->lock);
	s6b07xx_get_settings(chip, &settings);
	scrolled = stnlcd_frame_plan(chip->frame, &screen->picture,
				     s6b07xx_column(chip, screen->x, screen->picture.width),
				     min(chip->duty, screen->picture.height));
	mutex_unlock(&lcd->lock);

	if (rewrite) {
		/* All circuits at once: stepping them would blink a healthy chip. */
		s6b07xx_send_setup(chip, &settings);
		s6b07xx_send(stream, S6B07XX_POWER(chip->analog.circuits), S6B07XX_WAKE);
	} else {
		s6b07xx_send_settings(chip, &settings, false);
	}

	if (rewrite || scrolled)
		s6b07xx_send(stream, S6B07XX_START_LINE,
			     (stnlcd_frame_start_line(chip->frame) + rows - padding) % rows);

	while (stnlcd_frame_next_run(chip->frame, 0, &run))
		s6b07xx_send_run(chip, &run);

	if (chip->has_icons && s6b07xx_send_icons(chip, &settings, rewrite))
		stnlcd_frame_forget_address(chip->frame);

	if (rewrite)
		s6b07xx_send(stream, S6B07XX_DISPLAY(true));

	chip->sent = settings;

	return s6b07xx_flush(stream);
}

/* A lower duty needs a lower V0, so it is only for boards that let the chip set V0. */
static void s6b07xx_choose_duty(struct s6b07xx *chip)
{
	unsigned int duty = chip->analog.duty;

	if (chip->analog.knows_v0)
		duty = max_t(unsigned int, chip->screen.rows, S6B07XX_MIN_DUTY);

	if (duty != chip->duty)
		s6b07xx_analog_check_dc(&chip->analog, &chip->lcd, duty + chip->has_icons);
	chip->duty = duty;
}

/*
 * The registers are set in sleep, as the flows for external supplies and for a
 * change of duty ask. The built-in circuits then start one after the other.
 */
static int s6b07xx_power_up(struct stnlcd *lcd)
{
	static const u8 steps[] = {
		S6B07XX_CONVERTER,
		S6B07XX_CONVERTER | S6B07XX_REGULATOR,
		S6B07XX_CONVERTER | S6B07XX_REGULATOR | S6B07XX_FOLLOWER,
	};
	struct s6b07xx *chip = to_s6b07xx(lcd);
	struct s6b07xx_stream *stream = &chip->stream;
	bool stepped = chip->analog.circuits & S6B07XX_CONVERTER;
	struct s6b07xx_settings settings;
	unsigned int i;
	int ret;

	mutex_lock(&lcd->lock);
	s6b07xx_choose_duty(chip);
	s6b07xx_get_settings(chip, &settings);
	mutex_unlock(&lcd->lock);

	if (!lcd->reset) {
		ret = s6b07xx_resync(chip);
		if (ret)
			return ret;

		s6b07xx_send(stream, S6B07XX_DISPLAY(false), S6B07XX_RESET);
		ret = s6b07xx_flush_and_wait(chip, S6B07XX_RESET_US);
		if (ret)
			return ret;
	}

	s6b07xx_send(stream, S6B07XX_SLEEP);
	s6b07xx_send_setup(chip, &settings);
	s6b07xx_send(stream, S6B07XX_POWER(stepped ? 0 : chip->analog.circuits), S6B07XX_WAKE);
	if (!stepped)
		return s6b07xx_flush_and_wait(chip, S6B07XX_SETTLE_US);

	for (i = 0; i < ARRAY_SIZE(steps); i++) {
		s6b07xx_send(stream, S6B07XX_POWER(steps[i]));
		ret = s6b07xx_flush_and_wait(chip, S6B07XX_SETTLE_US);
		if (ret)
			return ret;
	}

	return 0;
}

/* The wait lets the levels discharge, before the supplies go or the duty changes. */
static int s6b07xx_power_down(struct stnlcd *lcd)
{
	struct s6b07xx *chip = to_s6b07xx(lcd);
	int ret;

	ret = s6b07xx_resync(chip);
	if (ret)
		return ret;

	s6b07xx_send(&chip->stream, S6B07XX_DISPLAY(false), S6B07XX_SLEEP);

	return s6b07xx_flush_and_wait(chip, S6B07XX_SETTLE_US);
}

static int s6b07xx_detect(struct stnlcd *lcd)
{
	struct s6b07xx *chip = to_s6b07xx(lcd);
	static const u8 address[] = {
		S6B07XX_PAGE(0), S6B07XX_COLUMN_HIGH(0), S6B07XX_COLUMN_LOW(0)
	};

	s6b07xx_send(&chip->stream, S6B07XX_NOP, S6B07XX_DISPLAY(false), S6B07XX_END_MODIFY_READ);

	return s6b07xx_flush(&chip->stream) ?:
	       stnlcd_bus_check_ram(lcd->bus, 0, address, sizeof(address), true);
}

const struct stnlcd_funcs s6b07xx_funcs = {
	.detect = s6b07xx_detect,
	.power_up = s6b07xx_power_up,
	.update = s6b07xx_update,
	.power_down = s6b07xx_power_down,
};
