/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_ROM_H
#define STNLCD_ROM_H

#include <linux/types.h>

/* The character ROM is a mask option, which the chip cannot be asked for. */
enum stnlcd_rom {
	STNLCD_ROM_UNKNOWN,
	STNLCD_ROM_A00,
	STNLCD_ROM_A02,
};

/* The code that shows @ch without a slot of the font's; -1 if there is none. */
int stnlcd_rom_code(enum stnlcd_rom rom, u16 ch);

#endif
