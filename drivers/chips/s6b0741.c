// SPDX-License-Identifier: GPL-2.0
/*
 * Samsung S6B0741, earlier KS0741: 128x128 pixels in four grays, and an icon row.
 *
 * A column of a page is two bytes, the high bits first. Each of the four values
 * picks a pulse width for each of three or four frames. The rest of the
 * instruction set is in s6b07xx.c.
 */

#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/string.h>

#include "../core/property.h"
#include "s6b07xx.h"

#define S6B0741_PALETTE(level, pair)	(0x88 | (level) << 1 | (pair))	/* then two widths */
#define S6B0741_GRAY_MODE		0x90
#define S6B0741_THREE_FRAMES		BIT(2)
#define S6B0741_STEPS			GENMASK(1, 0)	/* 1, 2, 3 for 9, 12, 15 */
/* Set Page Address does not reach page 16; enabling the icons does. */
#define S6B0741_ICON_PAGE		0xa3

#define S6B0741_LEVELS			4
#define S6B0741_MAX_FRAMES		4

/**
 * struct s6b0741 - a gray display
 * @chip: all but the grays
 * @steps: pulse widths within a frame
 * @frames: frames that make up a gray
 * @levels: darkness from white to black, out of @steps * @frames; under the lock
 */
struct s6b0741 {
	struct s6b07xx chip;
	u32 steps;
	u32 frames;
	u32 levels[S6B0741_LEVELS];
};

static struct s6b0741 *to_s6b0741(struct stnlcd *lcd)
{
	return container_of(lcd, struct s6b0741, chip.lcd);
}

static u32 s6b0741_full_scale(const struct s6b0741 *gray)
{
	return gray->steps * gray->frames;
}

static bool s6b0741_levels_fit(const struct s6b0741 *gray, const u32 *levels)
{
	unsigned int i;

	for (i = 0; i < S6B0741_LEVELS; i++)
		if (levels[i] > s6b0741_full_scale(gray))
			return false;

	return true;
}

/*
 * Spreads @pulses over the frames as evenly as can be, which flickers least. The
 * polarity turns with each frame, so two that are left over go to adjacent ones.
 */
static u8 s6b0741_width(const struct s6b0741 *gray, u32 pulses, unsigned int frame)
{
	if (frame >= gray->frames)
		return 0;

	return pulses / gray->frames + (frame < pulses % gray->frames);
}

static void s6b0741_set_levels(struct s6b0741 *gray, const u32 *levels)
{
	u8 *command = gray->chip.palette;
	unsigned int level, frame;

	memcpy(gray->levels, levels, sizeof(gray->levels));

	*command++ = S6B0741_GRAY_MODE | (gray->frames == 3 ? S6B0741_THREE_FRAMES : 0) |
		     FIELD_PREP(S6B0741_STEPS, gray->steps / 3 - 2);

	for (level = 0; level < S6B0741_LEVELS; level++) {
		u32 pulses = levels[level];

		/* On negative glass the display is reversed, and a pulse makes light. */
		if (gray->chip.screen.negative)
			pulses = s6b0741_full_scale(gray) - levels[S6B0741_LEVELS - 1 - level];

		for (frame = 0; frame < S6B0741_MAX_FRAMES; frame += 2) {
			*command++ = S6B0741_PALETTE(level, frame / 2);
			*command++ = s6b0741_width(gray, pulses, frame + 1) << 4 |
				     s6b0741_width(gray, pulses, frame);
		}
	}
}

static int s6b0741_init(struct s6b07xx *chip)
{
	static const char name[] = "samsung,gray-levels";
	struct s6b0741 *gray = to_s6b0741(&chip->lcd);
	struct device *dev = chip->lcd.dev;
	u32 levels[S6B0741_LEVELS];
	unsigned int i;
	int ret;

	gray->steps = 9;
	gray->frames = S6B0741_MAX_FRAMES;
	ret = stnlcd_read_stepped(dev, "samsung,pwm-steps", 9, 15, 3, &gray->steps) ?:
	      stnlcd_read_range(dev, "samsung,frc-frames", 3, S6B0741_MAX_FRAMES, &gray->frames);
	if (ret)
		return ret;

	for (i = 0; i < S6B0741_LEVELS; i++)
		levels[i] = s6b0741_full_scale(gray) * i / (S6B0741_LEVELS - 1);

	if (device_property_present(dev, name) &&
	    (device_property_count_u32(dev, name) != S6B0741_LEVELS ||
	     device_property_read_u32_array(dev, name, levels, S6B0741_LEVELS)))
		return dev_err_probe(dev, -EINVAL, "%s must be 4 numbers, from 0 to %u\n",
				     name, s6b0741_full_scale(gray));

	if (!s6b0741_levels_fit(gray, levels))
		return dev_err_probe(dev, -EINVAL, "%s is %u %u %u %u, but must be from 0 to %u\n",
				     name, levels[0], levels[1], levels[2], levels[3],
				     s6b0741_full_scale(gray));

	s6b0741_set_levels(gray, levels);

	return 0;
}

static ssize_t gray_levels_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	const u32 *levels = to_s6b0741(lcd)->levels;
	ssize_t len;

	mutex_lock(&lcd->lock);
	len = sysfs_emit(buf, "%u %u %u %u\n", levels[0], levels[1], levels[2], levels[3]);
	mutex_unlock(&lcd->lock);

	return len;
}

static ssize_t gray_levels_store(struct device *dev, struct device_attribute *attr,
				 const char *buf, size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	struct s6b0741 *gray = to_s6b0741(lcd);
	u32 levels[S6B0741_LEVELS];
	unsigned int i;

	/* Word by word, as sscanf() lets a huge number wrap around. */
	for (i = 0; i < S6B0741_LEVELS; i++) {
		char word[sizeof("4294967295")];
		size_t len;

		buf = skip_spaces(buf);
		len = strcspn(buf, " \t\r\n");
		if (len >= sizeof(word))
			return -EINVAL;

		strscpy(word, buf, len + 1);
		if (stnlcd_parse_range(word, 0, s6b0741_full_scale(gray), &levels[i]))
			return -EINVAL;
		buf += len;
	}
	if (*skip_spaces(buf))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	s6b0741_set_levels(gray, levels);
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);

	return count;
}
static DEVICE_ATTR_RW(gray_levels);

static struct attribute *s6b0741_attrs[] = {
	&dev_attr_gray_levels.attr,
	NULL
};

static const struct attribute_group s6b0741_group = {
	.attrs = s6b0741_attrs,
};

static const struct attribute_group *s6b0741_groups[] = {
	&s6b0741_group,
	&s6b07xx_contrast_group,
	&stnlcd_kms_group,
	&stnlcd_repair_group,
	NULL
};

/* The times at 1.8 V. The S6B0741 could write faster, but no GPIO can. */
static const struct stnlcd_parallel_config s6b0741_parallel = {
	.m6800 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.i8080 = { .pulse = 60, .pause = 60, .cycle = 330 },
	.max_selects = 1,
};

#define S6B0741_VARIANT(vci_mv) { \
	.rows = 128, \
	.bpp = 2, \
	.limits = { .min_bias = 5, .default_ratio = 6, .max_vci_mv = (vci_mv) }, \
	.icon_page = S6B0741_ICON_PAGE, \
	.parallel = &s6b0741_parallel, \
	.size = sizeof(struct s6b0741), \
	.init = s6b0741_init, \
}

static const struct s6b07xx_variant s6b0741_variant = S6B0741_VARIANT(3600);
static const struct s6b07xx_variant ks0741_variant = S6B0741_VARIANT(5000);

static const struct of_device_id s6b0741_of_match[] = {
	{ .compatible = "samsung,s6b0741", .data = &s6b0741_variant },
	{ .compatible = "samsung,ks0741", .data = &ks0741_variant },
	{ }
};
MODULE_DEVICE_TABLE(of, s6b0741_of_match);

static const struct spi_device_id s6b0741_spi_ids[] = {
	{ .name = "s6b0741" },
	{ .name = "ks0741" },
	{ }
};
MODULE_DEVICE_TABLE(spi, s6b0741_spi_ids);

static struct spi_driver s6b0741_spi_driver = {
	.driver = S6B07XX_DRIVER(s6b0741),
	.id_table = s6b0741_spi_ids,
	.probe = s6b07xx_spi_probe,
	.shutdown = s6b07xx_spi_shutdown,
};

static struct platform_driver s6b0741_platform_driver = {
	.driver = S6B07XX_DRIVER(s6b0741),
	.probe = s6b07xx_platform_probe,
	.shutdown = stnlcd_platform_shutdown,
};
module_driver(s6b0741_spi_driver, s6b07xx_register, s6b07xx_unregister, &s6b0741_platform_driver);

MODULE_DESCRIPTION("Samsung S6B0741 and KS0741 STN LCD driver");
MODULE_LICENSE("GPL");
