/* SPDX-License-Identifier: GPL-2.0 */
/* Acts on the whole machine. */
#ifndef SELFTESTS_SYSTEM_H
#define SELFTESTS_SYSTEM_H

#include <stdbool.h>

/* Suspends all devices and resumes them at once. It prints nothing. */
int system_suspend(void);

/* Removes every module of the drivers; fails, silently, if one is in use. */
int system_unload_drivers(void);

/* Whether this is the debug kernel, whose checks make each GPIO call slow. */
bool system_is_debug(void);

#endif
