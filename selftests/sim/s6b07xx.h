/* SPDX-License-Identifier: GPL-2.0 */
/* The S6B0741, KS0741 and S6B0759: what the instruction decoder and the glass share. */
#ifndef SIM_S6B07XX_H
#define SIM_S6B07XX_H

#include <linux/bits.h>

#include "chip.h"

#define SEGS		128
#define MAX_PAGES	17	/* with the icon page */

#define CONVERTER	BIT(2)
#define REGULATOR	BIT(1)
#define FOLLOWER	BIT(0)
#define ALL_CIRCUITS	(CONVERTER | REGULATOR | FOLLOWER)

/* The registers that bear on the glass, as the instructions give them. */
struct s6b07xx_view {
	u8 on, sleep, standby, oscillator;
	u8 power, step_up, ratio, volume, bias;
	u8 duty, com0, start_line, n_line;
	u8 adc, shl, reverse, entire, icons;
	u8 three_frames, pwm;
	u8 palette[8];
	u8 shl_in_doubt;
	u8 mode, palette_unset;		/* ST7541 */
};

struct s6b07xx {
	struct s6b07xx_view view;

	u8 page;
	u16 column, saved_column;	/* in bytes: two a pixel column with gray */
	u8 column_unset;		/* which halves of the address need setting */
	u8 modify_read;
	u8 pending;			/* the first byte of a two-byte instruction */
	u16 run;			/* data bytes left of a DDL run */
	u8 holder;
	u64 busy_until, power_changed, step_up_changed;

	/* ADC acts as the RAM is written, so these go by SEG pin. */
	u8 ram[MAX_PAGES][SEGS][2];
	bool written[MAX_PAGES][SEGS][2];
	u8 in_view[MAX_PAGES];		/* the bits of each page that are on lit glass */
};

static inline bool s6b07xx_is_gray(const struct sim_chip *chip)
{
	return chip->part != SIM_S6B0759;
}

static inline unsigned int s6b07xx_icon_page(const struct sim_chip *chip)
{
	return chip->height / 8;
}

/* Whether the oscillator runs, and with it the circuits that are turned on. */
static inline bool s6b07xx_is_running(const struct s6b07xx_view *view)
{
	return view->oscillator && !view->sleep && !view->standby;
}

/* The circuits that make what the board does not supply. */
static inline u8 s6b07xx_circuits(const struct sim_chip *chip)
{
	return ALL_CIRCUITS >> chip->external;
}

void sim_s6b07xx_refresh(struct sim_chip *chip);
void sim_s6b07xx_render(const struct sim_chip *chip, unsigned int com, u8 *row);
void sim_s6b07xx_show(const struct sim_chip *chip, struct seq_file *m);
void sim_s6b07xx_scramble(struct sim_chip *chip);

#endif
