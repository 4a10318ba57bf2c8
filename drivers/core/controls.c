// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of a display. */

#include <linux/backlight.h>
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
 * @get: under the lock, gives a value that is not among the settings
 * @apply: acts on a new value, if that takes more than a kick
 */
struct stnlcd_control_file {
	struct device_attribute attr;
	size_t offset;
	unsigned int count;
	u32 min, max;
	const char * const *words;
	u32 (*get)(struct stnlcd *lcd);
	int (*apply)(struct stnlcd *lcd, u32 value);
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
		len += sysfs_emit_at(buf, len, "%u%c", file->get ? file->get(lcd) : values[i],
				     i + 1 < file->count ? ' ' : '\n');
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

static int stnlcd_control_parse(const struct stnlcd_control_file *file, const char *buf,
				u32 *values)
{
	int i = 0, count;
	char **words;

	words = argv_split(GFP_KERNEL, buf, &count);
	if (!words)
		return -ENOMEM;

	while (count == file->count && i < count && stnlcd_parse_word(file, words[i], &values[i]))
		i++;
	argv_free(words);

	return i == file->count ? 0 : -EINVAL;
}

static int stnlcd_control_set(struct stnlcd *lcd, const struct stnlcd_control_file *file,
			      const u32 *values)
{
	struct stnlcd_settings settings;
	int ret = 0;

	mutex_lock(&lcd->lock);
	settings = lcd->settings;
	memcpy((void *)&settings + file->offset, values, file->count * sizeof(*values));
	if (lcd->control_funcs->check)
		ret = lcd->control_funcs->check(lcd, &settings);
	if (!ret)
		lcd->settings = settings;
	mutex_unlock(&lcd->lock);

	return ret;
}

static ssize_t stnlcd_control_store(struct device *dev, struct device_attribute *attr,
				    const char *buf, size_t len)
{
	const struct stnlcd_control_file *file = to_stnlcd_control_file(attr);
	struct stnlcd *lcd = dev_get_drvdata(dev);
	u32 values[STNLCD_GRAYS];
	int ret;

	ret = stnlcd_control_parse(file, buf, values);
	if (ret)
		return ret;

	if (!file->get) {
		ret = stnlcd_control_set(lcd, file, values);
		if (ret)
			return ret;
	}

	if (file->apply) {
		ret = file->apply(lcd, values[0]);
		if (ret)
			return ret;
	}

	stnlcd_hurry(lcd);

	return len;
}

static ssize_t stnlcd_text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return lcd->control_funcs->show_text(lcd, buf);
}

static int stnlcd_redraw(struct stnlcd *lcd, u32 value)
{
	return lcd->control_funcs->redraw(lcd);
}

static int stnlcd_repair(struct stnlcd *lcd, u32 value)
{
	mutex_lock(&lcd->lock);
	lcd->goal.repair = true;
	lcd->goal.relight = true;
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);
	stnlcd_flush(lcd);

	return 0;
}

static u32 stnlcd_get_backlight(struct stnlcd *lcd)
{
	return lcd->goal.light && lcd->backlight ? lcd->backlight->props.brightness :
						   lcd->goal.light;
}

/* 0 leaves the brightness alone, so that whoever switches the light on again gets light. */
static int stnlcd_set_backlight(struct stnlcd *lcd, u32 value)
{
	int ret;

	if (value > lcd->settings.max_backlight)
		return -EINVAL;

	if (IS_ENABLED(CONFIG_BACKLIGHT_CLASS_DEVICE) && lcd->backlight && value) {
		ret = backlight_device_set_brightness(lcd->backlight, value);
		if (ret)
			return ret;
	}

	mutex_lock(&lcd->lock);
	lcd->goal.light = value;
	lcd->goal.relight = true;
	mutex_unlock(&lcd->lock);

	return 0;
}

static u32 stnlcd_get_blank(struct stnlcd *lcd)
{
	return lcd->control_funcs->is_blank(lcd);
}

static int stnlcd_set_blank(struct stnlcd *lcd, u32 value)
{
	lcd->control_funcs->set_blank(lcd, value);
	stnlcd_hurry(lcd);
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

/* For a state that others change too. */
#define SHARED_CONTROL(name, most) \
	.attr = __ATTR(name, 0644, stnlcd_control_show, stnlcd_control_store), \
	.count = 1, .max = (most), .get = stnlcd_get_##name, .apply = stnlcd_set_##name

/* A range that depends on the chip or on the glass is narrowed by the display's check. */
static struct stnlcd_control_file stnlcd_control_files[STNLCD_CONTROLS] = {
	[STNLCD_REPAIR] = { CONTROL(repair, 0200, 1, 1), .apply = stnlcd_repair },
	[STNLCD_REPAIR_INTERVAL] = { CONTROL(repair_interval_ms, 0644, 0, INT_MAX) },
	[STNLCD_MAX_FPS] = { CONTROL(max_fps, 0644, 0, STNLCD_MOST_FPS) },
	[STNLCD_BACKLIGHT] = { SHARED_CONTROL(backlight, INT_MAX) },
	[STNLCD_MAX_BACKLIGHT] = { CONTROL(max_backlight, 0444, 0, 0) },
	[STNLCD_INVERT] = { CONTROL(invert, 0644, 0, 1), .apply = stnlcd_redraw },
	[STNLCD_THRESHOLD] = { CONTROL(threshold, 0644, 1, U8_MAX), .apply = stnlcd_redraw },
	[STNLCD_DITHER] = { CONTROL(dither, 0644, 0, 1), .words = stnlcd_dithers,
			    .apply = stnlcd_redraw },
	[STNLCD_FLIP_X] = { CONTROL(flip_horizontal, 0644, 0, 1), .apply = stnlcd_redraw },
	[STNLCD_FLIP_Y] = { CONTROL(flip_vertical, 0644, 0, 1), .apply = stnlcd_redraw },
	[STNLCD_X_OFFSET] = { CONTROL(x_offset, 0644, 0, U8_MAX) },
	[STNLCD_Y_OFFSET] = { CONTROL(y_offset, 0644, 0, U8_MAX) },
	[STNLCD_SCROLL] = { CONTROL(scroll, 0644, 0, 1) },
	[STNLCD_CONTRAST] = { CONTROL(contrast, 0644, 0, STNLCD_MAX_CONTRAST) },
	[STNLCD_RATIO] = { CONTROL(regulator_ratio, 0644, 0, STNLCD_MAX_RATIO) },
	[STNLCD_BIAS] = { CONTROL(bias, 0644, 0, U8_MAX) },
	[STNLCD_GRAY_LEVELS] = { CONTROL(gray_levels, 0644, 0, U8_MAX) },
	[STNLCD_COLUMNS] = { CONTROL(columns, 0444, 0, 0) },
	[STNLCD_ROWS] = { CONTROL(rows, 0444, 0, 0) },
	[STNLCD_TEXT] = { .attr = __ATTR(text, 0444, stnlcd_text_show, NULL) },
	[STNLCD_ENCODING] = { CONTROL(encoding, 0644, 0, 1), .words = stnlcd_encodings },
	[STNLCD_BLANK] = { SHARED_CONTROL(blank, 1) },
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
