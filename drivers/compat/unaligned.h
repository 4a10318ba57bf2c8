/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_UNALIGNED_H
#define STNLCD_COMPAT_UNALIGNED_H

#if __has_include(<linux/unaligned.h>)
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#endif
