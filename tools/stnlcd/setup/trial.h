/* SPDX-License-Identifier: GPL-2.0 */
/* Controls on trial: when we exit, for whatever reason, they go back unless they were kept. */
#ifndef STNLCD_TRIAL_H
#define STNLCD_TRIAL_H

#include "device/framebuffer.h"
#include "setup/drive.h"

void trial_start(const struct display *display);

/* These return false for a value that is out of range or unsafe, and exit on other failures. */
bool trial_set(const char *control, int value);
bool trial_set_drive(const struct drive *drive);

/* As fbdev_start(), and puts the picture and the blanking on trial too. */
struct fbdev trial_show(const struct image *image);

void trial_keep(void);

#endif
