/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_HEX_H
#define STNLCD_COMPAT_HEX_H

#ifdef STNLCD_HAVE_HEX_H
#include <linux/hex.h>
#else
#include <linux/kernel.h>
#endif

#endif
