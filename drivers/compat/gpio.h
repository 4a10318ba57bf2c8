/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_GPIO_H
#define STNLCD_COMPAT_GPIO_H

#include <linux/gpio/consumer.h>

/* Where the setter reports no error, only self-repair covers a lost write. */
#ifndef STNLCD_HAVE_GPIOD_SET_RESULT
static inline int stnlcd_gpiod_set_value_cansleep(struct gpio_desc *desc, int value)
{
	gpiod_set_value_cansleep(desc, value);

	return 0;
}

static inline int stnlcd_gpiod_set_value(struct gpio_desc *desc, int value)
{
	gpiod_set_value(desc, value);

	return 0;
}

#define gpiod_set_value_cansleep stnlcd_gpiod_set_value_cansleep
#define gpiod_set_value stnlcd_gpiod_set_value
#endif

#endif
