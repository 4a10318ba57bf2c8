/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_COMPAT_SLAB_H
#define STNLCD_COMPAT_SLAB_H

#include <linux/slab.h>

#ifndef kzalloc_obj
#define kzalloc_obj(object)	kzalloc(sizeof(object), GFP_KERNEL)
#endif

#endif
