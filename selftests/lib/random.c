// SPDX-License-Identifier: GPL-2.0
#include <stdlib.h>

#include "random.h"

static __thread uint64_t state;

void random_seed(uint32_t seed)
{
	const char *shift = getenv("SEED");

	if (shift)
		seed += strtoul(shift, NULL, 0);
	state = (2ULL * seed + 1) * 0x9e3779b97f4a7c15ULL;
}

/* The high half of a 64-bit linear congruential generator, with Knuth's constants. */
uint32_t random_u32(void)
{
	if (!state)
		random_seed(0);
	state = state * 6364136223846793005ULL + 1442695040888963407ULL;

	return state >> 32;
}

unsigned int random_below(unsigned int limit)
{
	return (uint64_t)random_u32() * limit >> 32;
}

int random_between(int low, int high)
{
	return low + (int)random_below(high - low + 1);
}
