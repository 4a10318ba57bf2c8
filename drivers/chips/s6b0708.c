// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6B0708, and boards of one to three KS0108: 64 monochrome rows, and a
 * bank of 64 columns for each chip select.
 *
 * The banks are independent, and each is busy for a while after every byte.
 * Mirroring and the drive voltages are a matter of pins, not of instructions.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/property.h>

#include "../core/stnlcd.h"
#include "../frame/frame.h"
#include "../kms/kms.h"

#define S6B0708_DISPLAY(on)	(0x3e | (on))
#define S6B0708_COLUMN(x)	(0x40 | (x))
#define S6B0708_PAGE(page)	(0xb8 | (page))
#define S6B0708_START_LINE(row)	(0xc0 | (row))

#define S6B0708_COLUMNS		64
#define S6B0708_ROWS		64
#define S6B0708_REFRESH_HZ	70
/* The datasheet gives none. This is the KS0108's, at the slowest oscillator. */
#define S6B0708_BUSY_NS		20000

struct s6b0708 {
	struct stnlcd lcd;
	struct stnlcd_screen screen;
	struct stnlcd_frame *frame;
};

static struct s6b0708 *to_s6b0708(struct stnlcd *lcd)
{
	return container_of(lcd, struct s6b0708, lcd);
}

static int s6b0708_command(struct stnlcd_bus *bus, unsigned int bank, u8 command)
{
	return stnlcd_bus_write_byte(bus, stnlcd_reg(STNLCD_REG_COMMAND, bank), command);
}

/* A failing bank does not keep the others from hearing it. */
static int s6b0708_command_all(struct stnlcd_bus *bus, u8 command)
{
	unsigned int bank;
	int ret = 0;

	for (bank = 0; bank < bus->banks; bank++)
		ret = s6b0708_command(bus, bank, command) ?: ret;

	return ret;
}

/* Sends the first byte that is left of @run, and takes it off. */
static int s6b0708_send_byte(struct stnlcd_bus *bus, unsigned int bank, struct stnlcd_run *run)
{
	if (run->set_page) {
		run->set_page = false;
		return s6b0708_command(bus, bank, S6B0708_PAGE(run->page));
	}

	if (run->set_column_low) {
		run->set_column_low = false;
		return s6b0708_command(bus, bank, S6B0708_COLUMN(run->column));
	}

	run->len--;

	return stnlcd_bus_write_byte(bus, stnlcd_reg(STNLCD_REG_DATA, bank), *run->data++);
}

/* A byte to each bank in turn, so that their busy times overlap. */
static int s6b0708_send_runs(struct s6b0708 *chip)
{
	struct stnlcd_run runs[STNLCD_MAX_BANKS] = { };
	struct stnlcd_bus *bus = chip->lcd.bus;
	unsigned long pending = GENMASK(bus->banks - 1, 0);
	unsigned int bank;
	int ret;

	while (pending) {
		for_each_set_bit(bank, &pending, STNLCD_MAX_BANKS) {
			struct stnlcd_run *run = &runs[bank];

			if (!run->len && !stnlcd_frame_next_run(chip->frame, bank, run)) {
				__clear_bit(bank, &pending);
				continue;
			}

			ret = s6b0708_send_byte(bus, bank, run);
			if (ret)
				return ret;
		}
	}

	return 0;
}

static int s6b0708_update(struct stnlcd *lcd, bool rewrite)
{
	struct s6b0708 *chip = to_s6b0708(lcd);
	const struct stnlcd_screen *screen = &chip->screen;
	bool scrolled;
	int ret = 0;

	if (rewrite)
		stnlcd_frame_forget(chip->frame);

	mutex_lock(&lcd->lock);
	scrolled = stnlcd_frame_plan(chip->frame, &screen->picture, screen->x, screen->rows);
	mutex_unlock(&lcd->lock);

	if (rewrite || scrolled) {
		/* The register is for the first pin, and the glass may begin later. */
		unsigned int row = stnlcd_frame_start_line(chip->frame) + S6B0708_ROWS - screen->y;

		ret = s6b0708_command_all(lcd->bus, S6B0708_START_LINE(row % S6B0708_ROWS));
	}

	ret = ret ?: s6b0708_send_runs(chip);
	if (!ret && rewrite)
		ret = s6b0708_command_all(lcd->bus, S6B0708_DISPLAY(true));

	return ret;
}

static int s6b0708_display_off(struct stnlcd *lcd)
{
	return s6b0708_command_all(lcd->bus, S6B0708_DISPLAY(false));
}

static int s6b0708_detect(struct stnlcd *lcd)
{
	static const u8 address[] = { S6B0708_PAGE(0), S6B0708_COLUMN(0) };
	unsigned int bank;
	int ret;

	ret = s6b0708_display_off(lcd);

	for (bank = 0; !ret && bank < lcd->bus->banks; bank++)
		ret = stnlcd_bus_check_ram(lcd->bus, bank, address, sizeof(address), true);

	return ret;
}

static const struct stnlcd_funcs s6b0708_funcs = {
	.detect = s6b0708_detect,
	.power_up = s6b0708_display_off,
	.update = s6b0708_update,
	.power_down = s6b0708_display_off,
};

static int s6b0708_init(struct s6b0708 *chip, struct stnlcd_bus *bus)
{
	const struct stnlcd_matrix matrix = {
		.columns = bus->banks * S6B0708_COLUMNS,
		.rows = S6B0708_ROWS,
		.bpp = 1,
		.refresh_hz = S6B0708_REFRESH_HZ,
	};
	const struct stnlcd_ram ram = {
		.banks = bus->banks,
		.columns = S6B0708_COLUMNS,
		.pages = S6B0708_ROWS / STNLCD_PAGE_ROWS,
		.bpp = 1,
	};
	const struct stnlcd_cost cost = {
		.byte_ns = bus->byte_ns,
		.busy_ns = bus->busy_ns,
		.start_line_bytes = 1,
	};

	chip->frame = devm_stnlcd_alloc_buffer(bus->dev, stnlcd_frame_size(&ram));
	if (!chip->frame)
		return -ENOMEM;

	stnlcd_frame_init(chip->frame, &ram, &cost);

	return devm_stnlcd_init(&chip->lcd, bus, &s6b0708_funcs) ?:
	       devm_stnlcd_kms_init(&chip->lcd, &matrix, &chip->screen);
}

static int s6b0708_probe(struct platform_device *pdev)
{
	const struct stnlcd_parallel_config *config = device_get_match_data(&pdev->dev);
	struct stnlcd_bus *bus;
	struct s6b0708 *chip;

	if (!config)
		return -ENODEV;

	bus = devm_stnlcd_parallel_init(&pdev->dev, config);
	if (IS_ERR(bus))
		return PTR_ERR(bus);

	chip = devm_kzalloc(&pdev->dev, sizeof(*chip), GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	return s6b0708_init(chip, bus) ?:
	       devm_stnlcd_start(&chip->lcd) ?:
	       devm_stnlcd_kms_register(&chip->lcd);
}

#define S6B0708_PARALLEL(least, most) { \
	.m6800 = { .setup = 140, .pulse = 450, .pause = 450, .cycle = 1000 }, \
	.min_selects = (least), \
	.max_selects = (most), \
	.command_ns = S6B0708_BUSY_NS, \
	.data_ns = S6B0708_BUSY_NS, \
}

static const struct stnlcd_parallel_config s6b0708_parallel = S6B0708_PARALLEL(2, 2);
static const struct stnlcd_parallel_config ks0108_parallel = S6B0708_PARALLEL(0, 3);

static const struct of_device_id s6b0708_of_match[] = {
	{ .compatible = "samsung,s6b0708", .data = &s6b0708_parallel },
	{ .compatible = "samsung,ks0108", .data = &ks0108_parallel },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0708_of_match);

static const struct attribute_group *s6b0708_groups[] = {
	&stnlcd_kms_group,
	&stnlcd_repair_group,
	NULL
};

static struct platform_driver s6b0708_driver = {
	.driver = {
		.name = "s6b0708",
		.of_match_table = s6b0708_of_match,
		.dev_groups = s6b0708_groups,
		.pm = pm_sleep_ptr(&stnlcd_pm_ops),
	},
	.probe = s6b0708_probe,
	.shutdown = stnlcd_platform_shutdown,
};
module_platform_driver(s6b0708_driver);

MODULE_DESCRIPTION("Samsung S6B0708 and KS0108 STN LCD driver");
MODULE_LICENSE("GPL");
