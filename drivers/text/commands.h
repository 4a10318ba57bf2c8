/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMMANDS_H
#define STNLCD_COMMANDS_H

#include <linux/types.h>

#include "grid.h"

/* @s has the @len bytes so far after ESC[L. Returns true if they end the sequence. */
bool stnlcd_charlcd_run(struct stnlcd_grid *grid, const u8 *s, unsigned int len);

/* @s has what follows ESC[, up to and with its final byte. */
void stnlcd_terminal_run(struct stnlcd_grid *grid, const u8 *s);

#endif
