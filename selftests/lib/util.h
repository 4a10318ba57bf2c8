/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Diagnostics and waiting.
 *
 * Unless its comment says otherwise, a library function returns 0 or a negative
 * errno and prints why it failed, so that a test is a row of ASSERT_EQ(0, ...).
 */
#ifndef SELFTESTS_UTIL_H
#define SELFTESTS_UTIL_H

#include <stdbool.h>
#include <stdint.h>

#ifndef ARRAY_SIZE
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#endif

#ifndef __printf
#define __printf(string, first)	__attribute__((__format__(printf, string, first)))
#endif

/* Only a failing test waits this long, so it can suit the slowest debug kernel. */
#define DEADLINE_MS	10000

/* How long to watch for something that must not happen. */
#define QUIET_MS	500

/* Prints a TAP diagnostic line and returns @err. */
__printf(2, 3) int complain(int err, const char *fmt, ...);

int64_t now_us(void);
void sleep_ms(unsigned int ms);

/* Sleeps a little, or returns false if the deadline counted from @start_us has passed. */
bool keep_waiting(int64_t start_us);

/* Polls @condition until the deadline; true if it came to hold. */
#define eventually(condition) ({				\
	int64_t __start = now_us();				\
	bool __holds;						\
								\
	do {							\
		__holds = (condition);				\
	} while (!__holds && keep_waiting(__start));		\
	__holds;						\
})

/* Runs a shell command; 0 if it succeeds. Prints nothing of its own. */
__printf(1, 2) int run_command(const char *fmt, ...);

#endif
