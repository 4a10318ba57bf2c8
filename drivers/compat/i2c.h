/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_I2C_H
#define STNLCD_COMPAT_I2C_H

/* The member of struct i2c_driver for a probe that takes only the client */
#ifdef STNLCD_HAVE_I2C_PROBE_NEW
#define STNLCD_I2C_PROBE	probe_new
#else
#define STNLCD_I2C_PROBE	probe
#endif

#endif
