// SPDX-License-Identifier: GPL-2.0
/* Makes sysfs files of the controls that each layer brings: value, range and default. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/minmax.h>
#include <linux/overflow.h>
#include <linux/string.h>
#include <linux/sysfs.h>

#include "controls.h"
#include "stnlcd.h"

#define STNLCD_RANGES	"ranges"
#define STNLCD_DEFAULTS	"defaults"

enum stnlcd_file { STNLCD_VALUE, STNLCD_MAX, STNLCD_RANGE, STNLCD_DEFAULT, STNLCD_FILES };

/**
 * struct stnlcd_knob - a control of one display
 * @control: its description
 * @lcd: the display
 * @context: for its hooks
 * @count: how many numbers its value is
 * @defaults: the value at probe
 * @files: those that exist have a name
 */
struct stnlcd_knob {
	struct stnlcd_control control;
	struct stnlcd *lcd;
	void *context;
	unsigned int count;
	u32 defaults[STNLCD_CONTROL_NUMBERS];
	struct device_attribute files[STNLCD_FILES];
};

struct stnlcd_knobs {
	size_t count;
	struct stnlcd_knob knob[];
};

#define to_stnlcd_knob(attr, file)	container_of(attr, struct stnlcd_knob, files[file])

static void stnlcd_knob_read(const struct stnlcd_knob *knob, u32 *numbers)
{
	const struct stnlcd_control *control = &knob->control;
	unsigned int i;

	mutex_lock(&knob->lcd->lock);
	for (i = 0; i < knob->count; i++)
		numbers[i] = control->get ? control->get(knob->context) : *control->numbers[i];
	mutex_unlock(&knob->lcd->lock);
}

/* Exchanges the value with @numbers. */
static void stnlcd_knob_swap(const struct stnlcd_knob *knob, u32 *numbers)
{
	unsigned int i;

	lockdep_assert_held(&knob->lcd->lock);

	for (i = 0; i < knob->count; i++)
		swap(*knob->control.numbers[i], numbers[i]);
}

static bool stnlcd_knob_accepts(const struct stnlcd_knob *knob, u32 *numbers)
{
	bool accepts;

	if (!knob->control.accepts)
		return true;

	stnlcd_knob_swap(knob, numbers);
	accepts = knob->control.accepts(knob->context);
	stnlcd_knob_swap(knob, numbers);

	return accepts;
}

static int stnlcd_knob_write(const struct stnlcd_knob *knob, u32 *numbers)
{
	const struct stnlcd_control *control = &knob->control;
	bool accepts;

	if (control->set)
		return control->set(knob->context, numbers[0]);

	mutex_lock(&knob->lcd->lock);
	accepts = stnlcd_knob_accepts(knob, numbers);
	if (accepts)
		stnlcd_knob_swap(knob, numbers);
	mutex_unlock(&knob->lcd->lock);

	if (!accepts)
		return -EINVAL;

	return control->apply ? control->apply(knob->context) : 0;
}

/* The accepted value that lies nearest to @end. The present one is always accepted. */
static u32 stnlcd_knob_limit(const struct stnlcd_knob *knob, u32 end, int step)
{
	u32 numbers[STNLCD_CONTROL_NUMBERS] = { end };

	mutex_lock(&knob->lcd->lock);
	while (!stnlcd_knob_accepts(knob, numbers) && numbers[0] != *knob->control.numbers[0])
		numbers[0] += step;
	mutex_unlock(&knob->lcd->lock);

	return numbers[0];
}

static u32 stnlcd_knob_least(const struct stnlcd_knob *knob)
{
	return stnlcd_knob_limit(knob, knob->control.min, knob->control.step);
}

static u32 stnlcd_knob_most(const struct stnlcd_knob *knob)
{
	return stnlcd_knob_limit(knob, knob->control.max, -knob->control.step);
}

static ssize_t stnlcd_knob_print(const struct stnlcd_knob *knob, const u32 *numbers, char *buf)
{
	unsigned int i;
	int len = 0;

	if (knob->control.words)
		return sysfs_emit(buf, "%s\n", knob->control.words[numbers[0]]);

	for (i = 0; i < knob->count; i++)
		len += sysfs_emit_at(buf, len, "%u%c", numbers[i],
				     i + 1 < knob->count ? ' ' : '\n');

	return len;
}

static bool stnlcd_parse_word(const struct stnlcd_control *control, const char *word, u32 *number)
{
	if (control->words)
		*number = match_string(control->words, control->max + 1, word);
	else if (kstrtou32(word, 10, number))
		return false;

	return *number >= control->min && *number <= control->max &&
	       !((*number - control->min) % control->step);
}

static int stnlcd_knob_parse(const struct stnlcd_knob *knob, const char *buf, u32 *numbers)
{
	int i = 0, count;
	char **words;

	words = argv_split(GFP_KERNEL, buf, &count);
	if (!words)
		return -ENOMEM;

	while (count == knob->count && i < count &&
	       stnlcd_parse_word(&knob->control, words[i], &numbers[i]))
		i++;
	argv_free(words);

	return i == knob->count ? 0 : -EINVAL;
}

static ssize_t stnlcd_value_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct stnlcd_knob *knob = to_stnlcd_knob(attr, STNLCD_VALUE);
	u32 numbers[STNLCD_CONTROL_NUMBERS];

	stnlcd_knob_read(knob, numbers);

	return stnlcd_knob_print(knob, numbers, buf);
}

static ssize_t stnlcd_value_store(struct device *dev, struct device_attribute *attr,
				  const char *buf, size_t len)
{
	const struct stnlcd_knob *knob = to_stnlcd_knob(attr, STNLCD_VALUE);
	u32 numbers[STNLCD_CONTROL_NUMBERS];
	int ret;

	ret = stnlcd_knob_parse(knob, buf, numbers);
	if (ret)
		return ret;

	ret = stnlcd_knob_write(knob, numbers);
	if (ret)
		return ret;

	stnlcd_hurry(knob->lcd);

	return len;
}

static ssize_t stnlcd_max_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", stnlcd_knob_most(to_stnlcd_knob(attr, STNLCD_MAX)));
}

static ssize_t stnlcd_range_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct stnlcd_knob *knob = to_stnlcd_knob(attr, STNLCD_RANGE);
	const struct stnlcd_control *control = &knob->control;
	unsigned int i;
	int len = 0;

	if (!control->words)
		return sysfs_emit(buf, "%u %u %u\n", stnlcd_knob_least(knob),
				  stnlcd_knob_most(knob), control->step);

	for (i = 0; i <= control->max; i++)
		len += sysfs_emit_at(buf, len, "%s%c", control->words[i],
				     i < control->max ? ' ' : '\n');

	return len;
}

static ssize_t stnlcd_default_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	const struct stnlcd_knob *knob = to_stnlcd_knob(attr, STNLCD_DEFAULT);

	return stnlcd_knob_print(knob, knob->defaults, buf);
}

static const struct device_attribute stnlcd_files[STNLCD_FILES] = {
	[STNLCD_VALUE] = { .attr.mode = 0644, .show = stnlcd_value_show,
			   .store = stnlcd_value_store },
	[STNLCD_MAX] = { .attr.mode = 0444, .show = stnlcd_max_show },
	[STNLCD_RANGE] = { .attr.mode = 0444, .show = stnlcd_range_show },
	[STNLCD_DEFAULT] = { .attr.mode = 0444, .show = stnlcd_default_show },
};

static const char * const stnlcd_directories[STNLCD_FILES] = {
	[STNLCD_RANGE] = STNLCD_RANGES,
	[STNLCD_DEFAULT] = STNLCD_DEFAULTS,
};

static int stnlcd_knob_add_files(struct stnlcd_knob *knob)
{
	const struct stnlcd_control *control = &knob->control;
	const char *names[STNLCD_FILES] = {
		[STNLCD_VALUE] = control->name,
		[STNLCD_MAX] = control->max_name,
		[STNLCD_RANGE] = control->joins_others ? NULL : control->name,
		[STNLCD_DEFAULT] = control->name,
	};
	unsigned int i;
	int ret;

	for (i = 0; i < STNLCD_FILES; i++) {
		struct attribute *attr = &knob->files[i].attr;

		if (!names[i])
			continue;

		knob->files[i] = stnlcd_files[i];
		attr->name = names[i];
		sysfs_attr_init(attr);
		ret = sysfs_add_file_to_group(&knob->lcd->dev->kobj, attr, stnlcd_directories[i]);
		if (ret) {
			attr->name = NULL;
			return ret;
		}
	}

	return 0;
}

static void stnlcd_knob_remove_files(struct stnlcd_knob *knob)
{
	unsigned int i;

	for (i = 0; i < STNLCD_FILES; i++)
		if (knob->files[i].attr.name)
			sysfs_remove_file_from_group(&knob->lcd->dev->kobj, &knob->files[i].attr,
						     stnlcd_directories[i]);
}

static void stnlcd_knob_init(struct stnlcd_knob *knob, struct stnlcd *lcd,
			     const struct stnlcd_control *control, void *context)
{
	knob->control = *control;
	knob->control.step = max(control->step, 1U);
	knob->lcd = lcd;
	knob->context = context;

	knob->count = 1;
	while (knob->count < STNLCD_CONTROL_NUMBERS && control->numbers[knob->count])
		knob->count++;

	stnlcd_knob_read(knob, knob->defaults);
}

static void stnlcd_knobs_release(struct device *dev, void *data)
{
	struct stnlcd_knobs *knobs = data;

	while (knobs->count)
		stnlcd_knob_remove_files(&knobs->knob[--knobs->count]);
}

int devm_stnlcd_controls_register(struct stnlcd *lcd, const struct stnlcd_control *controls,
				  size_t count, void *context)
{
	struct stnlcd_knobs *knobs;
	size_t i;
	int ret;

	knobs = devres_alloc(stnlcd_knobs_release, struct_size(knobs, knob, count), GFP_KERNEL);
	if (!knobs)
		return -ENOMEM;

	devres_add(lcd->dev, knobs);

	/* One control may change others, so all defaults are taken before any file exists. */
	for (i = 0; i < count; i++)
		if (!controls[i].absent)
			stnlcd_knob_init(&knobs->knob[knobs->count++], lcd, &controls[i], context);

	for (i = 0; i < knobs->count; i++) {
		ret = stnlcd_knob_add_files(&knobs->knob[i]);
		if (ret)
			return ret;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(devm_stnlcd_controls_register);

int devm_stnlcd_controls_init(struct stnlcd *lcd)
{
	static struct attribute *none[] = { NULL };
	static const struct attribute_group ranges = { .name = STNLCD_RANGES, .attrs = none };
	static const struct attribute_group defaults = { .name = STNLCD_DEFAULTS, .attrs = none };
	int ret;

	ret = devm_device_add_group(lcd->dev, &ranges);
	if (ret)
		return ret;

	return devm_device_add_group(lcd->dev, &defaults);
}
