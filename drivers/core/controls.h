/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_CONTROLS_H
#define STNLCD_CONTROLS_H

#include <linux/types.h>

#define STNLCD_CONTROL_NUMBERS	4

struct stnlcd;

/**
 * struct stnlcd_control - a setting, as a file in sysfs
 * @name: of the file, and of those in "ranges" and "defaults" that describe it
 * @max_name: of one more file, with the highest value that is accepted; optional
 * @absent: this display does not have it
 * @numbers: where its value is kept, under &stnlcd.lock. Most values are one number.
 * @min: the least of each number
 * @max: the greatest
 * @step: between those that there are; 0 stands for 1
 * @words: names for the numbers from 0 to @max; optional
 * @joins_others: it sets several other controls at once, which have the ranges
 * @accepts: under the lock, with a new value in place, tells if that may stay; optional
 * @apply: without the lock, acts on a new value, if that takes more than a kick
 * @get: in place of @numbers, for a state that others change too. It runs under the lock.
 * @set: its counterpart, which takes the lock itself
 *
 * The hooks get the context that the control was registered with.
 */
struct stnlcd_control {
	const char *name;
	const char *max_name;
	bool absent;
	u32 *numbers[STNLCD_CONTROL_NUMBERS];
	u32 min, max, step;
	const char * const *words;
	bool joins_others;
	bool (*accepts)(void *context);
	int (*apply)(void *context);
	u32 (*get)(void *context);
	int (*set)(void *context, u32 value);
};

/* After devm_stnlcd_start(). This copies @controls, and takes their values for the defaults. */
int devm_stnlcd_controls_register(struct stnlcd *lcd, const struct stnlcd_control *controls,
				  size_t count, void *context);

/* Within core/: the directories that the controls share, and the files of every display. */
int devm_stnlcd_controls_init(struct stnlcd *lcd);
int devm_stnlcd_sysfs_register(struct stnlcd *lcd);

#endif
