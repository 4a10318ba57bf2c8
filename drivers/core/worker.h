/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_WORKER_H
#define STNLCD_WORKER_H

struct stnlcd;

int stnlcd_workers_init(void);
void stnlcd_workers_exit(void);

int devm_stnlcd_worker_start(struct stnlcd *lcd);

/* Halting powers the chip down, and nothing is sent after it returns. */
void stnlcd_set_halted(struct stnlcd *lcd, bool halted);

/* For the owner of the bus: the worker, or the probe before it starts. */
int stnlcd_set_reset(struct stnlcd *lcd, bool active);
int stnlcd_reset(struct stnlcd *lcd);

#endif
