// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "sweep.h"
#include "util.h"

#define FIRST_PLACES	60
/* Primes, so that they meet each call of a strobe, and each strobe of a byte. */
#define NARROW_STRIDE	47
#define USUAL_STRIDE	139
#define WIDE_STRIDE	499
#define MOST_PLACES	300000

enum sweep_effort sweep_effort = SWEEP_USUAL;

int sweep_rounds(int rounds)
{
	return sweep_effort < SWEEP_USUAL ? (rounds + 7) / 8 : rounds;
}

bool sweep_next(struct sweep *sweep, bool long_and_regular)
{
	static const int strides[] = {
		[SWEEP_SHORT] = WIDE_STRIDE,
		[SWEEP_USUAL] = USUAL_STRIDE,
		[SWEEP_THOROUGH] = NARROW_STRIDE,
	};
	const char *asked = getenv("SWEEP_STRIDE") ?: "";
	int stride = atoi(asked) ?: strides[sweep_effort];

	sweep->tried++;
	if (sweep_effort == SWEEP_BRIEF)
		sweep->nth += 2 * sweep->nth + sweep->tried;
	else if (!strcmp(asked, "leap"))
		sweep->nth += sweep->nth + sweep->tried;
	else if (long_and_regular && sweep->nth >= FIRST_PLACES)
		sweep->nth += stride;
	else
		sweep->nth++;

	return sweep->nth < MOST_PLACES || complain(false, "the sweep does not end");
}

int sweep_report(const struct sweep *sweep, const char *board, const char *name)
{
	return complain(sweep->tried > 1 ? 0 : -ENOENT,
			"sweep: %s %s: %u faults in fewer than %u places",
			board, name, sweep->tried - 1, sweep->nth);
}
