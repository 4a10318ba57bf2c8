/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_HEX_H
#define STNLCD_COMPAT_HEX_H

#if __has_include(<linux/hex.h>)
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#endif
