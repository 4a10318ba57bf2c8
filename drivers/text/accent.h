/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_ACCENT_H
#define STNLCD_ACCENT_H

#include <linux/types.h>

static inline bool stnlcd_is_combining_mark(u32 code_point)
{
	return code_point >= 0x0300 && code_point <= 0x036f;
}

/* The character for a composed letter; STNLCD_CHAR_UNKNOWN for anything else. */
u16 stnlcd_accent_find(u32 code_point);
/* What @ch becomes when the combining @mark follows it. */
u16 stnlcd_accent_add(u16 ch, u32 mark);
/* These return zero unless @ch is an accented letter. */
u16 stnlcd_accent_strip(u16 ch);
u64 stnlcd_accent_glyph(u16 ch);

#endif
