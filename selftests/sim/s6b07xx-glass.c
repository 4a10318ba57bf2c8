// SPDX-License-Identifier: GPL-2.0
/* The S6B0741, KS0741, S6B0759 and ST7541: from registers and RAM to the glass. */

#include <linux/kernel.h>
#include <linux/string.h>

#include "s6b07xx.h"

#define SAMSUNG_VOUT_MV	15000
/*
 * The ST7541's VOUT is to be 15 V at most under load, which this model lacks. Its
 * datasheet measures the chip at five times 3.3 V, and names no higher product.
 */
#define ST7541_VOUT_MV	(5 * 3300)
#define ST7541_V0_MV	15000

static unsigned int scanned_lines(const struct sim_chip *chip)
{
	const struct s6b07xx *s = chip->state;
	unsigned int icon_line = !s6b07xx_is_gray(chip) && s->view.icons;

	return min(s->view.duty - icon_line, chip->height);
}

/* The RAM line that drives a COM pin, or -1. Pin @height is the icon line. */
static int line_at(const struct sim_chip *chip, unsigned int com)
{
	const struct s6b07xx *s = chip->state;
	unsigned int scan;

	if (com == chip->height)
		return s->view.icons ? com : -1;

	scan = (s->view.shl ? chip->height - 1 - com : com) - s->view.com0;
	if (scan >= scanned_lines(chip))
		return -1;
	return (s->view.start_line + scan) % chip->height;
}

static unsigned int pwm_steps(const struct s6b07xx_view *view)
{
	return view->pwm < 2 ? 9 : view->pwm == 2 ? 12 : 15;
}

static unsigned int frc_frames(const struct s6b07xx_view *view)
{
	return view->three_frames ? 3 : 4;
}

static unsigned int pulse_width(const struct s6b07xx_view *view, int level, int frame)
{
	return view->palette[2 * level + frame / 2] >> (frame % 2 * 4) & 0x0f;
}

/* The steps for which a gray level is driven. A pulse that is too wide is off. */
static unsigned int darkness(const struct s6b07xx_view *view, int level)
{
	unsigned int frame, sum = 0;

	for (frame = 0; frame < frc_frames(view); frame++)
		if (pulse_width(view, level, frame) <= pwm_steps(view))
			sum += pulse_width(view, level, frame);
	return sum;
}

/* The steps that one polarity gets more than the other. Three frames take turns at both. */
static int imbalance(const struct s6b07xx_view *view, int level)
{
	int frame, sum = 0;

	for (frame = 0; !view->three_frames && frame < 4; frame += 2)
		sum += pulse_width(view, level, frame) - pulse_width(view, level, frame + 1);
	return abs(sum);
}

static bool palette_is_valid(const struct s6b07xx_view *view)
{
	unsigned int level, frame;

	for (level = 0; level < 4; level++)
		for (frame = 0; frame < frc_frames(view); frame++)
			if (pulse_width(view, level, frame) > pwm_steps(view))
				return false;
	return true;
}

static unsigned int vout_mv(const struct sim_chip *chip)
{
	const struct s6b07xx *s = chip->state;

	return chip->vci_mv * (3 + s->view.step_up);
}

/* (2.3 + 0.7 R) x (1 - (63 - EV) / 210) x 2.1 V, which comes out whole in mV */
static unsigned int v0_mv(const struct s6b07xx_view *view)
{
	return (23 + 7 * view->ratio) * (210 - 63 + view->volume);
}

static bool page_has_junk(const struct sim_chip *chip, unsigned int page)
{
	const struct s6b07xx *s = chip->state;
	unsigned int seg;

	for (seg = 0; seg < SEGS; seg++) {
		const bool *written = s->written[page][seg];

		if (!(written[0] && written[s6b07xx_is_gray(chip)]) && sim_seg_has_glass(chip, seg))
			return true;
	}
	return false;
}

/* Returns whether any of what is in view was never written. */
static bool find_ram_in_view(struct sim_chip *chip)
{
	struct s6b07xx *s = chip->state;
	unsigned int com, page;

	for (com = 0; com <= chip->height; com++) {
		int line = line_at(chip, com);

		if (line >= 0 && (com == chip->height || sim_com_has_glass(chip, com)))
			s->in_view[line / 8] |= BIT(line % 8);
	}

	for (page = 0; page < MAX_PAGES; page++)
		if (s->in_view[page] && page_has_junk(chip, page))
			return true;
	return false;
}

static void check_lit_registers(struct sim_chip *chip)
{
	const struct s6b07xx *s = chip->state;

	if (s->view.shl_in_doubt)
		sim_violation(chip, "open", "SHL was not set again after the reset instruction");
	if (!s->view.duty)
		sim_violation(chip, "open", "the duty was not set after the reset");
	if (s->view.palette_unset)
		sim_violation(chip, "palette", "it was not set after the reset");
	if (s->view.com0 + scanned_lines(chip) > chip->height)
		sim_violation(chip, "open", "%u lines from COM%u pass the last pin",
			      scanned_lines(chip), s->view.com0);
	if (s6b07xx_is_gray(chip) && !palette_is_valid(&s->view))
		sim_violation(chip, "palette", "a pulse is wider than %u steps",
			      pwm_steps(&s->view));
}

/* On Samsung's chips V0 has the rating of VOUT, from which it is made. */
static void check_voltages(struct sim_chip *chip)
{
	const struct s6b07xx *s = chip->state;
	bool st7541 = chip->part == SIM_ST7541;

	if (s->view.power & CONVERTER && !chip->vci_on)
		sim_violation(chip, "power", "the converter runs without VCI");
	if (s->view.power & CONVERTER &&
	    vout_mv(chip) > (st7541 ? ST7541_VOUT_MV : SAMSUNG_VOUT_MV))
		sim_violation(chip, "voltage", "VOUT is %u mV", vout_mv(chip));
	if (s->view.power & REGULATOR && st7541 && !chip->external_reference &&
	    v0_mv(&s->view) > ST7541_V0_MV)
		sim_violation(chip, "voltage", "V0 is %u mV", v0_mv(&s->view));
}

void sim_s6b07xx_refresh(struct sim_chip *chip)
{
	struct s6b07xx *s = chip->state;
	bool running = chip->powered && s6b07xx_is_running(&s->view);
	bool boosting = running && s->view.power & CONVERTER;
	u8 circuits = s6b07xx_circuits(chip);
	bool lit = running && s->view.on && (s->view.power & circuits) == circuits &&
		   (chip->vci_on || !boosting);
	bool junk = false;

	if (running)
		check_voltages(chip);

	/* Only sleep and standby ground the outputs, and only the oscillator makes them turn. */
	chip->dc = chip->powered && chip->external >= SIM_EXTERNAL_V0 &&
		   !s->view.oscillator && !s->view.sleep && !s->view.standby;

	memset(s->in_view, 0, sizeof(s->in_view));
	if (lit) {
		check_lit_registers(chip);
		junk = !s->view.entire && find_ram_in_view(chip);
	}
	sim_chip_shows(chip, running && (s->view.power || !circuits), lit, junk);
}

void sim_s6b07xx_render(const struct sim_chip *chip, unsigned int com, u8 *row)
{
	const struct s6b07xx *s = chip->state;
	unsigned int full = pwm_steps(&s->view) * frc_frames(&s->view);
	unsigned int low_plane = s6b07xx_is_gray(chip);
	int level, seg, line = line_at(chip, com);
	u8 shade[4];

	if (!chip->lit || line < 0)
		return;

	for (level = 0; level < 4; level++) {
		int shown = s->view.entire ? 3 : s->view.reverse ? 3 - level : level;

		if (s6b07xx_is_gray(chip))
			shade[level] = SIM_CLEAR -
				       DIV_ROUND_CLOSEST(SIM_CLEAR * darkness(&s->view, shown),
							 full);
		else
			shade[level] = shown ? SIM_DARK : SIM_CLEAR;
	}

	/* The first byte of a column holds the high bits. */
	for (seg = 0; seg < SEGS; seg++) {
		const u8 *column = s->ram[line / 8][seg];

		row[seg] = shade[(column[0] >> line % 8 & 1) * 2 +
				 (column[low_plane] >> line % 8 & 1)];
	}
}

void sim_s6b07xx_show(const struct sim_chip *chip, struct seq_file *m)
{
	const struct s6b07xx *s = chip->state;
	const struct s6b07xx_view *view = &s->view;
	int level;

	sim_show(m, "on", view->on);
	sim_show(m, "start_line", view->start_line);
	sim_show_address(m, 0, s->page, s->column_unset ? -1 : s->column >> s6b07xx_is_gray(chip));
	sim_show(m, "sleep", view->sleep);
	sim_show(m, "standby", view->standby);
	sim_show(m, "oscillator", view->oscillator);
	sim_show(m, "power", view->power);
	sim_show(m, "booster", 3 + view->step_up);
	sim_show(m, "ratio", view->ratio);
	sim_show(m, "contrast", view->volume);
	sim_show(m, "bias", (s6b07xx_is_gray(chip) ? 5 : 4) + view->bias);
	sim_show(m, "v0_mv", v0_mv(view));
	sim_show(m, "vout_mv", vout_mv(chip));
	sim_show(m, "duty", scanned_lines(chip));
	sim_show(m, "com0", view->com0);
	sim_show(m, "adc", view->adc);
	sim_show(m, "shl", view->shl);
	sim_show(m, "reverse", view->reverse);
	sim_show(m, "entire", view->entire);
	sim_show(m, "icons", view->icons);
	if (chip->part == SIM_ST7541)
		sim_show(m, "mode", view->mode);
	sim_show(m, "n_line", view->n_line ? view->n_line + 2 : 0);
	if (!s6b07xx_is_gray(chip))
		return;

	sim_show(m, "pwm_steps", pwm_steps(view));
	sim_show(m, "frc_frames", frc_frames(view));
	for (level = 0; level < 4; level++) {
		seq_printf(m, "gray[%d] %u\n", level, darkness(view, level));
		seq_printf(m, "imbalance[%d] %d\n", level, imbalance(view, level));
	}
}

void sim_s6b07xx_scramble(struct sim_chip *chip)
{
	static const u8 first_bytes[] = { 0x40, 0x44, 0x48, 0x4c, 0x81, 0x88, 0x8f };
	struct s6b07xx *s = chip->state;
	struct s6b07xx_view *view = &s->view;
	u8 *const flags[] = {
		&view->on, &view->sleep, &view->oscillator, &view->adc, &view->shl,
		&view->reverse, &view->entire, &view->icons, &s->modify_read,
		s6b07xx_is_gray(chip) ? &view->three_frames : &view->standby,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		sim_garble(chip, flags[i], 2);
	for (i = 0; i < ARRAY_SIZE(view->palette); i++)
		sim_garble(chip, &view->palette[i], 256);
	sim_garble(chip, &view->power, 8);
	sim_garble(chip, &view->step_up, 4);
	sim_garble(chip, &view->ratio, 8);
	sim_garble(chip, &view->volume, 64);
	sim_garble(chip, &view->bias, 8);
	sim_garble(chip, &view->com0, chip->height);
	sim_garble(chip, &view->start_line, chip->height);
	sim_garble(chip, &view->n_line, 32);
	sim_garble(chip, &view->pwm, 4);
	sim_garble(chip, &view->duty, chip->height);
	view->duty = max_t(u8, view->duty, 16);
	if (chip->part == SIM_ST7541 && sim_random(chip) % 3 == 0)
		view->mode = sim_random(chip) & 0xf4;

	sim_garble(chip, &s->page, s6b07xx_icon_page(chip) + 1);
	s->column = sim_random(chip) % SEGS;
	s->saved_column = sim_random(chip) % SEGS;
	if (sim_random(chip) % 3 == 0)
		s->pending = first_bytes[sim_random(chip) % (s6b07xx_is_gray(chip) ? 7 : 5)];
	sim_garble_ram(chip, s->ram, sizeof(s->ram));
}
