// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "sweep.h"
#include "util.h"

#define FIRST_PLACES	60
/* Primes, so that they meet each call of a strobe, and each strobe of a byte. */
#define DEFAULT_STRIDE	47
#define WIDE_STRIDE	499
#define MOST_PLACES	300000

bool sweep_takes_leaps, sweep_has_few_rounds;

int sweep_rounds(int rounds)
{
	return sweep_has_few_rounds ? (rounds + 7) / 8 : rounds;
}

bool sweep_next(struct sweep *sweep, bool long_and_regular)
{
	int usual = sweep_has_few_rounds ? WIDE_STRIDE : DEFAULT_STRIDE;
	const char *asked = getenv("SWEEP_STRIDE") ?: "";
	int stride = atoi(asked) ?: usual;

	sweep->tried++;
	if (sweep_takes_leaps || !strcmp(asked, "leap"))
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
