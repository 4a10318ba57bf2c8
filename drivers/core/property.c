// SPDX-License-Identifier: GPL-2.0
/* Device properties, with errors that tell the author of an overlay what to mend. */

#include <linux/device.h>
#include <linux/export.h>

#include "property.h"

int stnlcd_node_read_range(struct device *dev, const struct fwnode_handle *node, const char *name,
			   u32 min, u32 max, u32 *value)
{
	u32 given;

	if (!fwnode_property_present(node, name))
		return 0;

	if (fwnode_property_count_u32(node, name) != 1 ||
	    fwnode_property_read_u32(node, name, &given))
		return dev_err_probe(dev, -EINVAL, "%s must be one number, from %u to %u\n",
				     name, min, max);

	if (given < min || given > max)
		return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %u to %u\n",
				     name, given, min, max);

	*value = given;

	return 0;
}
EXPORT_SYMBOL_GPL(stnlcd_node_read_range);

int stnlcd_read_stepped(struct device *dev, const char *name, u32 min, u32 max, u32 step,
			u32 *value)
{
	int ret;

	ret = stnlcd_read_range(dev, name, min, max, value);
	if (ret)
		return ret;

	if ((*value - min) % step)
		return dev_err_probe(dev, -EINVAL,
				     "%s is %u, but must be from %u to %u in steps of %u\n",
				     name, *value, min, max, step);

	return 0;
}
EXPORT_SYMBOL_GPL(stnlcd_read_stepped);
