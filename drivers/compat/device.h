/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_DEVICE_H
#define STNLCD_COMPAT_DEVICE_H

#include <linux/device.h>
#include <linux/platform_device.h>

#ifndef dev_err_ptr_probe
#define dev_err_ptr_probe(dev, err, ...)	ERR_PTR(dev_err_probe(dev, err, __VA_ARGS__))
#endif

#ifndef STNLCD_HAVE_PLATFORM_MOD_NAME
#define __platform_driver_register(driver, owner, ...)	__platform_driver_register(driver, owner)
#endif

#endif
