// SPDX-License-Identifier: GPL-2.0
/*
 * A clock for the kernel that is slow and coarse. To a slow clock the processor
 * and its GPIO calls are fast. The chips go by the same time, but not in ticks.
 */

#include <linux/clocksource.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/sched.h>
#include <linux/sched/clock.h>

#include "board.h"

/* Above that of any real counter, so that the kernel takes it at once */
#define RATING	499

static DEFINE_MUTEX(clock_lock);
static struct sim_board *owner;
static u32 tick_ns, slowness;
static u64 offset_ns;

static u64 slow_ns(void)
{
	return div_u64(sched_clock(), slowness);
}

static u64 read_ticks(struct clocksource *source)
{
	struct sim_board *board = READ_ONCE(owner);

	/* Without the board's lock, as only that one task counts here. */
	if (board && in_task() && current == READ_ONCE(board->pins.writer))
		sim_count(&board->chip, SIM_CLOCK_READS);

	return div_u64(slow_ns(), tick_ns);
}

static struct clocksource source;

u64 sim_slow_clock_ns(void)
{
	return slow_ns() + offset_ns;
}

int sim_start_clock(struct sim_board *board, u32 tick, u32 slower)
{
	int ret = -EBUSY;

	if (!tick || tick > NSEC_PER_MSEC || !slower)
		return -EINVAL;

	mutex_lock(&clock_lock);
	if (!owner) {
		tick_ns = tick;
		slowness = slower;
		source = (struct clocksource){
			.name = "stnlcd-sim",
			.rating = RATING,
			.read = read_ticks,
			.mask = CLOCKSOURCE_MASK(32),
			.flags = CLOCK_SOURCE_IS_CONTINUOUS,
		};
		ret = clocksource_register_hz(&source, DIV_ROUND_CLOSEST((u32)NSEC_PER_SEC, tick));
	}
	if (!ret) {
		owner = board;
		offset_ns = ktime_get_ns() - slow_ns();
		WRITE_ONCE(board->quirks.slow_clock, true);
	}
	mutex_unlock(&clock_lock);
	return ret;
}

void sim_stop_clock(struct sim_board *board)
{
	mutex_lock(&clock_lock);
	if (owner == board) {
		WRITE_ONCE(board->quirks.slow_clock, false);
		clocksource_unregister(&source);
		owner = NULL;
	}
	mutex_unlock(&clock_lock);
}
