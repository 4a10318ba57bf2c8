/* SPDX-License-Identifier: GPL-2.0 */
/* Which framebuffer each virtual terminal draws on. Terminals count from 1. */
#ifndef STNLCD_FBCON_H
#define STNLCD_FBCON_H

#include "device/display.h"

#define NO_FRAMEBUFFER	(-1)

/* Whether any terminal is on the display. False if we may not open its framebuffer. */
bool fbcon_draws_on(const struct display *display);

/* The functions that take @fd ask through any open framebuffer, and exit on failure. */

/* The N of the terminal's /dev/fbN, or NO_FRAMEBUFFER. */
int fbcon_framebuffer(int fd, int terminal);

/* While no terminal has a framebuffer, this moves them all. */
void fbcon_move(int fd, int terminal, int framebuffer);

/* Leaves all terminals without a framebuffer. The kernel cannot do so for some of them. */
void fbcon_unbind(void);

#endif
