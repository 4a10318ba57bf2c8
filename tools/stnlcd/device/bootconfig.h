/* SPDX-License-Identifier: GPL-2.0 */
/* A board's boot configuration, and the lines in it that load our overlays. We only read it. */
#ifndef STNLCD_BOOTCONFIG_H
#define STNLCD_BOOTCONFIG_H

#include "device/devicetree.h"

/* The Raspberry Pi's firmware ignores the rest of a line. */
#define CONFIG_TXT_LINE_MAX	98

#define PI_OVERLAY_KEY		"dtoverlay="
#define PI_PARAMETER_KEY	"dtparam="

/* A line, without the blanks around it. Included files stand where they are included. */
struct config_line {
	const char *file;	/* with its path */
	unsigned int number;
	const char *text;
	struct config_line *next;
};

struct boot_line {
	const struct config_line *source;
	const char *file;	/* config.txt or uEnv.txt, with its path */
	bool raspberry_pi;
	char text[256];
	char overlay[128];	/* s6b0741-spi, or BB-LCD-S6B0741-SPI0-00A0.dtbo */
	bool installed;		/* its .dtbo is where the boot loader looks */
	const struct chip *chip; /* the one in that file, or NULL */
};

/* The boot configuration of this board, or NULL. */
const char *bootconfig_file(void);

size_t bootconfig_lines(struct boot_line *lines, size_t max);

#endif
