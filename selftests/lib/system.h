/* SPDX-License-Identifier: GPL-2.0 */
/* Acts on the whole machine. */
#ifndef SELFTESTS_SYSTEM_H
#define SELFTESTS_SYSTEM_H

/* Suspends all devices and resumes them at once. It prints nothing. */
int system_suspend(void);

/* Removes every module of the drivers; fails, silently, if one is in use. */
int system_unload_drivers(void);

#endif
