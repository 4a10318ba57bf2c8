/* SPDX-License-Identifier: GPL-2.0 */
/* The S6A0071 and KS0066: what the instruction decoder and the glass share. */
#ifndef SIM_S6A0071_H
#define SIM_S6A0071_H

#include "chip.h"

#define CELLS		80
#define LINE_CELLS	40
#define SECOND_LINE	0x40
#define CELL_WIDTH	5
#define CELL_HEIGHT	8
#define GLYPHS		8
#define CONTROLLERS	2	/* behind 40x4 glass; the board's halves */

struct s6a0071 {
	u8 on, cursor, blink;
	u8 two_lines, decrement, auto_shift;
	u8 shift;			/* cells to the left, of 80 */
	u8 address, in_cgram;
	u8 data_register;
	u8 second_nibble;		/* the next strobe ends a byte ... */
	u8 first_access, byte;		/* ... that this kind of access began */
	u8 start_up;			/* function sets since power-on, with nothing between */
	u8 cursor_seen_at;		/* the address at which it last showed */
	u64 busy_until;

	u8 ddram[128];			/* by address, with the holes */
	u8 cgram[GLYPHS * CELL_HEIGHT];
	u64 cgram_written;
	u32 picture;			/* a hash of what its rows show */
};

static inline struct s6a0071 *s6a0071_half(const struct sim_chip *chip, unsigned int half)
{
	return (struct s6a0071 *)chip->state + half;
}

void sim_s6a0071_refresh(struct sim_chip *chip);
void sim_s6a0071_render(const struct sim_chip *chip, unsigned int com, u8 *row);
void sim_s6a0071_show(const struct sim_chip *chip, struct seq_file *m);
void sim_s6a0071_show_cells(const struct sim_chip *chip, struct seq_file *m, bool as_text);

#endif
