// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a display. */

#include <linux/device.h>
#include <linux/string.h>

#include "stnlcd.h"

/**
 * struct stnlcd_control_file - a control
 * @attr: its name and mode
 * @offset: of its value in &struct stnlcd_settings
 * @count: how many numbers the value is
 * @min: the least of each
 * @max: the greatest
 * @words: names that stand for the numbers; optional
 * @apply: acts on a new value, if that takes more than a kick
 */
struct stnlcd_control_file {
	struct device_attribute attr;
	size_t offset;
	unsigned int count;
	u32 min, max;
	const char * const *words;
	int (*apply)(struct stnlcd *lcd);
};

#define to_stnlcd_control_file(a)	container_of(a, struct stnlcd_control_file, attr)

static ssize_t stnlcd_control_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct stnlcd_control_file *file = to_stnlcd_control_file(attr);
	struct stnlcd *lcd = dev_get_drvdata(dev);
	const u32 *values = (void *)&lcd->settings + file->offset;
	unsigned int i;
	int len = 0;

	if (file->words)
		return sysfs_emit(buf, "%s\n", file->words[READ_ONCE(*values)]);

	mutex_lock(&lcd->lock);
	for (i = 0; i < file->count; i++)
		len += sysfs_emit_at(buf, len, "%u%c", values[i], i + 1 < file->count ? ' ' : '\n');
	mutex_unlock(&lcd->lock);

	return len;
}

static bool stnlcd_parse_word(const struct stnlcd_control_file *file, const char *word, u32 *value)
{
	if (file->words)
		*value = match_string(file->words, file->max + 1, word);
	else if (kstrtou32(word, 10, value))
		return false;

	return *value >= file->min && *value <= file->max;
}

static int stnlcd_control_set(struct stnlcd *lcd, const struct stnlcd_control_file *file,
			      char **words)
{
	struct stnlcd_settings settings = lcd->settings;
	u32 *values = (void *)&settings + file->offset;
	unsigned int i;

	for (i = 0; i < file->count; i++)
		if (!stnlcd_parse_word(file, words[i], &values[i]))
			return -EINVAL;

	if (lcd->control_funcs->check && lcd->control_funcs->check(lcd, &settings))
		return -EINVAL;

	lcd->settings = settings;

	return 0;
}

static ssize_t stnlcd_control_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	const struct stnlcd_control_file *file = to_stnlcd_control_file(attr);
	struct stnlcd *lcd = dev_get_drvdata(dev);
	int count, ret;
	char **words;

	words = argv_split(GFP_KERNEL, buf, &count);
	if (!words)
		return -ENOMEM;

	mutex_lock(&lcd->lock);
	ret = count == file->count ? stnlcd_control_set(lcd, file, words) : -EINVAL;
	mutex_unlock(&lcd->lock);
	argv_free(words);
	if (ret)
		return ret;

	if (file->apply)
		ret = file->apply(lcd);
	else
		stnlcd_kick(lcd);

	return ret ? ret : len;
}

static ssize_t stnlcd_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return lcd->control_funcs->show_text(lcd, buf);
}

static int stnlcd_redraw(struct stnlcd *lcd)
{
	return lcd->control_funcs->redraw(lcd);
}

static int stnlcd_repair(struct stnlcd *lcd)
{
	mutex_lock(&lcd->lock);
	lcd->goal.repair = true;
	lcd->goal.relight = true;
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);
	stnlcd_flush(lcd);

	return 0;
}

static const char * const stnlcd_dithers[] = { "none", "ordered" };
static const char * const stnlcd_encodings[] = { "utf-8", "rom" };

#define CONTROL(name, mode, least, most) \
	.attr = __ATTR(name, mode, stnlcd_control_show, stnlcd_control_store), \
	.offset = offsetof(struct stnlcd_settings, name), \
	.count = sizeof_field(struct stnlcd_settings, name) / sizeof(u32), \
	.min = (least), .max = (most)

static struct stnlcd_control_file stnlcd_control_files[STNLCD_CONTROLS] = {
	[STNLCD_REPAIR] = { CONTROL(repair, 0200, 1, 1), .apply = stnlcd_repair },
	[STNLCD_REPAIR_INTERVAL] = { CONTROL(repair_interval_ms, 0644, 0, INT_MAX) },
	[STNLCD_INVERT] = { CONTROL(invert, 0644, 0, 1), .apply = stnlcd_redraw },
	[STNLCD_THRESHOLD] = { CONTROL(threshold, 0644, 1, U8_MAX), .apply = stnlcd_redraw },
	[STNLCD_DITHER] = { CONTROL(dither, 0644, 0, 1), .words = stnlcd_dithers,
			    .apply = stnlcd_redraw },
	[STNLCD_CONTRAST] = { CONTROL(contrast, 0644, 0, STNLCD_MAX_CONTRAST) },
	[STNLCD_RATIO] = { CONTROL(regulator_ratio, 0444, 0, STNLCD_MAX_RATIO) },
	[STNLCD_GRAY_LEVELS] = { CONTROL(gray_levels, 0644, 0, U8_MAX) },
	[STNLCD_COLUMNS] = { CONTROL(columns, 0444, 0, 0) },
	[STNLCD_ROWS] = { CONTROL(rows, 0444, 0, 0) },
	[STNLCD_TEXT] = { .attr = __ATTR(text, 0444, stnlcd_text_show, NULL) },
	[STNLCD_ENCODING] = { CONTROL(encoding, 0644, 0, 1), .words = stnlcd_encodings },
};

static struct attribute *stnlcd_control_attrs[STNLCD_CONTROLS + 1];

static umode_t stnlcd_control_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct stnlcd *lcd = dev_get_drvdata(kobj_to_dev(kobj));

	return test_bit(index, &lcd->controls) ? attr->mode : 0;
}

static const struct attribute_group stnlcd_control_group = {
	.attrs = stnlcd_control_attrs,
	.is_visible = stnlcd_control_is_visible,
};

const struct attribute_group *stnlcd_control_groups[] = { &stnlcd_control_group, NULL };

void __init stnlcd_controls_init(void)
{
	unsigned int i;

	for (i = 0; i < STNLCD_CONTROLS; i++)
		stnlcd_control_attrs[i] = &stnlcd_control_files[i].attr.attr;
}
