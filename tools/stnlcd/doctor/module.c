// SPDX-License-Identifier: GPL-2.0
/* Why a display's module is not in the kernel. */
#include <limits.h>
#include <string.h>
#include <sys/utsname.h>

#include "doctor/doctor.h"

#define OLDEST_KERNEL	"6.1"

static void examine_build(const struct utsname *kernel, const char *dir)
{
	glob_t sources;

	if (strverscmp(kernel->release, OLDEST_KERNEL) < 0) {
		problem("the drivers need Linux " OLDEST_KERNEL " or later");
		cure("install such a kernel and its headers, and reboot; see install.md");
		return;
	}

	if (!file_exists(dir, "build/Makefile")) {
		problem("the headers for kernel %s are missing, so DKMS cannot build it",
			kernel->release);
		if (sizeof(long) == 4 && !strcmp(kernel->machine, "aarch64")) {
			cure("install the 64-bit system: a 32-bit one has none for this kernel");
			return;
		}
		cure("sudo apt install linux-headers-%s", kernel->release);
		note("install.md names the package that follows kernel upgrades");
	}

	if (find_paths(&sources, "/usr/src/stnlcd-*"))
		cure("sudo dkms autoinstall -k %s", kernel->release);
	else
		cure("install the package stnlcd-dkms, or run \"sudo make install\" in the source");
	globfree(&sources);
}

static bool examine_blacklist(const char *module)
{
	glob_t files;
	size_t count = find_paths(&files, "/etc/modprobe.d/*.conf");
	bool listed = false;

	for (size_t i = 0; i < count; i++) {
		if (!file_has_line(files.gl_pathv[i], "^\\s*blacklist\\s+%s\\b", module))
			continue;
		problem("the module %s is blacklisted", module);
		cure("remove its line from %s, then: sudo modprobe %s", files.gl_pathv[i], module);
		listed = true;
	}
	globfree(&files);

	return listed;
}

bool examine_module(const struct display *display)
{
	const char *module = display->chip->module;
	char dir[PATH_MAX], list[PATH_MAX];
	struct utsname kernel;

	if (file_exists("/sys/module", module) ||
	    file_exists(format(dir, sizeof(dir), "/sys/bus/%s/drivers", display->bus), module))
		return true;

	uname(&kernel);
	format(dir, sizeof(dir), "/lib/modules/%s", kernel.release);
	format(list, sizeof(list), "%s/modules.dep", dir);

	if (!file_has_line(list, "^([^:]*/)?%s\\.ko[^:]*:", module)) {
		problem("the module %s is not built for kernel %s", module, kernel.release);
		examine_build(&kernel, dir);
	} else if (!examine_blacklist(module)) {
		problem("the module %s is installed but not loaded", module);
		cure("sudo modprobe %s", module);
	}

	return false;
}
