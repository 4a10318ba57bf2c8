/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_CHARDEV_H
#define STNLCD_CHARDEV_H

struct stnlcd_text;

int devm_stnlcd_chardev_register(struct stnlcd_text *text);

/* In text.c: acts on the changes to the grid. It takes the lock. */
void stnlcd_text_commit(struct stnlcd_text *text);

#endif
