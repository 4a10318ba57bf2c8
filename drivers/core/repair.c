// SPDX-License-Identifier: GPL-2.0
/* The sysfs files of the self-repair. */

#include <linux/device.h>
#include <linux/export.h>

#include "property.h"
#include "stnlcd.h"

static ssize_t repair_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	unsigned int value;

	if (stnlcd_parse_range(buf, 1, 1, &value))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	lcd->wanted.repair = true;
	lcd->wanted.relight = true;
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);
	stnlcd_flush(lcd);

	return count;
}
static DEVICE_ATTR_WO(repair);

static ssize_t repair_interval_ms_show(struct device *dev, struct device_attribute *attr,
				       char *buf)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return sysfs_emit(buf, "%u\n", READ_ONCE(lcd->wanted.repair_interval_ms));
}

static ssize_t repair_interval_ms_store(struct device *dev, struct device_attribute *attr,
					const char *buf, size_t count)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);
	unsigned int value;

	if (stnlcd_parse_range(buf, 0, INT_MAX, &value))
		return -EINVAL;

	mutex_lock(&lcd->lock);
	lcd->wanted.repair_interval_ms = value;
	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);

	return count;
}
static DEVICE_ATTR_RW(repair_interval_ms);

static struct attribute *stnlcd_repair_attrs[] = {
	&dev_attr_repair.attr,
	&dev_attr_repair_interval_ms.attr,
	NULL
};

const struct attribute_group stnlcd_repair_group = {
	.attrs = stnlcd_repair_attrs,
};
EXPORT_SYMBOL_GPL(stnlcd_repair_group);
