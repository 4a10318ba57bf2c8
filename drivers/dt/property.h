/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_PROPERTY_H
#define STNLCD_PROPERTY_H

#include <linux/property.h>

/*
 * A property of one cell, from @min to @max, and in steps of @step unless that is 0.
 * @cure, if there is one, tells how a value above @max can be made to work.
 */
struct stnlcd_number {
	const char *name;
	u32 *value;
	u32 min, max, step;
	const char *cure;
};

/*
 * Reads @numbers, up to one with no name. An absent property leaves its value
 * alone. For a bad one, this logs its name and its range, and returns -EINVAL.
 */
int stnlcd_read_numbers(struct device *dev, const struct fwnode_handle *node,
			const struct stnlcd_number *numbers);

static inline int stnlcd_read_range(struct device *dev, const char *name, u32 min, u32 max,
				    u32 *value)
{
	const struct stnlcd_number numbers[] = { { name, value, min, max }, { } };

	return stnlcd_read_numbers(dev, dev_fwnode(dev), numbers);
}

#endif
