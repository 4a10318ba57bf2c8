// SPDX-License-Identifier: GPL-2.0
/*
 * Displays in the hands of a DRM client. The last close of a DRM device brings
 * fbdev back and unblanks it, so we open one only while another program has it open.
 */
#include <err.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "device/framebuffer.h"

/* The last process to have it open: systemd and logind hold it too, for their client. */
static bool find_opener(const char *device, struct holder *holder)
{
	char target[PATH_MAX], process[32];
	glob_t files;
	size_t count = find_paths(&files, "/proc/[0-9]*/fd/*");

	holder->pid = 0;
	while (count-- && !holder->pid) {
		const char *file = files.gl_pathv[count];
		ssize_t length = readlink(file, target, sizeof(target) - 1);

		target[MAX(length, 0)] = '\0';
		if (!strcmp(target, device))
			holder->pid = atoi(file + strlen("/proc/"));
	}
	globfree(&files);

	return file_read_text(format(process, sizeof(process), "/proc/%d", holder->pid), "comm",
			      holder->command, sizeof(holder->command));
}

bool kms_find_holder(const struct display *display, struct holder *holder)
{
	bool held;
	int fd;

	if (!*display->drm || !find_opener(display->drm, holder))
		return false;

	/* Whoever opens a device that has no master becomes its master. */
	fd = open(display->drm, O_RDWR);
	if (fd < 0)
		return true;

	held = !drmIsMaster(fd);
	close(fd);

	return held;
}

static drmModeCrtc *get_crtc(int fd)
{
	drmModeRes *resources = drmModeGetResources(fd);
	drmModeCrtc *crtc = NULL;

	if (resources && resources->count_crtcs)
		crtc = drmModeGetCrtc(fd, resources->crtcs[0]);
	drmModeFreeResources(resources);

	return crtc;
}

static struct image read_buffer(int fd, const drmModeFB2 *fb, const char *device)
{
	struct drm_mode_map_dumb map = { .handle = fb->handles[0] };
	const struct layout layout = {
		.width = fb->width,
		.height = fb->height,
		.pitch = fb->pitches[0],
		.offset = fb->offsets[0],
		.format = fb->pixel_format,
	};
	/* The last row need not be padded, so the buffer may end before this does. */
	size_t size = layout.offset + (size_t)layout.pitch * layout.height;
	size_t page = getpagesize();
	struct image image;
	void *memory;

	if (drmIoctl(fd, DRM_IOCTL_MODE_MAP_DUMB, &map))
		fail_on(device);

	for (size_t least = size - layout.pitch; ; size -= page) {
		memory = mmap(NULL, size, PROT_READ, MAP_SHARED, fd, map.offset);
		if (memory != MAP_FAILED)
			break;
		if ((size - 1) / page <= least / page)
			fail_on(device);
	}

	image = pixels_unpack(&layout, memory);
	munmap(memory, size);

	return image;
}

struct image kms_read(const struct display *display)
{
	int fd = open(display->drm, O_RDWR);
	struct image buffer, shown;
	drmModeCrtc *crtc;
	drmModeFB2 *fb;

	if (fd < 0)
		fail_on(display->drm);

	crtc = get_crtc(fd);
	fb = crtc && crtc->mode_valid ? drmModeGetFB2(fd, crtc->buffer_id) : NULL;
	if (!fb)
		errx(EXIT_FAILURE, "the program that holds %s shows nothing", display->name);
	if (!fb->handles[0])
		errx(EXIT_FAILURE, "only root may read another program's picture: use sudo");

	buffer = read_buffer(fd, fb, display->drm);
	shown = image_new(crtc->width, crtc->height, WHITE);
	for (unsigned int y = 0; y < shown.height && crtc->y + y < buffer.height; y++)
		memcpy(image_pixel(&shown, 0, y), image_pixel(&buffer, crtc->x, crtc->y + y),
		       MIN(shown.width, buffer.width - crtc->x));

	image_free(&buffer);
	drmModeFreeFB2(fb);
	drmModeFreeCrtc(crtc);
	close(fd);

	return shown;
}
