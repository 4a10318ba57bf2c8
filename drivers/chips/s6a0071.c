// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6A0071: 24x2 characters of 5x8 dots, with the HD44780's instructions.
 * The KS0066 and other HD44780 relatives drive up to 80 characters.
 */

#include <linux/delay.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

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

static const struct stnlcd_parallel_config s6a0071_bus_config = {
	.m6800 = { .setup = 70, .pulse = 600, .pause = 500, .cycle = 1400 },
	.nibbles = true,
	.command_ns = S6A0071_COMMAND_US * NSEC_PER_USEC,
	.data_ns = 73000,
	.ready_ns = 3125,
};

static bool pixels;
module_param(pixels, bool, 0644);
MODULE_PARM_DESC(pixels, "Add a DRM and fbdev device to each display bound from now on (default: no)");

/**
 * struct s6a0071 - one chip
 * @text: its display
 * @shadow: what its RAM holds
 * @function: its function register, as the command that sets it
 * @control: the same for its display control
 * @address: the same for its address counter; zero if that is unknown
 */
struct s6a0071 {
	struct stnlcd_text text;
	struct stnlcd_layout shadow;
	u8 function;
	u8 control;
	u8 address;
};

static struct s6a0071 *to_s6a0071(struct stnlcd *lcd)
{
	return container_of(lcd, struct s6a0071, text.lcd);
}

static int s6a0071_command(struct s6a0071 *chip, u8 command)
{
	int ret = stnlcd_bus_write_byte(chip->text.lcd.bus, STNLCD_REG_COMMAND, command);

	if (command <= S6A0071_HOME)
		fsleep(S6A0071_HOME_US);

	return ret;
}

static int s6a0071_set(struct s6a0071 *chip, u8 *reg, u8 command)
{
	if (*reg == command)
		return 0;

	*reg = command;

	return s6a0071_command(chip, command);
}

static int s6a0071_write(struct s6a0071 *chip, u8 address, u8 data)
{
	int ret = s6a0071_set(chip, &chip->address, address);

	/* The counter does not run on from the CGRAM into the DDRAM. */
	chip->address = address == S6A0071_CGRAM(7, 7) ? 0 : address + 1;

	return ret ?: stnlcd_bus_write_byte(chip->text.lcd.bus, STNLCD_REG_DATA, data);
}

/* It would follow the address. The chip may be out of step, so BUSY is not read. */
static int s6a0071_hide_cursor(struct s6a0071 *chip)
{
	u8 control = chip->control & ~(S6A0071_CURSOR | S6A0071_BLINK);
	const u8 strobes[] = { control, control << 4 };
	struct stnlcd_bus *bus = chip->text.lcd.bus;

	if (control == chip->control)
		return 0;

	return stnlcd_bus_write(bus, STNLCD_REG_COMMAND | STNLCD_REG_RAW, strobes, 1 + bus->nibbles);
}

/*
 * Gets in step with a chip that may expect bytes, a high nibble or a low one.
 *
 * On four lines, the usual 3, 3, 3, 2 would put a healthy chip in one-line mode
 * for a moment. It takes 8, 3, 8, 2 as two addresses instead. A chip that is a
 * nibble ahead sees x8, then 38 (8 bits), then 2 (4 bits), and one in 8-bit mode
 * ends on the same 2. On eight lines, three function sets follow the address.
 */
static int s6a0071_synchronize(struct s6a0071 *chip)
{
	static const u8 nibbles[] = { 0x80, 0x30, 0x80, 0x20 };
	const u8 bytes[] = { 0x80, chip->function, chip->function, chip->function };
	struct stnlcd_bus *bus = chip->text.lcd.bus;
	unsigned int i;
	int ret;

	/* BUSY cannot be read out of step, and a garbled byte may have been a clear. */
	fsleep(S6A0071_HOME_US);

	ret = s6a0071_hide_cursor(chip);
	if (ret)
		return ret;

	chip->control = 0;
	chip->address = 0;

	for (i = 0; i < ARRAY_SIZE(bytes); i++) {
		ret = stnlcd_bus_write_byte(bus, STNLCD_REG_COMMAND | STNLCD_REG_RAW,
					    bus->nibbles ? nibbles[i] : bytes[i]);
		if (ret)
			return ret;
		fsleep(S6A0071_COMMAND_US);
	}

	return s6a0071_command(chip, chip->function);
}

static int s6a0071_power_down(struct stnlcd *lcd)
{
	struct s6a0071 *chip = to_s6a0071(lcd);

	return s6a0071_synchronize(chip) ?: s6a0071_command(chip, S6A0071_CONTROL);
}

static int s6a0071_power_up(struct stnlcd *lcd)
{
	unsigned int i;
	int ret;

	fsleep(S6A0071_POWER_ON_US);

	/* These stand in for the power-on reset, which fails if VDD rises slowly. */
	for (i = 0; i < 3; i++) {
		ret = stnlcd_bus_write_byte(lcd->bus, STNLCD_REG_COMMAND | STNLCD_REG_RAW,
					    S6A0071_FUNCTION | S6A0071_8_BITS);
		if (ret)
			return ret;
		fsleep(i ? S6A0071_NEXT_SET_US : S6A0071_FIRST_SET_US);
	}

	return s6a0071_power_down(lcd) ?: s6a0071_command(to_s6a0071(lcd), S6A0071_CLEAR);
}

static int s6a0071_detect(struct stnlcd *lcd)
{
	static const u8 address = S6A0071_DDRAM(0, 0);

	return s6a0071_power_up(lcd) ?: stnlcd_bus_check_ram(lcd->bus, 0, &address, 1, false);
}

static int s6a0071_write_glyphs(struct s6a0071 *chip, const struct stnlcd_layout *layout, bool all)
{
	unsigned int slot, row;
	int ret;

	for (slot = 0; slot < STNLCD_SLOTS; slot++) {
		for (row = 0; row < STNLCD_GLYPH_HEIGHT; row++) {
			u8 dots = stnlcd_glyph_row(layout->glyphs[slot], row);

			if (!all && dots == stnlcd_glyph_row(chip->shadow.glyphs[slot], row))
				continue;

			ret = s6a0071_write(chip, S6A0071_CGRAM(slot, row), dots);
			if (ret)
				return ret;
		}
	}

	return 0;
}

/* Zero for a cell that the line mode leaves dark. */
static u8 s6a0071_address(struct s6a0071 *chip, unsigned int cell)
{
	struct stnlcd_place place;

	if (!stnlcd_cell_place(chip->text.grid.columns, chip->function & S6A0071_2_LINES, cell,
			       &place))
		return 0;

	return S6A0071_DDRAM(place.line, place.offset);
}

static int s6a0071_write_cells(struct s6a0071 *chip, const struct stnlcd_layout *layout, bool all)
{
	unsigned int cell;
	int ret;

	for (cell = 0; cell < chip->text.grid.columns * chip->text.grid.rows; cell++) {
		u8 address = s6a0071_address(chip, cell);

		if (!address || (!all && layout->codes[cell] == chip->shadow.codes[cell]))
			continue;

		ret = s6a0071_write(chip, address, layout->codes[cell]);
		if (ret)
			return ret;
	}

	if (!layout->mode.cursor && !layout->mode.blink)
		return 0;

	return s6a0071_set(chip, &chip->address, s6a0071_address(chip, layout->cursor));
}

static int s6a0071_update(struct stnlcd *lcd, bool rewrite)
{
	struct s6a0071 *chip = to_s6a0071(lcd);
	const struct stnlcd_layout *layout = stnlcd_text_lay_out(&chip->text);
	const struct stnlcd_text_mode *mode = &layout->mode;
	u8 function = (chip->function & ~S6A0071_2_LINES) | (mode->two_lines ? S6A0071_2_LINES : 0);
	u8 control = S6A0071_CONTROL | (mode->on ? S6A0071_ON : 0) |
		     (mode->cursor ? S6A0071_CURSOR : 0) | (mode->blink ? S6A0071_BLINK : 0);
	int ret = 0;

	/* Off before anything changes, and on after. */
	if (!rewrite && !mode->on)
		ret = s6a0071_set(chip, &chip->control, control);

	/* The line mode changes what each address means. Going home undoes a stray shift. */
	if (!ret && (rewrite || function != chip->function)) {
		rewrite = true;
		chip->function = function;
		ret = s6a0071_synchronize(chip) ?:
		      s6a0071_command(chip, S6A0071_ENTRY_MODE | S6A0071_INCREMENT) ?:
		      s6a0071_command(chip, S6A0071_HOME);
	}

	ret = ret ?: s6a0071_write_glyphs(chip, layout, rewrite) ?:
	      s6a0071_write_cells(chip, layout, rewrite) ?:
	      s6a0071_set(chip, &chip->control, control);

	chip->shadow = *layout;

	return ret;
}

static const struct stnlcd_funcs s6a0071_funcs = {
	.detect = s6a0071_detect,
	.power_up = s6a0071_power_up,
	.update = s6a0071_update,
	.power_down = s6a0071_power_down,
};

static int s6a0071_probe(struct platform_device *pdev)
{
	const struct stnlcd_text_limits *limits = device_get_match_data(&pdev->dev);
	struct stnlcd_bus *bus;
	struct s6a0071 *chip;

	if (!limits)
		return -ENODEV;

	chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	bus = devm_stnlcd_parallel_init(&pdev->dev, &s6a0071_bus_config);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	chip->function = S6A0071_FUNCTION | (bus->nibbles ? 0 : S6A0071_8_BITS);

	return devm_stnlcd_init(&chip->text.lcd, bus, &s6a0071_funcs) ?:
	       devm_stnlcd_text_start(&chip->text, limits, pixels);
}

static const struct stnlcd_text_limits s6a0071_limits = { .columns = 24, .rows = 2 };
static const struct stnlcd_text_limits ks0066_limits = { .columns = 80, .rows = 4 };

static const struct of_device_id s6a0071_of_match[] = {
	{ .compatible = "samsung,s6a0071", .data = &s6a0071_limits },
	{ .compatible = "samsung,ks0066", .data = &ks0066_limits },
	{ }
};
MODULE_DEVICE_TABLE(of, s6a0071_of_match);

static const struct attribute_group *s6a0071_groups[] = {
	&stnlcd_text_group,
	&stnlcd_repair_group,
	&stnlcd_kms_group,
	NULL
};

static struct platform_driver s6a0071_driver = {
	.driver = {
		.name = "s6a0071",
		.of_match_table = s6a0071_of_match,
		.dev_groups = s6a0071_groups,
		.pm = pm_sleep_ptr(&stnlcd_pm_ops),
	},
	.probe = s6a0071_probe,
	.shutdown = stnlcd_platform_shutdown,
};
module_platform_driver(s6a0071_driver);

MODULE_DESCRIPTION("Samsung S6A0071 and KS0066 character LCD driver");
MODULE_LICENSE("GPL");
