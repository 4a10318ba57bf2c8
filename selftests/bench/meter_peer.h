/* SPDX-License-Identifier: GPL-2.0 */
/* Comes before a peer's source, and takes its bus and its exports away. */
#ifndef STNLCD_METER_PEER_H
#define STNLCD_METER_PEER_H

#include <linux/module.h>
#include <linux/regmap.h>

#include "meter.h"

static inline int meter_discard(struct regmap *map, unsigned int reg, ...)
{
	return 0;
}

#define regmap_write		meter_discard
#define regmap_bulk_write	meter_discard

#undef EXPORT_SYMBOL_GPL
#undef EXPORT_SYMBOL_NS_GPL
#define EXPORT_SYMBOL_GPL(...)
#define EXPORT_SYMBOL_NS_GPL(...)

#endif
