// SPDX-License-Identifier: GPL-2.0
/* The S6B0708 and KS0108 boards: one to three independent halves of 64 x 64. */

#include <linux/bitops.h>
#include <linux/kernel.h>
#include <linux/time64.h>

#include "chip.h"

#define MAX_HALVES	3
#define COLUMNS		64
#define LINES		64
#define PAGES		(LINES / 8)

#define BUSY_CLOCKS	3
/* That many periods of half of the S6B0708's slowest oscillator */
#define BUSY_NS		19000

struct half {
	u8 on, start_line;
	u8 page, column;	/* out of range when not known */
	u8 buffer;
	u64 busy_until;
	u8 ram[PAGES][COLUMNS];
	bool written[PAGES][COLUMNS];
};

static void power_on(struct sim_chip *chip)
{
	struct half *half = chip->state;
	unsigned int i;

	chip->width = chip->halves * COLUMNS;
	chip->height = LINES;
	for (i = 0; i < chip->halves; i++)
		prandom_bytes_state(&chip->random, half[i].ram, sizeof(half[i].ram));
}

/* The datasheet does not say that it resets the address. */
static void reset(struct sim_chip *chip)
{
	struct half *half = chip->state;
	unsigned int i;

	for (i = 0; i < chip->halves; i++) {
		half[i].on = 0;
		half[i].start_line = 0;
		half[i].page = PAGES;
		half[i].column = COLUMNS;
	}
}

/* The bits of a page that are on lit glass. */
static u8 bits_in_view(const struct sim_chip *chip, const struct half *half, unsigned int page)
{
	u32 first = min_t(u32, chip->glass.com, LINES);
	u32 end = first + min(chip->glass.height, LINES - first);

	if (!chip->powered || !half->on || first == end)
		return 0;
	return rol64(GENMASK_ULL(end - 1, first), half->start_line) >> page * 8;
}

static bool shows_junk(const struct sim_chip *chip, unsigned int select)
{
	const struct half *half = (struct half *)chip->state + select;
	unsigned int page, column;

	for (page = 0; page < PAGES; page++) {
		if (!bits_in_view(chip, half, page))
			continue;
		for (column = 0; column < COLUMNS; column++)
			if (!half->written[page][column] &&
			    sim_seg_has_glass(chip, select * COLUMNS + column))
				return true;
	}
	return false;
}

static unsigned int halves_on(const struct sim_chip *chip)
{
	const struct half *half = chip->state;
	unsigned int i, on = 0;

	for (i = 0; i < chip->halves; i++)
		on += half[i].on;
	return on;
}

static void refresh(struct sim_chip *chip)
{
	unsigned int i, on = chip->powered ? halves_on(chip) : 0;
	bool junk = false;

	for (i = 0; i < chip->halves; i++)
		junk |= shows_junk(chip, i);
	sim_chip_shows(chip, on, on == chip->halves, junk);
}

static void set_view(struct sim_chip *chip, struct half *half, u8 *reg, u8 value)
{
	if (*reg == value)
		return;
	if (half->on)
		sim_count(chip, SIM_CHANGES);
	*reg = value;
	refresh(chip);
}

static noinline void instruction(struct sim_chip *chip, struct half *half, u8 byte)
{
	switch (byte) {
	case 0x3e ... 0x3f:
		set_view(chip, half, &half->on, byte & 1);
		break;
	case 0x40 ... 0x7f:
		half->column = byte & 0x3f;
		break;
	case 0xb8 ... 0xbf:
		half->page = byte & 7;
		break;
	case 0xc0 ... 0xff:
		set_view(chip, half, &half->start_line, byte & 0x3f);
		break;
	default:
		sim_violation(chip, "opcode", "%02x is no instruction", byte);
	}
}

static bool address_is_valid(const struct half *half)
{
	return half->page < PAGES && half->column < COLUMNS;
}

static void write_ram(struct sim_chip *chip, unsigned int select, u8 byte)
{
	struct half *half = (struct half *)chip->state + select;
	u8 *cell;

	if (!address_is_valid(half)) {
		sim_violation(chip, "address", "data past the last column, or at no known address");
		return;
	}

	cell = &half->ram[half->page][half->column];
	if (*cell != byte && (*cell ^ byte) & bits_in_view(chip, half, half->page) &&
	    sim_seg_has_glass(chip, select * COLUMNS + half->column))
		sim_count(chip, SIM_CHANGES);
	*cell = byte;
	half->written[half->page][half->column++] = true;
}

static bool start_operation(struct sim_chip *chip, struct half *half)
{
	if (!sim_chip_ready(chip, half->busy_until))
		return false;

	if (chip->clock_hz)
		half->busy_until = chip->now + BUSY_CLOCKS * (NSEC_PER_SEC / chip->clock_hz);
	else
		half->busy_until = chip->now + BUSY_NS;
	return true;
}

static void write(struct sim_chip *chip, unsigned long selects, bool rs, u8 byte)
{
	struct half *half = chip->state;
	unsigned int i;

	sim_chip_took(chip, rs, byte);
	for_each_set_bit(i, &selects, MAX_HALVES) {
		if (!start_operation(chip, &half[i]))
			continue;
		if (rs)
			write_ram(chip, i, byte);
		else
			instruction(chip, &half[i], byte);
	}
}

/* A data read returns what the read before it fetched. */
static u8 read(struct sim_chip *chip, unsigned int select, bool rs)
{
	struct half *half = (struct half *)chip->state + select;
	bool busy = chip->stuck_busy || chip->in_reset || chip->now < half->busy_until;
	u8 byte = half->buffer;

	if (!rs)
		return busy << 7 | !half->on << 5 | chip->in_reset << 4;

	if (start_operation(chip, half) && address_is_valid(half))
		half->buffer = half->ram[half->page][half->column++];
	else
		half->buffer = sim_random(chip);
	return byte;
}

static void render(const struct sim_chip *chip, unsigned int com, u8 *row)
{
	const struct half *half = chip->state;
	unsigned int i, column;

	if (!chip->powered || com == LINES)
		return;

	for (i = 0; i < chip->halves; i++, half++, row += COLUMNS) {
		unsigned int line = (half->start_line + com) % LINES;

		for (column = 0; half->on && column < COLUMNS; column++)
			if (half->ram[line / 8][column] & BIT(line % 8))
				row[column] = SIM_DARK;
	}
}

static void show(const struct sim_chip *chip, struct seq_file *m)
{
	const struct half *half = chip->state;
	unsigned int i;

	sim_show(m, "on", halves_on(chip) == chip->halves);
	sim_show(m, "start_line", half->start_line);
	for (i = 0; i < chip->halves; i++, half++)
		sim_show_address(m, i, half->page < PAGES ? half->page : -1,
				 half->column < COLUMNS ? half->column : -1);
}

static void scramble(struct sim_chip *chip)
{
	struct half *half = chip->state;
	unsigned int i;

	for (i = 0; i < chip->halves; i++, half++) {
		sim_garble(chip, &half->on, 2);
		sim_garble(chip, &half->start_line, LINES);
		sim_garble(chip, &half->page, PAGES);
		sim_garble(chip, &half->column, COLUMNS);
		sim_garble_ram(chip, half->ram, sizeof(half->ram));
	}
}

static const struct sim_timing *timing(const struct sim_chip *chip)
{
	static const struct sim_timing at_5v = {
		.write_cycle = 1000, .read_cycle = 1000,
		.write_pulse = 450, .read_pulse = 450,
		.address_setup = 140, .address_hold = 10,
		.data_setup = 200, .data_hold = 10,
		.access = 320, .release = 20,
	};

	return &at_5v;
}

const struct sim_model sim_s6b0708 = {
	.state_size = MAX_HALVES * sizeof(struct half),
	.power_on = power_on,
	.reset = reset,
	.write = write,
	.read = read,
	.refresh = refresh,
	.render = render,
	.show = show,
	.scramble = scramble,
	.timing = timing,
};
