/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_H
#define STNLCD_H

#include <linux/atomic.h>
#include <linux/mutex.h>
#include <linux/pm.h>
#include <linux/ratelimit.h>
#include <linux/spinlock.h>
#include <linux/sysfs.h>
#include <linux/types.h>
#include <linux/workqueue.h>

#include "../bus/bus.h"

struct platform_device;
struct stnlcd;
struct stnlcd_kms;

/**
 * struct stnlcd_funcs - what the worker asks of a chip
 * @detect: prove that a chip answers, on a readable bus. It runs once, in
 *	probe, after a reset. Returns -ENODEV if none does.
 * @power_up: start the chip, with its display off. It has just been reset if
 *	there is a reset line, and is in any state if not.
 * @update: send what differs from the wanted state. With @rewrite, nothing is
 *	known of the chip: get back in step with it, send everything and switch
 *	the display on, in a way that a healthy chip does not show.
 * @power_down: stop driving the glass. The chip may be in any state.
 *
 * They run one at a time, without &stnlcd.lock, and return at the first error.
 */
struct stnlcd_funcs {
	int (*detect)(struct stnlcd *lcd);
	int (*power_up)(struct stnlcd *lcd);
	int (*update)(struct stnlcd *lcd, bool rewrite);
	int (*power_down)(struct stnlcd *lcd);
};

enum stnlcd_supply { STNLCD_VDD, STNLCD_VCI, STNLCD_SUPPLIES };

enum stnlcd_state { STNLCD_OFF, STNLCD_UNSURE, STNLCD_ON };

/**
 * struct stnlcd_wanted - what the worker is to bring about
 * @enabled: a face has something to show
 * @halted: the system sleeps or goes down, or the driver unbinds
 * @light: the backlight is on whenever the display is
 * @relight: switch the backlight once, whatever it is thought to be
 * @repair: rewrite everything once
 * @repair_interval_ms: and this often, unless it is 0
 */
struct stnlcd_wanted {
	bool enabled;
	bool halted;
	bool light;
	bool relight;
	bool repair;
	unsigned int repair_interval_ms;
};

/**
 * struct stnlcd_actual - what the worker knows
 * @power: the chip's power circuits
 * @light: the backlight
 * @stale: the registers and the RAM are unknown
 * @aims_on: the latest step was to switch the display on, not off
 * @backoff_ms: wait after the latest step, which failed; 0 if it did not
 * @failing_since: when the first of the failures in a row was, in jiffies
 * @retry_at: end of that wait, in jiffies
 * @rewritten_at: when everything was last sent, in jiffies
 * @errors: failed steps
 * @repairs: self-repairs
 */
struct stnlcd_actual {
	enum stnlcd_state power;
	enum stnlcd_state light;
	bool stale;
	bool aims_on;
	unsigned int backoff_ms;
	unsigned long failing_since;
	unsigned long retry_at;
	unsigned long rewritten_at;
	u64 errors;
	u64 repairs;
};

/**
 * struct stnlcd - one display; the driver data of its device
 * @dev: its device
 * @bus: its bus
 * @funcs: its chip
 * @kms: its DRM device, if it has one
 * @supplies: logic and booster supplies; NULL where the board describes none
 * @supplies_on: how many of them, from the first, are enabled
 * @reset: the reset line, if any
 * @reset_leaves_dc: the board makes the drive voltages, so a reset, which stops
 *	the oscillator, leaves them standing on the glass
 * @backlight: the backlight, if any
 * @lock: guards the wanted state, here and in the chip's and the faces' own
 *	structures. It is never held across bus traffic.
 * @wanted: what the worker is to bring about
 * @frames: pictures or texts handed to the worker
 * @work: the worker
 * @kick_lock: held while it is being queued
 * @alarm: kicks it for a retry or a repair
 * @actual: its own state
 * @log_limit: keeps a flaky bus from flooding the log
 */
struct stnlcd {
	struct device *dev;
	struct stnlcd_bus *bus;
	const struct stnlcd_funcs *funcs;
	struct stnlcd_kms *kms;

	struct regulator *supplies[STNLCD_SUPPLIES];
	unsigned int supplies_on;
	struct gpio_desc *reset;
	bool reset_leaves_dc;
	struct backlight_device *backlight;

	struct mutex lock; /* guards the wanted state */
	struct stnlcd_wanted wanted;
	atomic_long_t frames;

	struct work_struct work;
	spinlock_t kick_lock; /* see stnlcd_kick() */
	struct delayed_work alarm;
	struct stnlcd_actual actual;
	struct ratelimit_state log_limit;
};

/*
 * A probe calls devm_stnlcd_init(), reads its properties and allocates all that
 * @funcs use, calls devm_stnlcd_start(), and then registers its faces. On unbind
 * the faces go first; then the chip is powered down and the worker stops.
 */
int devm_stnlcd_init(struct stnlcd *lcd, struct stnlcd_bus *bus, const struct stnlcd_funcs *funcs);
int devm_stnlcd_start(struct stnlcd *lcd);
/* 3300 for a supply that the board does not name, and 0 for one that cannot be read. */
unsigned int stnlcd_supply_mv(struct stnlcd *lcd, enum stnlcd_supply supply);

/* Like devm_kzalloc(), whose header would double a buffer of 4 KiB. */
void *devm_stnlcd_alloc_buffer(struct device *dev, size_t size);

/* The wanted state has changed. This does not sleep. */
void stnlcd_kick(struct stnlcd *lcd);
/* Waits until the worker has tried to apply all changes so far. */
void stnlcd_flush(struct stnlcd *lcd);
/* This takes the lock. Disabling waits for the worker. */
void stnlcd_set_enabled(struct stnlcd *lcd, bool enabled);

/* For the chip's driver structure. */
void stnlcd_shutdown(struct device *dev);
void stnlcd_platform_shutdown(struct platform_device *pdev);
extern const struct dev_pm_ops stnlcd_pm_ops;
extern const struct attribute_group stnlcd_repair_group;

/* After the kick, so that whoever sees the count can wait for the frame by a flush. */
static inline void stnlcd_count_frame(struct stnlcd *lcd)
{
	atomic_long_inc(&lcd->frames);
}

#endif
