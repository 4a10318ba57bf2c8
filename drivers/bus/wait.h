/* SPDX-License-Identifier: GPL-2.0 */
/* Waits that count from a reading of the clock, so that whatever runs meanwhile is part of them. */
#ifndef STNLCD_WAIT_H
#define STNLCD_WAIT_H

#include <linux/delay.h>
#include <linux/ktime.h>

/* A sleep for less than this would cost more than the wait. */
#define STNLCD_MIN_SLEEP_US	30
#define STNLCD_MIN_SLEEP_NS	(STNLCD_MIN_SLEEP_US * NSEC_PER_USEC)
/* udelay() can fall short by two ticks of its counter, which may have only 1 MHz. */
#define STNLCD_DELAY_SLACK_US	2
/* Each of two readings of the clock is rounded to whole nanoseconds. */
#define STNLCD_ROUNDING_NS	2

/* How late a reading of the clock can be: a tick, and the rounding. */
static inline u32 stnlcd_tick_ns(void)
{
	return ktime_get_resolution_ns() + STNLCD_ROUNDING_NS;
}

/* Returns when at least @ns have passed since the clock read @since. */
static inline void stnlcd_wait_since(ktime_t since, u32 ns, u32 tick_ns)
{
	ktime_t end = ktime_add_ns(since, ns + tick_ns);
	s64 left;

	if (!ns)
		return;

	/* So coarse a clock would make a sleep of every edge. */
	if (tick_ns >= STNLCD_MIN_SLEEP_NS && ns < STNLCD_MIN_SLEEP_NS) {
		udelay(DIV_ROUND_UP(ns, NSEC_PER_USEC) + STNLCD_DELAY_SLACK_US);
		return;
	}

	while ((left = ktime_to_ns(ktime_sub(end, ktime_get()))) > 0) {
		if (left >= STNLCD_MIN_SLEEP_NS) {
			u32 us = DIV_ROUND_UP((u32)left, NSEC_PER_USEC);

			usleep_range(us, us + us / 4);
		}
		cpu_relax();
	}
}

#endif
