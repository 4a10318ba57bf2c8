/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The steps of a sweep, which tries a fault at the first place, the second and so on.
 *
 * On a parallel bus each GPIO call is a place, and filling the RAM has thousands
 * that are alike. Such a sweep tries each of the first places, then every
 * SWEEP_STRIDE-th. The environment can set that; 1 tries them all, and
 * "leap" makes every sweep take steps that keep growing.
 */
#ifndef SELFTESTS_SWEEP_H
#define SELFTESTS_SWEEP_H

#include <stdbool.h>

struct sweep {
	unsigned int nth;	/* from 1 */
	unsigned int tried;
};

enum sweep_effort {
	SWEEP_BRIEF,	/* few rounds, and steps that keep growing */
	SWEEP_SHORT,	/* few rounds, and a wide stride */
	SWEEP_USUAL,
	SWEEP_THOROUGH,	/* a narrow stride */
};

/* pairing.h sets this for each test. */
extern enum sweep_effort sweep_effort;

/* How many to run of a test's @rounds, which differ only in their random input. */
int sweep_rounds(int rounds);

/* Returns false, with a complaint, if there is no end to it. */
bool sweep_next(struct sweep *sweep, bool long_and_regular);
/* For the step that found no such place: prints the counts, and fails if it was the first. */
int sweep_report(const struct sweep *sweep, const char *board, const char *name);

#endif
