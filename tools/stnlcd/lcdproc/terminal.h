/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_LCDPROC_TERMINAL_H
#define STNLCD_LCDPROC_TERMINAL_H

/*
 * Returns the master side of a new pseudo-terminal, to which @link leads until we exit.
 * Exits if another bridge has that link.
 */
int terminal_open(const char *link);

#endif
