/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_TEXT_PANEL_H
#define STNLCD_TEXT_PANEL_H

#include "grid.h"

struct device;
struct stnlcd_text_chip;

/* Fills in @panel for a display with @banks enable lines, or logs why it cannot work. */
int stnlcd_text_read_panel(struct device *dev, const struct stnlcd_text_chip *chip,
			   unsigned int banks, struct stnlcd_text_panel *panel);

#endif
