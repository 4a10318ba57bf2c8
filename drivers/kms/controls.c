// SPDX-License-Identifier: GPL-2.0
/* The sysfs files that change how a framebuffer looks on the glass. */

#include <linux/device.h>
#include <linux/export.h>
#include <linux/string.h>

#include "../core/property.h"
#include "device.h"

#define STNLCD_DEFAULT_THRESHOLD	128

static const char * const stnlcd_dither_names[] = { "none", "ordered" };

static struct stnlcd_kms *dev_to_kms(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return lcd->kms;
}

static void stnlcd_controls_set_invert(struct stnlcd_kms *kms, bool invert)
{
	bool swapped = invert != kms->screen->negative;

	kms->invert = invert;
	if (kms->matrix.can_reverse)
		kms->screen->reverse = swapped;
	else
		kms->view.invert = swapped;
}

void stnlcd_controls_init(struct stnlcd_kms *kms)
{
	kms->view.threshold = STNLCD_DEFAULT_THRESHOLD;
	stnlcd_controls_set_invert(kms, false);
}

static ssize_t invert_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%d\n", READ_ONCE(dev_to_kms(dev)->invert));
}

static ssize_t invert_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	struct stnlcd_kms *kms = dev_to_kms(dev);
	unsigned int value;

	if (stnlcd_parse_range(buf, 0, 1, &value))
		return -EINVAL;

	mutex_lock(&kms->lcd->lock);
	stnlcd_controls_set_invert(kms, value);
	mutex_unlock(&kms->lcd->lock);

	if (!kms->matrix.can_reverse)
		return stnlcd_plane_redraw(kms) ?: count;

	stnlcd_kick(kms->lcd);

	return count;
}
static DEVICE_ATTR_RW(invert);

static ssize_t threshold_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", READ_ONCE(dev_to_kms(dev)->view.threshold));
}

static ssize_t threshold_store(struct device *dev, struct device_attribute *attr, const char *buf,
			       size_t count)
{
	struct stnlcd_kms *kms = dev_to_kms(dev);
	unsigned int value;

	if (stnlcd_parse_range(buf, 1, U8_MAX, &value))
		return -EINVAL;

	mutex_lock(&kms->lcd->lock);
	kms->view.threshold = value;
	mutex_unlock(&kms->lcd->lock);

	return stnlcd_plane_redraw(kms) ?: count;
}
static DEVICE_ATTR_RW(threshold);

static ssize_t dither_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%s\n",
			  stnlcd_dither_names[READ_ONCE(dev_to_kms(dev)->view.dither)]);
}

static ssize_t dither_store(struct device *dev, struct device_attribute *attr, const char *buf,
			    size_t count)
{
	int index = sysfs_match_string(stnlcd_dither_names, buf);
	struct stnlcd_kms *kms = dev_to_kms(dev);

	if (index < 0)
		return index;

	mutex_lock(&kms->lcd->lock);
	kms->view.dither = index;
	mutex_unlock(&kms->lcd->lock);

	return stnlcd_plane_redraw(kms) ?: count;
}
static DEVICE_ATTR_RW(dither);

static struct attribute *stnlcd_kms_attrs[] = {
	&dev_attr_invert.attr,
	&dev_attr_threshold.attr,
	&dev_attr_dither.attr,
	NULL
};

static umode_t stnlcd_kms_attr_is_visible(struct kobject *kobj, struct attribute *attr, int index)
{
	struct stnlcd_kms *kms = dev_to_kms(kobj_to_dev(kobj));

	if (!kms || (attr == &dev_attr_threshold.attr && kms->matrix.bpp > 1))
		return 0;

	return attr->mode;
}

const struct attribute_group stnlcd_kms_group = {
	.attrs = stnlcd_kms_attrs,
	.is_visible = stnlcd_kms_attr_is_visible,
};
EXPORT_SYMBOL_GPL(stnlcd_kms_group);
