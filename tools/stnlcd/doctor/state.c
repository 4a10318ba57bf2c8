// SPDX-License-Identifier: GPL-2.0
/* Why a display that has its driver may be dark all the same. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "device/framebuffer.h"
#include "doctor/doctor.h"

/* Returns whether the glass shows the framebuffer or the text. */
static bool examine_owner(const struct display *display)
{
	bool blanked = display_is_blanked(display);
	const char *owner = display_owner(display);

	if (owner) {
		problem("%s holds the display%s, so what others draw does not show", owner,
			blanked ? " and keeps it off" : "");
		cure("stop it; if it is the desktop, install 72-stnlcd.rules and reboot");
		return false;
	}

	if (blanked)
		problem("the display is blanked");
	else if (display_text_is_off(display))
		problem("the display is switched off, by the escape ESC[Ld or by \"set blank 1\"");
	else
		return true;
	cure("stnlcd -d %s set blank 0", display->name);

	return false;
}

static void examine_backlight(const struct display *display)
{
	if (!file_says(display->sysfs, "backlight", "0"))
		return;

	problem("its backlight is turned down to 0");
	cure("stnlcd -d %s set backlight %ld", display->name,
	     file_read_number(display->sysfs, "max_backlight", 1));
}

static bool examine_power(const struct display *display)
{
	if (!last_probe_logged(display->name, "the glass stays off"))
		return true;

	problem("the driver keeps the glass off, as any booster factor would pass its rating");
	cure("feed VCI from a lower voltage, and give that as vci-microvolt or by vci-supply");

	return false;
}

static long counter(const char *counters, const char *name)
{
	const char *line = strstr(counters, name);

	return line ? atol(line + strlen(name)) : 0;
}

static void report_silence(const struct display *display)
{
	problem("the display does not answer at address %#lx",
		node_number(display->node, "reg", 0));
	cure("check its supply, SDA and SCL; \"i2cdetect -y %d\" shows if it has another address",
	     atoi(display->name));
	if (!*display->text && !file_exists(display->node, "samsung,ignore-nak"))
		cure("if its acknowledge is too weak for a Pi, use the overlay %s-i2c-gpio",
		     display->chip->name);
}

static void examine_bus(const struct display *display)
{
	char dir[PATH_MAX], counters[512];

	format(dir, sizeof(dir), "/sys/kernel/debug/stnlcd/%s", display->name);
	file_read_text(dir, "counters", counters, sizeof(counters));

	if (!counter(counters, "backoff_ms")) {
		if (counter(counters, "errors"))
			note("the driver has recovered from %ld bus errors",
			     counter(counters, "errors"));
		return;
	}

	if (!strcmp(display->bus, "i2c")) {
		report_silence(display);
	} else {
		problem("transfers to the display keep failing");
		cure("check its cable and supply; the picture returns when the bus does");
	}
	note("\"stnlcd -d %s set repair 1\" tries again at once", display->name);
}

void examine_working(const struct display *display)
{
	const char *node = *display->text ? display->text : display->fb;

	if (!*node) {
		note("it has no framebuffer device: the kernel's fbdev emulation is off");
	} else if (access(node, W_OK)) {
		problem("you cannot write to %s: %m", node);
		cure("sudo adduser $USER video, then log in again");
	}

	if (examine_power(display) && examine_owner(display))
		examine_picture(display);
	examine_backlight(display);
	examine_bus(display);
	quote_kernel_log(display->name);
	if (geteuid())
		note("only root sees the log, the bus counters and the programs of other users");
}
