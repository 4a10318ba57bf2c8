/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_ACCENT_H
#define STNLCD_ACCENT_H

#include <linux/types.h>

/* The character for a composed letter; STNLCD_CHAR_UNKNOWN for anything else. */
u16 stnlcd_accent_find(u32 code_point);
/* What @ch becomes when the combining @mark follows it. */
u16 stnlcd_accent_add(u16 ch, u32 mark);
/* An accented letter without its mark. */
u16 stnlcd_accent_strip(u16 ch);
/* Its dots. @bare has those of the letter alone, unless that is ASCII. */
u64 stnlcd_accent_glyph(u16 ch, u64 bare);

#endif
