/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_ALIAS_H
#define STNLCD_ALIAS_H

#include <linux/types.h>

/* The character that @code_point looks like, which may be itself or STNLCD_CHAR_NONE. */
u16 stnlcd_alias(u32 code_point);
/* The voicing mark that stnlcd_alias() leaves off a kana, or STNLCD_CHAR_NONE. */
u16 stnlcd_alias_voicing(u32 code_point);

#endif
