/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_CONTROLS_H
#define STNLCD_CONTROLS_H

#include <linux/sysfs.h>
#include <linux/types.h>

#define STNLCD_MAX_CONTRAST	63
#define STNLCD_MAX_RATIO	7
#define STNLCD_GRAYS		4
#define STNLCD_MOST_FPS		1000

struct stnlcd;

enum stnlcd_control {
	STNLCD_REPAIR, STNLCD_REPAIR_INTERVAL, STNLCD_MAX_FPS,
	STNLCD_BACKLIGHT, STNLCD_MAX_BACKLIGHT,
	STNLCD_INVERT, STNLCD_THRESHOLD, STNLCD_DITHER,
	STNLCD_FLIP_X, STNLCD_FLIP_Y, STNLCD_X_OFFSET, STNLCD_Y_OFFSET, STNLCD_SCROLL,
	STNLCD_CONTRAST, STNLCD_RATIO, STNLCD_BIAS, STNLCD_GRAY_LEVELS,
	STNLCD_COLUMNS, STNLCD_ROWS, STNLCD_TEXT, STNLCD_ENCODING, STNLCD_BLANK,
	STNLCD_CONTROLS
};

enum stnlcd_encoding { STNLCD_ENCODING_UTF8, STNLCD_ENCODING_ROM };

/* Each is the value of the sysfs file of its name. */
struct stnlcd_settings {
	u32 repair, repair_interval_ms, max_fps, max_backlight;
	u32 invert, threshold, dither;
	u32 flip_horizontal, flip_vertical, x_offset, y_offset, scroll;
	u32 contrast, regulator_ratio, bias, gray_levels[STNLCD_GRAYS];
	u32 columns, rows, encoding;
};

/**
 * struct stnlcd_control_funcs - what controls ask of a display
 * @check: under its lock, returns -EINVAL if it cannot take @settings; optional
 * @redraw: converts the framebuffer again
 * @show_text: writes its text to a sysfs buffer
 * @is_blank: under its lock, tells if its text is switched off
 * @set_blank: switches it off or on
 */
struct stnlcd_control_funcs {
	int (*check)(struct stnlcd *lcd, const struct stnlcd_settings *settings);
	int (*redraw)(struct stnlcd *lcd);
	ssize_t (*show_text)(struct stnlcd *lcd, char *buf);
	bool (*is_blank)(struct stnlcd *lcd);
	void (*set_blank)(struct stnlcd *lcd, bool blank);
};

void stnlcd_controls_init(void);
extern const struct attribute_group *stnlcd_control_groups[];

#endif
