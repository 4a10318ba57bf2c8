/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_PROPERTY_H
#define STNLCD_PROPERTY_H

#include <linux/errno.h>
#include <linux/kstrtox.h>
#include <linux/property.h>
#include <linux/types.h>

/*
 * These leave @value alone if the property is absent. If it is malformed or out
 * of range, they log its name, its value and the range, and return -EINVAL.
 */
int stnlcd_node_read_range(struct device *dev, const struct fwnode_handle *node, const char *name,
			   u32 min, u32 max, u32 *value);

static inline int stnlcd_read_range(struct device *dev, const char *name, u32 min, u32 max,
				    u32 *value)
{
	return stnlcd_node_read_range(dev, dev_fwnode(dev), name, min, max, value);
}

/* The value must be one of @min, @min + @step, ... @max. */
int stnlcd_read_stepped(struct device *dev, const char *name, u32 min, u32 max, u32 step,
			u32 *value);

/* The same for a number written to sysfs, where the error says it all. */
static inline int stnlcd_parse_range(const char *buf, unsigned int min, unsigned int max,
				     unsigned int *value)
{
	return kstrtouint(buf, 10, value) || *value < min || *value > max ? -EINVAL : 0;
}

#endif
