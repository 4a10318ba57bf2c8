/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Processes that use a display in every way at once, while the test pulls it from
 * under them. They look its nodes up anew each round and shrug off errors.
 */
#ifndef SELFTESTS_CROWD_H
#define SELFTESTS_CROWD_H

#include <sys/types.h>

#include "display.h"

#define CROWD_MAX	8

struct crowd {
	unsigned int count;
	pid_t pids[CROWD_MAX];
	const char *names[CROWD_MAX];
	unsigned long *successes;	/* shared with the processes */
};

/* Each pauses for up to @pause_ms between its steps. */
int crowd_start(struct crowd *crowd, struct display *lcd, unsigned int pause_ms);
/* Waits until every process has had a success since the last such wait. */
int crowd_wait(struct crowd *crowd);
/* Kills them wherever they are; fails if one had died. Returns once they are gone. */
int crowd_stop(struct crowd *crowd);
/* Undoes what they may have left behind: changed controls, a blanked display. */
int crowd_tidy(struct display *lcd);

#endif
