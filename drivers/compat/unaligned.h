/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_UNALIGNED_H
#define STNLCD_COMPAT_UNALIGNED_H

#ifdef STNLCD_HAVE_UNALIGNED_H
#include <linux/unaligned.h>
#else
#include <asm/unaligned.h>
#endif

#endif
