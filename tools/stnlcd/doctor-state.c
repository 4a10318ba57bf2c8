// SPDX-License-Identifier: GPL-2.0
/* Why a display that has its driver may be dark all the same. */
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "doctor.h"
#include "fbcon.h"
#include "framebuffer.h"

static void examine_owner(const struct display *display)
{
	bool blanked = display_is_blanked(display);
	struct holder holder;

	if (kms_find_holder(display, &holder)) {
		problem("%s (pid %d) holds the display%s, so what others draw does not show",
			holder.command, holder.pid, blanked ? " and keeps it off" : "");
		cure("stop it; if it is the desktop, install 72-stnlcd.rules and reboot");
	} else if (blanked) {
		problem("the display is blanked");
		cure("stnlcd -d %s set blank 0", display->name);
	} else if (fbcon_draws_on(display)) {
		note("the console draws here too; fbcon=map:9 as a kernel argument moves it off");
	}
}

static void examine_backlight(const struct display *display)
{
	long phandle = node_number(display->node, "backlight", -1);
	glob_t lights;
	size_t count = find_paths(&lights, "/sys/class/backlight/*");

	for (size_t i = 0; i < count; i++) {
		const char *light = lights.gl_pathv[i];

		if (node_number(light, "device/of_node/phandle", -2) != phandle ||
		    !file_says(light, "brightness", "0"))
			continue;
		problem("its backlight is turned down to 0");
		cure("echo %ld | sudo tee %s/brightness",
		     file_read_number(light, "max_brightness", 1), light);
	}
	globfree(&lights);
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

	examine_owner(display);
	examine_backlight(display);
	examine_bus(display);
	quote_kernel_log(display->name);
	if (geteuid())
		note("only root sees the bus counters and the programs of other users");
}
