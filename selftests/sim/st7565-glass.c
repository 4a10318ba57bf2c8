// SPDX-License-Identifier: GPL-2.0
/* The 132x65 family: from registers and RAM to the voltages and the glass. */

#include <linux/kernel.h>
#include <linux/string.h>
#include <linux/time64.h>

#include "st7565.h"

#define ST7567S_HEADROOM_MV	200
#define UC1701X_DATA_MV		1320

/*
 * The working ratings; 0 where a datasheet gives none. The two chips without
 * a datasheet get the family's lowest V0, which their node can correct.
 */
static const struct {
	unsigned int v0_mv, vout_mv;
	u32 discharge_ns;
} ratings[SIM_PARTS] = {
	[SIM_ST7565R] = { .v0_mv = 12000, .vout_mv = 13500, .discharge_ns = 100 * NSEC_PER_MSEC },
	[SIM_ST7567S] = { .v0_mv = 13000, .discharge_ns = 250 * NSEC_PER_MSEC },
	[SIM_UC1701X] = { .v0_mv = 11500, .discharge_ns = 3 * NSEC_PER_MSEC },
	[SIM_KS0713] = { .v0_mv = 15000, .vout_mv = 15000,
			 .discharge_ns = KS0713_DRAIN_NS + 2 * KS0713_STEP_NS },
	[SIM_S6B0724] = { .v0_mv = 11500 },
	[SIM_NT7534] = { .v0_mv = 11500 },
};

/* N of 1/N */
static unsigned int bias(const struct sim_chip *chip)
{
	const struct st7565 *s = chip->state;
	bool lesser = chip->part == SIM_KS0713 ? !s->view.bias : s->view.bias;

	if (chip->duty == 33)
		return 6 - lesser;
	return (chip->duty == 65 ? 9 : 8) - 2 * lesser;
}

/* Below 4 it is the ST7565R's capacitors that choose, so this is the most that it can be. */
static unsigned int booster(const struct sim_chip *chip)
{
	const struct st7565 *s = chip->state;

	if (chip->part == SIM_KS0713)
		return chip->wired_booster;
	return 4 + min_t(u8, s->view.step_up, 2);
}

static unsigned int v0_mv(const struct sim_chip *chip)
{
	static const u16 uc1701x_ratios[] = { 3769, 4396, 5020, 5643, 6266, 6891, 7517, 8143 };
	static const u16 ks0713_ratios[] = { 190, 219, 255, 302, 361, 435, 529, 648 };
	const struct st7565 *s = chip->state;
	unsigned int top_uv = (30 + 5 * s->view.ratio) * 210000;

	if (chip->part == SIM_KS0713)
		return ks0713_ratios[s->view.ratio] * 20 * (300 - 63 + s->view.volume) / 300;
	if (chip->part == SIM_UC1701X)
		top_uv = uc1701x_ratios[s->view.ratio] * 1680;
	return top_uv / 162 * (162 - 63 + s->view.volume) / 1000;
}

/* The segments swing by a part of V0 that the bias sets, and it has ratings of its own. */
static unsigned int highest_v0_mv(const struct sim_chip *chip)
{
	bool unknown = chip->part == SIM_S6B0724 || chip->part == SIM_NT7534;
	unsigned int mv = ratings[chip->part].v0_mv;

	if (unknown && chip->max_v0_mv)
		return chip->max_v0_mv;
	if (unknown || chip->part == SIM_ST7567S)
		mv = min(mv, (chip->vci_mv - ST7567S_HEADROOM_MV) * bias(chip) / 2);
	if (unknown || chip->part == SIM_UC1701X)
		mv = min(mv, UC1701X_DATA_MV * bias(chip));
	return mv;
}

/* The ratings hold whenever a circuit runs, even between two instructions on dark glass. */
static void check_voltages(struct sim_chip *chip)
{
	const struct st7565 *s = chip->state;
	unsigned int vout_mv = chip->vci_mv * booster(chip);
	unsigned int rated_vout_mv = ratings[chip->part].vout_mv;
	unsigned int limit = highest_v0_mv(chip);

	if (s->view.power & BOOSTER && !chip->vci_on)
		sim_violation(chip, "power", "the booster runs without its supply");
	if (s->view.power & BOOSTER && rated_vout_mv && vout_mv > rated_vout_mv)
		sim_violation(chip, "voltage", "VOUT is %u mV", vout_mv);
	if (s->view.power & REGULATOR && !chip->external_reference && v0_mv(chip) > limit)
		sim_violation(chip, "voltage", "V0 is %u mV, over %u", v0_mv(chip), limit);
}

static void check_discharge(struct sim_chip *chip, bool driven)
{
	struct st7565 *s = chip->state;

	if (chip->driven && !driven && chip->powered) {
		s->drive_ended = chip->now;
		s->discharge_ns = ratings[chip->part].discharge_ns;
		if (s->stepped_down)
			s->discharge_ns = KS0713_STEP_NS;
	}
	if (!chip->powered) {
		sim_too_soon(chip, "discharge", s->drive_ended, s->discharge_ns);
		s->discharge_ns = 0;
	}
}

/* The RAM line that drives a COM pin. Pin @height is the icon line, which is always scanned. */
static unsigned int line_at(const struct sim_chip *chip, unsigned int com)
{
	const struct st7565 *s = chip->state;

	if (com == chip->height)
		return LINES;
	return (s->view.start_line + (s->view.shl ? chip->height - 1 - com : com)) % LINES;
}

/* Glass may run past the last pin, and on from the first. */
static bool com_has_glass(const struct sim_chip *chip, unsigned int com)
{
	return com == chip->height || sim_com_has_glass(chip, com) ||
	       sim_com_has_glass(chip, com + chip->height);
}

/* Returns whether any of what is in view was never written. */
static bool find_ram_in_view(struct sim_chip *chip)
{
	struct st7565 *s = chip->state;
	unsigned int com, page, seg;
	u8 good = 1 + s->view.adc;

	for (com = 0; com <= chip->height; com++)
		if (com_has_glass(chip, com))
			s->in_view[line_at(chip, com) / 8] |= BIT(line_at(chip, com) % 8);

	for (page = 0; page <= ICON_PAGE; page++)
		for (seg = 0; seg < SEGS && s->in_view[page]; seg++)
			if (s->written[page][seg] != good && sim_seg_has_glass(chip, seg))
				return true;
	return false;
}

void sim_st7565_refresh(struct sim_chip *chip)
{
	struct st7565 *s = chip->state;
	struct st7565_view *view = &s->view;
	bool awake = chip->part == SIM_UC1701X ? view->on : !st7565_sleeps(view);
	bool running = chip->powered && awake;
	u8 circuits = st7565_circuits(chip);
	bool lit = running && view->on && (view->power & circuits) == circuits &&
		   (chip->vci_on || !(view->power & BOOSTER));
	bool driven = lit || (running && view->power);

	if (running)
		check_voltages(chip);
	if (chip->part == SIM_UC1701X) {
		view->charged |= driven;
		driven = chip->powered && view->charged;
	}
	check_discharge(chip, driven);
	if (running && view->in_doubt)
		sim_violation(chip, "open", "a register was not set again after E2");

	memset(s->in_view, 0, sizeof(s->in_view));
	sim_chip_shows(chip, driven, lit, lit && !view->entire && find_ram_in_view(chip));
}

void sim_st7565_render(const struct sim_chip *chip, unsigned int com, u8 *row)
{
	const struct st7565 *s = chip->state;
	unsigned int seg, line = line_at(chip, com);

	for (seg = 0; seg < SEGS && chip->lit; seg++)
		if (s->view.entire || (s->ram[line / 8][seg] >> line % 8 & 1) != s->view.reverse)
			row[seg] = SIM_DARK;
}

void sim_st7565_show(const struct sim_chip *chip, struct seq_file *m)
{
	const struct st7565 *s = chip->state;
	const struct st7565_view *view = &s->view;

	sim_show(m, "on", view->on);
	sim_show(m, "start_line", view->start_line);
	sim_show_address(m, 0, s->page, s->column_unset ? -1 : s->column);
	sim_show(m, "modify_read", s->modify_read);
	sim_show(m, "sleep", st7565_sleeps(view));
	sim_show(m, "power", view->power);
	sim_show(m, "ratio", view->ratio);
	sim_show(m, "contrast", view->volume);
	sim_show(m, "bias", bias(chip));
	sim_show(m, "duty", chip->height);
	sim_show(m, "adc", view->adc);
	sim_show(m, "shl", view->shl);
	sim_show(m, "reverse", view->reverse);
	sim_show(m, "entire", view->entire);
	sim_show(m, "v0_mv", v0_mv(chip));
	if (chip->part <= SIM_ST7567S || chip->part == SIM_KS0713) {
		sim_show(m, "booster", booster(chip));
		sim_show(m, "vout_mv", chip->vci_mv * booster(chip));
	}
}

void sim_st7565_scramble(struct sim_chip *chip)
{
	struct st7565 *s = chip->state;
	struct st7565_view *view = &s->view;
	u8 *const flags[] = {
		&view->on, &view->entire, &view->reverse, &view->adc, &view->shl, &view->bias,
		&s->modify_read,
	};
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(flags); i++)
		sim_garble(chip, flags[i], 2);
	sim_garble(chip, &view->start_line, LINES);
	sim_garble(chip, &view->power, 8);
	sim_garble(chip, &view->ratio, 8);
	sim_garble(chip, &view->volume, 64);
	if (chip->part <= SIM_ST7567S)
		sim_garble(chip, &view->step_up, chip->part == SIM_ST7565R ? 4 : 2);

	sim_garble(chip, &s->page, ICON_PAGE + 1);
	s->column = sim_random(chip) % SEGS;
	s->saved_column = sim_random(chip) % SEGS;
	if (sim_random(chip) % 3 == 0)
		s->pending = chip->part <= SIM_UC1701X && sim_random(chip) & 1 ? 0xf8 : 0x81;
	sim_garble_ram(chip, s->ram, sizeof(s->ram));
}
