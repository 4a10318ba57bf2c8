/* SPDX-License-Identifier: GPL-2.0 */
/* Talking to the user, on standard error, so that standard output has only the result. */
#ifndef STNLCD_DIALOG_H
#define STNLCD_DIALOG_H

#include "setup/keys.h"
#include "util.h"

/* Begins a paragraph. */
void say(const char *text);

/* Shows a line that replaces the last one. */
__printf(1, 2) void prompt(const char *text, ...);

__noreturn void cancel(void);

/* These cancel if the user quits, or cannot be asked. */
int answer(void);
bool ask_whether(const char *question);

#endif
