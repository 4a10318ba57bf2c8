// SPDX-License-Identifier: GPL-2.0
/* Device properties, with errors that tell the author of an overlay what to mend. */

#include <linux/device.h>
#include <linux/export.h>

#include "property.h"

int stnlcd_read_numbers(struct device *dev, const struct fwnode_handle *node,
			const struct stnlcd_number *numbers)
{
	const struct stnlcd_number *n;
	u32 given;

	for (n = numbers; n->name; n++) {
		if (!fwnode_property_present(node, n->name))
			continue;

		if (fwnode_property_count_u32(node, n->name) != 1 ||
		    fwnode_property_read_u32(node, n->name, &given))
			return dev_err_probe(dev, -EINVAL, "%s must be one number, from %u to %u\n",
					     n->name, n->min, n->max);

		if (given > n->max && n->cure)
			return dev_err_probe(dev, -EINVAL,
					     "%s is %u, but must be from %u to %u; %s\n",
					     n->name, given, n->min, n->max, n->cure);

		if (given < n->min || given > n->max)
			return dev_err_probe(dev, -EINVAL, "%s is %u, but must be from %u to %u\n",
					     n->name, given, n->min, n->max);

		if (n->step && (given - n->min) % n->step)
			return dev_err_probe(dev, -EINVAL,
					     "%s is %u, but must be from %u to %u in steps of %u\n",
					     n->name, given, n->min, n->max, n->step);

		*n->value = given;
	}

	return 0;
}
EXPORT_SYMBOL_GPL(stnlcd_read_numbers);
