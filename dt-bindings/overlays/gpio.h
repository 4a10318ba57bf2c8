/* SPDX-License-Identifier: GPL-2.0 */
/* The flags of a GPIO specifier, so that the overlays build without a kernel. */

#ifndef OVERLAYS_GPIO_H
#define OVERLAYS_GPIO_H

#define GPIO_ACTIVE_HIGH	0
#define GPIO_ACTIVE_LOW		1
#define GPIO_OPEN_DRAIN		6

#define SELECT_LEVEL		GPIO_ACTIVE_LOW

#endif
