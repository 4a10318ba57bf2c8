/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_HRTIMER_H
#define STNLCD_COMPAT_HRTIMER_H

#include <linux/hrtimer.h>

#ifndef STNLCD_HAVE_HRTIMER_SETUP
static inline void hrtimer_setup(struct hrtimer *timer,
				 enum hrtimer_restart (*function)(struct hrtimer *),
				 clockid_t clock, enum hrtimer_mode mode)
{
	hrtimer_init(timer, clock, mode);
	timer->function = function;
}
#endif

#endif
