/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_SYSFS_H
#define STNLCD_COMPAT_SYSFS_H

#include <linux/sysfs.h>

/* The attribute that the read hook of a binary file gets. */
#ifdef STNLCD_HAVE_CONST_BIN_READ
#define STNLCD_BIN_ATTRIBUTE	const struct bin_attribute
#else
#define STNLCD_BIN_ATTRIBUTE	struct bin_attribute
#endif

#endif
