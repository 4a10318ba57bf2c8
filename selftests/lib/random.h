/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Seeded random numbers, the same on every machine. Each test is a process of
 * its own and starts from the same seed; SEED=n in the environment shifts all seeds.
 */
#ifndef SELFTESTS_RANDOM_H
#define SELFTESTS_RANDOM_H

#include <stdint.h>

/* The state belongs to the calling thread. */
void random_seed(uint32_t seed);
uint32_t random_u32(void);
/* 0 to @limit - 1 */
unsigned int random_below(unsigned int limit);
/* @low to @high, both included */
int random_between(int low, int high);

#endif
