// SPDX-License-Identifier: GPL-2.0
/*
 * The CGRAM as a cache: a glyph stays where it is until its slot is needed.
 */

#include <linux/bitmap.h>

#include "slots.h"

int stnlcd_slots_find(const u64 *glyphs, unsigned long slots, u64 glyph)
{
	unsigned int slot;

	for_each_set_bit(slot, &slots, STNLCD_SLOTS)
		if (glyphs[slot] == glyph)
			return slot;

	return -1;
}

unsigned long stnlcd_slots_load(u64 *glyphs, unsigned long slots, const u64 *wanted,
				unsigned int count)
{
	unsigned long taken = 0, missing = 0;
	unsigned int i;
	int slot;

	for (i = 0; i < count; i++) {
		slot = stnlcd_slots_find(glyphs, slots, wanted[i]);
		if (slot < 0)
			missing |= BIT(i);
		else
			taken |= BIT(slot);
	}

	for_each_set_bit(i, &missing, STNLCD_SLOTS) {
		/* An empty slot if there is one: the others may be of use again. */
		slot = stnlcd_slots_find(glyphs, slots & ~taken, 0);
		if (slot < 0)
			slot = __ffs(slots & ~taken);

		glyphs[slot] = wanted[i];
		taken |= BIT(slot);
	}

	return taken;
}
