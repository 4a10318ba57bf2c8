/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_DRIVER_H
#define STNLCD_DRIVER_H

#include <linux/i2c.h>
#include <linux/mod_devicetable.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>

/**
 * struct stnlcd_driver - the chips of one module, on all of their buses
 * @probe: sets a display up
 * @platform: its driver for parallel buses
 * @i2c: its driver for I2C
 * @spi: its driver for SPI, if that has an id table
 */
struct stnlcd_driver {
	int (*probe)(struct device *dev);
	struct platform_driver platform;
	struct i2c_driver i2c;
	struct spi_driver spi;
};

int stnlcd_driver_register(struct stnlcd_driver *driver, struct module *owner);
void stnlcd_driver_unregister(struct stnlcd_driver *driver, struct module *owner);

#define module_stnlcd_driver(probe_display, of_ids, spi_ids) \
	static struct stnlcd_driver stnlcd_driver = { \
		.probe = (probe_display), \
		.platform.driver = { .name = KBUILD_MODNAME, .of_match_table = (of_ids) }, \
		.spi.id_table = (spi_ids), \
	}; \
	module_driver(stnlcd_driver, stnlcd_driver_register, stnlcd_driver_unregister, THIS_MODULE)

/* From device.c */
extern const struct dev_pm_ops stnlcd_pm_ops;

#endif
