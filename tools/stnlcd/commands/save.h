/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_SAVE_H
#define STNLCD_SAVE_H

#include "device/display.h"

/* Where "stnlcd save" keeps the display's controls. The name lasts until the next call. */
const char *saved_rule_path(const struct display *display);

#endif
