/* SPDX-License-Identifier: GPL-2.0 */
/* The header pins that the overlays use: the AM335x's GPIO and pad for each */

#include "gpio.h"

#define GPIO_P8_07	&gpio2 2
#define GPIO_P8_08	&gpio2 3
#define GPIO_P8_09	&gpio2 5
#define GPIO_P8_10	&gpio2 4
#define GPIO_P8_11	&gpio1 13
#define GPIO_P8_12	&gpio1 12
#define GPIO_P8_13	&gpio0 23
#define GPIO_P8_14	&gpio0 26
#define GPIO_P8_15	&gpio1 15
#define GPIO_P8_16	&gpio1 14
#define GPIO_P8_17	&gpio0 27
#define GPIO_P8_18	&gpio2 1
#define GPIO_P8_19	&gpio0 22
#define GPIO_P9_23	&gpio1 17
#define GPIO_P9_27	&gpio3 19

#define PAD_P8_07	0x090
#define PAD_P8_08	0x094
#define PAD_P8_09	0x09c
#define PAD_P8_10	0x098
#define PAD_P8_11	0x034
#define PAD_P8_12	0x030
#define PAD_P8_13	0x024
#define PAD_P8_14	0x028
#define PAD_P8_15	0x03c
#define PAD_P8_16	0x038
#define PAD_P8_17	0x02c
#define PAD_P8_18	0x08c
#define PAD_P8_19	0x020
#define PAD_P9_17	0x15c
#define PAD_P9_18	0x158
#define PAD_P9_21	0x154
#define PAD_P9_22	0x150
#define PAD_P9_23	0x044
#define PAD_P9_27	0x1a4

/* The receiver stays on even for outputs: McSPI samples its own clock pad. */
#define PAD_INPUT_NO_PULL	0x28

/* Entries of pinctrl-single,pins: offset, configuration and mux mode */
#define AS_SPI0(pin)	<PAD_##pin PAD_INPUT_NO_PULL 0>
#define AS_GPIO(pin)	<PAD_##pin PAD_INPUT_NO_PULL 7>

/* Take a pin from the helper behind config-pin, where the kernel has one */
#define RELEASE(pin)	pin##_pinmux { status = "disabled"; }
