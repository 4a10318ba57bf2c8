/* SPDX-License-Identifier: GPL-2.0 */
/* Keeps the glass at the foot of the terminal, while other output scrolls above it. */
#ifndef SCREEN_H
#define SCREEN_H

#include "glass.h"

/* Does nothing unless standard output is a terminal. */
void screen_draw(const struct glass *glass, const char *caption);
void screen_close(void);

#endif
