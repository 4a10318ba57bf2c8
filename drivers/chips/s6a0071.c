// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0071: 24x2 characters of 5x8 dots, with the HD44780's instructions.
 * The KS0066 and other HD44780 relatives drive up to 80 characters, and a
 * module with more has two of them.
 */

#include "../text/text.h"

#define S6A0071_CLEAR			0x01
#define S6A0071_HOME			0x02
#define S6A0071_ENTRY_MODE		0x04
#define   S6A0071_INCREMENT		BIT(1)
#define S6A0071_CONTROL			0x08
#define   S6A0071_ON			BIT(2)
#define   S6A0071_CURSOR		BIT(1)
#define   S6A0071_BLINK			BIT(0)
#define S6A0071_FUNCTION		0x20
#define   S6A0071_8_BITS		BIT(4)
#define   S6A0071_2_LINES		BIT(3)
#define S6A0071_CGRAM(slot, row)	(0x40 | (slot) << 3 | (row))
#define S6A0071_DDRAM(line, offset)	(0x80 | (line) << 6 | (offset))

/* All times are for the slowest oscillator, 160 kHz, and a 3 V supply. */
#define S6A0071_HOME_US			2600	/* also of a clear */
#define S6A0071_COMMAND_US		66
/* At start-up Hitachi asks for more than Samsung does. */
#define S6A0071_POWER_ON_US		40000
#define S6A0071_FIRST_SET_US		5200
#define S6A0071_NEXT_SET_US		100

#define S6A0071_BUS(two) { \
	.m6800 = { .setup = 70, .pulse = 600, .pause = 500, .cycle = 1400 }, \
	.two_enables = (two), .nibbles = true, .power_on_us = S6A0071_POWER_ON_US, \
	.command_ns = S6A0071_COMMAND_US * NSEC_PER_USEC, .data_ns = 73000, .ready_ns = 3125, \
}

static const struct stnlcd_parallel_config s6a0071_bus = S6A0071_BUS(false);
static const struct stnlcd_parallel_config ks0066_bus = S6A0071_BUS(true);

static bool pixels;
module_param(pixels, bool, 0644);
MODULE_PARM_DESC(pixels, "Add a DRM and fbdev device to each display bound from now on (default: no)");

static void s6a0071_command(struct stnlcd *lcd, u8 command)
{
	stnlcd_send(lcd, command);
	if (command <= S6A0071_HOME)
		stnlcd_wait(lcd, S6A0071_HOME_US);
}

/* One strobe, for a chip that may be out of step, so that BUSY cannot be read. */
static void s6a0071_strobe(struct stnlcd *lcd, u8 lines, unsigned int us)
{
	stnlcd_queue_bytes(lcd, STNLCD_REG_COMMAND | STNLCD_REG_RAW, &lines, 1);
	stnlcd_wait(lcd, us);
}

static void s6a0071_set(struct stnlcd *lcd, u8 *reg, u8 command)
{
	if (*reg != command)
		s6a0071_command(lcd, command);
	*reg = command;
}

static void s6a0071_write(struct stnlcd *lcd, struct stnlcd_text_shadow *chip, u8 address, u8 data)
{
	s6a0071_set(lcd, &chip->address, address);
	stnlcd_queue_bytes(lcd, STNLCD_REG_DATA, &data, 1);

	/* The counter does not run on from the CGRAM into the DDRAM. */
	chip->address = address == S6A0071_CGRAM(7, 7) ? 0 : address + 1;
}

/*
 * Gets in step with a chip that may expect bytes, a high nibble or a low one.
 *
 * On four lines, the usual 3, 3, 3, 2 would put a healthy chip in one-line mode
 * for a moment. It takes 8, 3, 8, 2 as two addresses instead. A chip that is a
 * nibble ahead sees x8, then 38 (8 bits), then 2 (4 bits), and one in 8-bit mode
 * ends on the same 2. On eight lines, three function sets follow the address.
 */
static void s6a0071_synchronize(struct stnlcd *lcd, struct stnlcd_text_shadow *chip)
{
	u8 function = chip->function | S6A0071_FUNCTION | (lcd->bus->nibbles ? 0 : S6A0071_8_BITS);
	u8 no_cursor = chip->control & ~(S6A0071_CURSOR | S6A0071_BLINK);
	const u8 bytes[] = { 0x80, function, function, function };
	static const u8 nibbles[] = { 0x80, 0x30, 0x80, 0x20 };
	unsigned int i;

	/* A garbled byte may have been a clear. */
	stnlcd_wait(lcd, S6A0071_HOME_US);

	/* The cursor would follow each address. */
	if (no_cursor != chip->control) {
		s6a0071_strobe(lcd, no_cursor, S6A0071_COMMAND_US);
		if (lcd->bus->nibbles)
			s6a0071_strobe(lcd, no_cursor << 4, S6A0071_COMMAND_US);
	}

	for (i = 0; i < ARRAY_SIZE(bytes); i++)
		s6a0071_strobe(lcd, lcd->bus->nibbles ? nibbles[i] : bytes[i], S6A0071_COMMAND_US);
	s6a0071_command(lcd, function);

	chip->control = 0;
	chip->address = 0;
}

static void s6a0071_power_down(struct stnlcd *lcd)
{
	unsigned int bank;

	for (bank = 0; bank < lcd->bus->banks; bank++) {
		stnlcd_select(lcd, bank);
		s6a0071_synchronize(lcd, &to_stnlcd_text(lcd)->shadows[bank]);
	}

	stnlcd_select(lcd, STNLCD_ALL_BANKS);
	s6a0071_command(lcd, S6A0071_CONTROL);
}

/* The function sets stand in for the power-on reset, which fails if VDD rises slowly. */
static void s6a0071_power_up(struct stnlcd *lcd)
{
	stnlcd_wait(lcd, S6A0071_POWER_ON_US);
	s6a0071_strobe(lcd, S6A0071_FUNCTION | S6A0071_8_BITS, S6A0071_FIRST_SET_US);
	s6a0071_strobe(lcd, S6A0071_FUNCTION | S6A0071_8_BITS, S6A0071_NEXT_SET_US);
	s6a0071_strobe(lcd, S6A0071_FUNCTION | S6A0071_8_BITS, S6A0071_NEXT_SET_US);
	s6a0071_power_down(lcd);
	s6a0071_command(lcd, S6A0071_CLEAR);
}

static void s6a0071_address_origin(struct stnlcd *lcd)
{
	s6a0071_command(lcd, S6A0071_DDRAM(0, 0));
}

static int s6a0071_detect(struct stnlcd *lcd)
{
	s6a0071_power_up(lcd);

	return stnlcd_check_ram(lcd, s6a0071_address_origin, 0);
}

static void s6a0071_write_glyphs(struct stnlcd *lcd, struct stnlcd_text_shadow *chip,
				 const struct stnlcd_layout *layout, bool all)
{
	unsigned int slot, row;

	for (slot = 0; slot < STNLCD_SLOTS; slot++) {
		for (row = 0; row < STNLCD_GLYPH_HEIGHT; row++) {
			u8 dots = stnlcd_glyph_row(layout->glyphs[slot], row);

			if (all || dots != stnlcd_glyph_row(chip->ram.glyphs[slot], row))
				s6a0071_write(lcd, chip, S6A0071_CGRAM(slot, row), dots);
		}
	}
}

/* Zero for a cell that the line mode leaves dark. */
static u8 s6a0071_address(const struct stnlcd_text_panel *panel, const struct stnlcd_layout *layout,
			  unsigned int cell)
{
	struct stnlcd_place place;

	if (!stnlcd_cell_place(panel, layout->mode.two_lines, cell, &place))
		return 0;

	return S6A0071_DDRAM(place.line, place.offset);
}

static void s6a0071_write_cells(struct stnlcd *lcd, struct stnlcd_text_shadow *chip,
				const struct stnlcd_layout *layout, bool all)
{
	const struct stnlcd_text_panel *panel = &to_stnlcd_text(lcd)->grid.panel;
	unsigned int cell;

	for (cell = 0; cell < stnlcd_bank_cells(panel); cell++) {
		u8 address = s6a0071_address(panel, layout, cell);

		if (address && (all || layout->codes[cell] != chip->ram.codes[cell]))
			s6a0071_write(lcd, chip, address, layout->codes[cell]);
	}

	if (layout->mode.cursor || layout->mode.blink)
		s6a0071_set(lcd, &chip->address, s6a0071_address(panel, layout, layout->cursor));
}

static void s6a0071_update_chip(struct stnlcd *lcd, struct stnlcd_text_shadow *chip,
				const struct stnlcd_layout *layout, bool rewrite)
{
	const struct stnlcd_text_mode *mode = &layout->mode;
	u8 function = mode->two_lines ? S6A0071_2_LINES : 0;
	u8 control = S6A0071_CONTROL | (mode->on ? S6A0071_ON : 0) |
		     (mode->cursor ? S6A0071_CURSOR : 0) | (mode->blink ? S6A0071_BLINK : 0);

	/* Off before anything changes, and on after. */
	if (!rewrite && !mode->on)
		s6a0071_set(lcd, &chip->control, control);

	/* The line mode changes what each address means. Going home undoes a stray shift. */
	if (rewrite || function != chip->function) {
		rewrite = true;
		chip->function = function;
		s6a0071_synchronize(lcd, chip);
		s6a0071_command(lcd, S6A0071_ENTRY_MODE | S6A0071_INCREMENT);
		s6a0071_command(lcd, S6A0071_HOME);
	}

	s6a0071_write_glyphs(lcd, chip, layout, rewrite);
	s6a0071_write_cells(lcd, chip, layout, rewrite);
	s6a0071_set(lcd, &chip->control, control);
	chip->ram = *layout;
}

static void s6a0071_update(struct stnlcd *lcd, bool rewrite)
{
	struct stnlcd_text *text = to_stnlcd_text(lcd);
	const struct stnlcd_layout *layouts = stnlcd_text_lay_out(text);
	unsigned int first, i;

	/* The chip that is to have the cursor comes last, so that there are never two. */
	first = layouts[0].mode.cursor || layouts[0].mode.blink;

	for (i = 0; i < lcd->bus->banks; i++) {
		unsigned int bank = (first + i) % lcd->bus->banks;

		stnlcd_select(lcd, bank);
		s6a0071_update_chip(lcd, &text->shadows[bank], &layouts[bank], rewrite);
	}
}

static const struct stnlcd_funcs s6a0071_funcs = {
	.detect = s6a0071_detect,
	.power_up = s6a0071_power_up,
	.update = s6a0071_update,
	.power_down = s6a0071_power_down,
};

#define S6A0071_CHIP(most_columns, most_rows, ...) { \
	.columns = (most_columns), .rows = (most_rows), .buses = { __VA_ARGS__ }, \
	.funcs = &s6a0071_funcs, .pixels = &pixels, \
}

static const struct stnlcd_text_chip s6a0071 = S6A0071_CHIP(24, 2, .parallel = &s6a0071_bus);
static const struct stnlcd_text_chip ks0066 = S6A0071_CHIP(80, 4, .parallel = &ks0066_bus);
static const struct stnlcd_text_chip s6a0071_i2c = S6A0071_CHIP(24, 2, .backpack = &s6a0071_bus);
static const struct stnlcd_text_chip ks0066_i2c = S6A0071_CHIP(80, 4, .backpack = &ks0066_bus);

static const struct of_device_id s6a0071_of_ids[] = {
	{ .compatible = "samsung,s6a0071", .data = &s6a0071 },
	{ .compatible = "samsung,ks0066", .data = &ks0066 },
	{ .compatible = "samsung,s6a0071-pcf8574", .data = &s6a0071_i2c },
	{ .compatible = "samsung,ks0066-pcf8574", .data = &ks0066_i2c },
	{ }
};
MODULE_DEVICE_TABLE(of, s6a0071_of_ids);

module_stnlcd_text_chips(s6a0071_of_ids);

MODULE_DESCRIPTION("Samsung S6A0071 and KS0066 character LCD driver");
MODULE_LICENSE("GPL");
