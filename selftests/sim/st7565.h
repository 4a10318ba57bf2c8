/* SPDX-License-Identifier: GPL-2.0 */
/* The 132x65 family: what the instruction decoder and the glass share. */
#ifndef SIM_ST7565_H
#define SIM_ST7565_H

#include <linux/bits.h>
#include <linux/time64.h>

#include "chip.h"

#define SEGS		132
#define LINES		64
#define ICON_PAGE	8

#define BOOSTER		BIT(2)
#define REGULATOR	BIT(1)
#define FOLLOWER	BIT(0)
#define ALL_CIRCUITS	(BOOSTER | REGULATOR | FOLLOWER)

/* The waits of the KS0713's flow charts */
#define KS0713_STEP_NS		NSEC_PER_MSEC
#define KS0713_DRAIN_NS		(50 * NSEC_PER_MSEC)

/* Registers, as bits of a set */
#define REG_ON		BIT(0)
#define REG_ENTIRE	BIT(1)
#define REG_REVERSE	BIT(2)
#define REG_ADC		BIT(3)
#define REG_POWER	BIT(4)
#define REG_BIAS	BIT(5)
#define REG_RATIO	BIT(6)
#define REG_VOLUME	BIT(7)

/* The registers that bear on the glass, as the instructions give them. */
struct st7565_view {
	u8 on, entire, reverse, adc, shl, start_line;
	u8 power, step_up, ratio, volume, bias;
	u8 in_doubt;		/* the registers that E2 may or may not have reset */
	u8 charged;		/* a UC1701x's capacitors, which only a reset drains */
};

struct st7565 {
	struct st7565_view view;

	u8 page, column, saved_column;
	u8 column_unset;	/* which halves of the address need setting */
	u8 modify_read;
	u8 pending;		/* the first byte of a two-byte instruction */
	u8 unwritten;		/* the registers not set since a reset */
	u8 holder;
	bool stepped_down;	/* a KS0713's circuits have been stopped one by one */
	u32 discharge_ns;	/* from @drive_ended until VDD may go */
	u64 busy_until, drive_ended, power_changed;

	/*
	 * Whether ADC acts as the RAM is written or as it is shown is open. So these go
	 * by SEG pin, and a byte is good only under the ADC that it was written with.
	 */
	u8 ram[ICON_PAGE + 1][SEGS];
	u8 written[ICON_PAGE + 1][SEGS];	/* 0, or 1 + ADC */
	u8 in_view[ICON_PAGE + 1];		/* the bits of each page that are on lit glass */
};

static inline bool st7565_sleeps(const struct st7565_view *view)
{
	return !view->on && view->entire;
}

/* The circuits that make what the board does not supply. */
static inline u8 st7565_circuits(const struct sim_chip *chip)
{
	return ALL_CIRCUITS >> chip->external;
}

void sim_st7565_refresh(struct sim_chip *chip);
void sim_st7565_render(const struct sim_chip *chip, unsigned int com, u8 *row);
void sim_st7565_show(const struct sim_chip *chip, struct seq_file *m);
void sim_st7565_scramble(struct sim_chip *chip);

#endif
