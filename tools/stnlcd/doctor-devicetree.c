// SPDX-License-Identifier: GPL-2.0
/* Displays for which the kernel has made no device. */
#include <limits.h>
#include <stdio.h>
#include <string.h>

#include "bootconfig.h"
#include "doctor.h"

struct search {
	bool alone;
	unsigned int nodes;
};

static void examine_line(const struct boot_line *line)
{
	if (!line->installed) {
		note("%s asks for %s, but no such overlay is installed", line->file, line->overlay);
		cure("check the name against /usr/share/stnlcd/overlays, or reinstall stnlcd");
	} else if (line->raspberry_pi && strlen(line->text) > CONFIG_TXT_LINE_MAX) {
		note("the line for %s in %s is cut at %d characters", line->overlay, line->file,
		     CONFIG_TXT_LINE_MAX);
		cure("move some parameters to a dtparam= line below it, and reboot");
	} else {
		note("%s asks for %s", line->file, line->overlay);
		cure("reboot; if you have, %s", line->raspberry_pi ?
		     "put the line under [all] and see \"sudo vclog -m\"" :
		     "set enable_uboot_overlays=1 and watch U-Boot's console");
	}
}

static void examine_boot_configuration(void)
{
	const char *file = bootconfig_file();
	struct boot_line lines[8];
	size_t count = bootconfig_lines(lines, ARRAY_SIZE(lines));

	puts("No display");
	if (!file_exists(DEVICETREE_ROOT, ".")) {
		problem("this machine has no device tree, so no display can be described");
		cure("run stnlcd on the board that the display is wired to");
		return;
	}

	problem("no overlay is loaded: the device tree describes no display");
	for (size_t i = 0; i < count; i++)
		examine_line(&lines[i]);
	if (count)
		return;

	if (!file)
		cure("add a node for the display to the device tree, and reboot");
	else
		cure("add a line like %s to %s, and reboot", ends_with(file, "config.txt") ?
		     "dtoverlay=s6b0741-spi" : "uboot_overlay_addr4=BB-LCD-S6B0741-SPI0-00A0.dtbo",
		     file);
}

static bool is_disabled(const char *node)
{
	return file_exists(node, "status") && !file_says(node, "status", "okay") &&
	       !file_says(node, "status", "ok");
}

/* The sibling that got a device on the same chip select. */
static bool find_select_rival(const char *node, const char *controller, char *rival, size_t size)
{
	long select = node_number(node, "reg", -1);
	glob_t siblings;
	size_t count = find_paths(&siblings, "%s/*", controller);
	bool found = false;

	for (size_t i = 0; i < count && !found; i++)
		found = node_number(siblings.gl_pathv[i], "reg", -2) == select &&
			node_device(siblings.gl_pathv[i], "/sys/bus/spi/devices/*", rival, size);
	globfree(&siblings);

	return found;
}

static void report_select_rival(const char *node, const char *rival)
{
	char driver[64], rival_node[PATH_MAX];

	link_target(rival, "of_node", rival_node, sizeof(rival_node));
	problem("%s holds chip select %ld, as %s",
		link_name(rival, "driver", driver, sizeof(driver)) ? driver : "another device",
		node_number(node, "reg", 0), basename(rival));
	cure("disable %s or drop the overlay that adds it, or use another select",
	     node_path(rival_node));
}

static void report_orphan(const char *node, const char *parent)
{
	char device[PATH_MAX];

	if (is_disabled(node) || is_disabled(parent)) {
		problem("%s is disabled", node_path(is_disabled(node) ? node : parent));
		cure("set its status to \"okay\", or drop the overlay that disables it");
	} else if (!file_exists(node, "data-gpios") &&
		   !node_device(parent, "/sys/class/spi_master/*", device, sizeof(device))) {
		problem("its SPI controller %s has no driver, or that failed", node_path(parent));
		if (node_device(parent, "/sys/bus/platform/devices/*", device, sizeof(device)))
			quote_kernel_log(basename(device));
		cure("load the controller's module, and drop any overlay that takes its pins");
	} else {
		problem("the kernel made no device from this node");
		quote_kernel_log(node_path(node));
		cure("give an SPI display a valid reg; put a parallel one under the root node");
	}
}

static bool examine_node(const char *node, void *context)
{
	char device[PATH_MAX], parent[PATH_MAX];
	const struct chip *chip = node_chip(node);
	struct search *search = context;
	bool ousted;

	if (!chip || node_device(node, "/sys/bus/spi/devices/*", device, sizeof(device)) ||
	    node_device(node, "/sys/bus/platform/devices/*", device, sizeof(device)))
		return false;

	search->nodes++;
	link_target(node, "..", parent, sizeof(parent));
	ousted = !is_disabled(node) && find_select_rival(node, parent, device, sizeof(device));
	if (!ousted && !search->alone)
		return false;

	printf("%s (%s, %s)\n", node_path(node), chip->name, node_wiring(node));
	if (ousted)
		report_select_rival(node, device);
	else
		report_orphan(node, parent);

	return false;
}

void examine_devicetree(bool alone)
{
	struct search search = { .alone = alone };

	visit_nodes(examine_node, &search);
	if (alone && !search.nodes)
		examine_boot_configuration();
}
