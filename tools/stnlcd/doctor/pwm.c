// SPDX-License-Identifier: GPL-2.0
/* A PWM backlight from the overlays of another Raspberry Pi model. */
#include <limits.h>

#include "doctor/doctor.h"

#define PWM_PIN	18

/* The channel that each controller has on that pin */
static const struct {
	const char *compatible;
	unsigned int channel;
} controllers[] = {
	{ "brcm,bcm2835-pwm", 0 },
	{ "raspberrypi,rp1-pwm", 2 },
};

bool examine_pwm(const struct display *display)
{
	char light[PATH_MAX], pwm[PATH_MAX], pins[PATH_MAX];
	__u32 cells[2];

	if (!node_follow(display->node, "backlight", light) || !node_follow(light, "pwms", pwm) ||
	    !node_follow(pwm, "pinctrl-0", pins) || node_number(pins, "brcm,pins", -1) != PWM_PIN ||
	    node_cells(light, "pwms", cells, ARRAY_SIZE(cells)) != ARRAY_SIZE(cells))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(controllers); i++) {
		if (!file_says(pwm, "compatible", controllers[i].compatible) ||
		    cells[1] == controllers[i].channel)
			continue;

		problem("its backlight is on PWM channel %u, but on this Pi GPIO %d is channel %u",
			cells[1], PWM_PIN, controllers[i].channel);
		cure("sudo %s/share/stnlcd/activate on, for this model's overlays; "
		     "use plain backlight-pwm, and reboot",
		     file_exists("/usr/local/share/stnlcd", "activate") ? "/usr/local" : "/usr");
		return true;
	}

	return false;
}
