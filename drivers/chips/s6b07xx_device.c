// SPDX-License-Identifier: GPL-2.0
/* Probe and controls of the S6B0741 and the S6B0759, on either kind of bus. */

#include <linux/minmax.h>
#include <linux/module.h>

#include "../core/property.h"
#include "s6b07xx.h"

#define S6B07XX_REFRESH_HZ	85

/* The clock's pulses must last 30 ns from 2.7 V up, and 60 ns below. */
#define S6B07XX_FAST_VDD_MV	2700
#define S6B07XX_FAST_SPI_HZ	16600000
#define S6B07XX_SLOW_SPI_HZ	8300000

static ssize_t contrast_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct s6b07xx *chip = to_s6b07xx(dev_get_drvdata(dev));

	return sysfs_emit(buf, "%u\n", READ_ONCE(chip->analog.drive.contrast));
}

static ssize_t contrast_store(struct device *dev, struct device_attribute *attr, const char *buf,
			      size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	unsigned int value;

	if (stnlcd_parse_range(buf, 0, S6B07XX_MAX_CONTRAST, &value))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	s6b07xx_analog_set_contrast(&to_s6b07xx(lcd)->analog, lcd, value);
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);

	return count;
}
static DEVICE_ATTR_RW(contrast);

static ssize_t regulator_ratio_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", to_s6b07xx(dev_get_drvdata(dev))->analog.drive.ratio);
}
static DEVICE_ATTR_RO(regulator_ratio);

static struct attribute *s6b07xx_contrast_attrs[] = {
	&dev_attr_regulator_ratio.attr,
	&dev_attr_contrast.attr,
	NULL
};

/* The electronic volume is a part of the regulator. */
static umode_t s6b07xx_contrast_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct s6b07xx *chip = to_s6b07xx(dev_get_drvdata(kobj_to_dev(kobj)));

	return chip->analog.circuits & S6B07XX_REGULATOR ? attr->mode : 0;
}

const struct attribute_group s6b07xx_contrast_group = {
	.attrs = s6b07xx_contrast_attrs,
	.is_visible = s6b07xx_contrast_is_visible,
};
EXPORT_SYMBOL_GPL(s6b07xx_contrast_group);

static int s6b07xx_init_ram(struct s6b07xx *chip)
{
	struct stnlcd_bus *bus = chip->lcd.bus;
	const struct stnlcd_ram ram = {
		.banks = 1,
		.columns = S6B07XX_COLUMNS,
		.pages = chip->variant->rows / STNLCD_PAGE_ROWS,
		.bpp = chip->variant->bpp,
		.split_column = true,
	};
	const struct stnlcd_cost cost = {
		.byte_ns = max(bus->byte_ns, bus->busy_ns),
		.switch_ns = bus->has_rs ? bus->message_ns : 0,
		.run_bytes = bus->has_rs ? 0 : S6B07XX_DDL_BYTES,
		.start_line_bytes = 2,
	};
	size_t page_bytes = ram.columns * ram.bpp;

	chip->frame = devm_stnlcd_alloc_buffer(bus->dev, stnlcd_frame_size(&ram));
	chip->icon_row = devm_stnlcd_alloc_buffer(bus->dev, page_bytes);
	if (!chip->frame || !chip->icon_row)
		return -ENOMEM;

	stnlcd_frame_init(chip->frame, &ram, &cost);

	/* One page more, for the icons. */
	return devm_s6b07xx_stream_init(&chip->stream, bus, ram.pages + 1, page_bytes);
}

static int s6b07xx_probe(struct stnlcd_bus *bus, const struct s6b07xx_variant *variant)
{
	const struct stnlcd_matrix matrix = {
		.columns = S6B07XX_COLUMNS,
		.rows = variant->rows,
		.bpp = variant->bpp,
		.refresh_hz = S6B07XX_REFRESH_HZ,
		.min_rows = S6B07XX_MIN_DUTY,
		.can_flip = true,
		.can_reverse = true,
	};
	struct s6b07xx *chip;
	struct stnlcd *lcd;
	bool fast;
	int ret;

	if (IS_ERR(bus))
		return PTR_ERR(bus);

	chip = devm_kzalloc(bus->dev, variant->size, GFP_KERNEL);
	if (!chip)
		return -ENOMEM;

	chip->variant = variant;
	lcd = &chip->lcd;

	ret = devm_stnlcd_init(lcd, bus, &s6b07xx_funcs) ?:
	      devm_stnlcd_kms_init(lcd, &matrix, &chip->screen);
	if (ret)
		return ret;

	fast = stnlcd_supply_mv(lcd, STNLCD_VDD) >= S6B07XX_FAST_VDD_MV;
	if (bus->serial)
		stnlcd_spi_limit_speed(bus, fast ? S6B07XX_FAST_SPI_HZ : S6B07XX_SLOW_SPI_HZ);

	ret = s6b07xx_analog_init(&chip->analog, lcd, &variant->limits,
				  max_t(unsigned int, chip->screen.rows, S6B07XX_MIN_DUTY));
	if (!ret && variant->init)
		ret = variant->init(chip);

	return ret ?:
	       s6b07xx_init_ram(chip) ?:
	       devm_stnlcd_start(lcd) ?:
	       devm_s6b07xx_icons_register(chip) ?:
	       devm_stnlcd_kms_register(lcd);
}

int s6b07xx_spi_probe(struct spi_device *spi)
{
	const struct s6b07xx_variant *variant = device_get_match_data(&spi->dev);

	return variant ? s6b07xx_probe(devm_stnlcd_spi_init(spi), variant) : -ENODEV;
}
EXPORT_SYMBOL_GPL(s6b07xx_spi_probe);

void s6b07xx_spi_shutdown(struct spi_device *spi)
{
	stnlcd_shutdown(&spi->dev);
}
EXPORT_SYMBOL_GPL(s6b07xx_spi_shutdown);

int s6b07xx_platform_probe(struct platform_device *pdev)
{
	const struct s6b07xx_variant *variant = device_get_match_data(&pdev->dev);

	if (!variant)
		return -ENODEV;

	return s6b07xx_probe(devm_stnlcd_parallel_init(&pdev->dev, variant->parallel), variant);
}
EXPORT_SYMBOL_GPL(s6b07xx_platform_probe);

MODULE_DESCRIPTION("Shared part of the Samsung S6B0741 and S6B0759 drivers");
MODULE_LICENSE("GPL");
