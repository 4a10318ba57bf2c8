// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include "kms.h"
#include "util.h"

struct setting {
	uint32_t object;
	const char *name;
	uint64_t value;
};

static int find_objects(struct kms *kms)
{
	drmModePlaneRes *planes = drmModeGetPlaneResources(kms->fd);
	drmModeRes *resources = drmModeGetResources(kms->fd);
	drmModeConnector *connector = NULL;
	int ret = -ENODEV;

	if (resources && resources->count_connectors == 1 && resources->count_crtcs == 1)
		connector = drmModeGetConnector(kms->fd, resources->connectors[0]);

	if (connector && connector->count_modes && planes && planes->count_planes == 1) {
		kms->connector = connector->connector_id;
		kms->crtc = resources->crtcs[0];
		kms->plane = planes->planes[0];
		kms->mode = connector->modes[0];
		ret = 0;
	}
	drmModeFreeConnector(connector);
	drmModeFreeResources(resources);
	drmModeFreePlaneResources(planes);

	return ret;
}

int kms_open(struct kms *kms, const char *path)
{
	*kms = (struct kms){ .fd = open(path, O_RDWR | O_CLOEXEC) };
	if (kms->fd < 0)
		return complain(-errno, "%s: %m", path);

	if (drmSetClientCap(kms->fd, DRM_CLIENT_CAP_ATOMIC, 1) || find_objects(kms)) {
		close(kms->fd);
		return complain(-ENODEV, "%s: not one atomic pipe with a mode", path);
	}

	return 0;
}

void kms_close(struct kms *kms)
{
	close(kms->fd);
}

int kms_start(struct kms *kms, const char *path, struct kms_buffer *buffer,
	      const struct picture *picture)
{
	int ret = kms_open(kms, path);

	if (ret)
		return ret;

	ret = kms_buffer_create(kms, buffer);
	if (ret)
		return complain(ret, "cannot create a framebuffer: %s", strerror(-ret));

	kms_buffer_draw(buffer, picture);
	ret = kms_modeset(kms, buffer);

	return ret ? complain(ret, "cannot set the mode: %s", strerror(-ret)) : 0;
}

static int allocate(struct kms *kms, struct kms_buffer *buffer)
{
	/* One row of bytes, so that the layout within it is ours to choose. */
	struct drm_mode_create_dumb dumb = { .width = buffer->size, .height = 1, .bpp = 8 };
	struct drm_mode_map_dumb where = {};
	void *map;

	if (drmIoctl(kms->fd, DRM_IOCTL_MODE_CREATE_DUMB, &dumb))
		return -errno;

	buffer->handle = dumb.handle;
	where.handle = dumb.handle;
	if (drmIoctl(kms->fd, DRM_IOCTL_MODE_MAP_DUMB, &where))
		return -errno;

	map = mmap64(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, kms->fd, where.offset);
	if (map == MAP_FAILED)
		return -errno;
	buffer->map = memset(map, 0xa5, buffer->size);

	return 0;
}

int kms_buffer_create(struct kms *kms, struct kms_buffer *buffer)
{
	uint32_t handles[4] = {}, pitches[4] = {}, offsets[4] = { buffer->offset };
	int ret;

	buffer->format = buffer->format ?: DRM_FORMAT_XRGB8888;
	buffer->width = buffer->width ?: kms->mode.hdisplay;
	buffer->height = buffer->height ?: kms->mode.vdisplay;
	buffer->pitch = (buffer->width * format_bits(buffer->format) + 7) / 8 + buffer->padding;
	buffer->size = buffer->offset + buffer->height * buffer->pitch;

	ret = allocate(kms, buffer);
	if (ret)
		return ret;

	handles[0] = buffer->handle;
	pitches[0] = buffer->pitch;

	return drmModeAddFB2(kms->fd, buffer->width, buffer->height, buffer->format,
			     handles, pitches, offsets, &buffer->id, 0);
}

void kms_buffer_destroy(struct kms *kms, struct kms_buffer *buffer)
{
	struct drm_mode_destroy_dumb dumb = { .handle = buffer->handle };

	if (buffer->map)
		munmap(buffer->map, buffer->size);
	drmModeRmFB(kms->fd, buffer->id);
	drmIoctl(kms->fd, DRM_IOCTL_MODE_DESTROY_DUMB, &dumb);
	*buffer = (struct kms_buffer){};
}

void kms_buffer_draw(struct kms_buffer *buffer, const struct picture *picture)
{
	picture_store(picture, buffer->format, buffer->map + buffer->offset, buffer->pitch);
}

void kms_resize_mode(struct kms *kms, int width, int height)
{
	unsigned int rate = kms->mode.vrefresh;

	kms->mode = (drmModeModeInfo) {
		.hdisplay = width, .hsync_start = width, .hsync_end = width, .htotal = width,
		.vdisplay = height, .vsync_start = height, .vsync_end = height, .vtotal = height,
		.clock = (width * height * rate + 500) / 1000 ?: 1,
		.vrefresh = rate,
	};
}

uint32_t kms_property_id(struct kms *kms, uint32_t object, const char *name)
{
	drmModeObjectProperties *all;
	uint32_t id = 0;

	all = drmModeObjectGetProperties(kms->fd, object, DRM_MODE_OBJECT_ANY);
	for (uint32_t i = 0; all && !id && i < all->count_props; i++) {
		struct drm_mode_get_property property = { .prop_id = all->props[i] };

		if (!drmIoctl(kms->fd, DRM_IOCTL_MODE_GETPROPERTY, &property) &&
		    !strcmp(property.name, name))
			id = property.prop_id;
	}
	drmModeFreeObjectProperties(all);

	return id;
}

static int commit(struct kms *kms, const struct setting *settings, size_t count, uint32_t flags)
{
	drmModeAtomicReq *request = drmModeAtomicAlloc();
	int ret = 0;

	for (size_t i = 0; i < count && ret >= 0; i++) {
		uint32_t id = kms_property_id(kms, settings[i].object, settings[i].name);

		ret = id ? drmModeAtomicAddProperty(request, settings[i].object, id,
						    settings[i].value) : -ENOENT;
	}
	if (ret >= 0)
		ret = drmModeAtomicCommit(kms->fd, request, flags, NULL);
	drmModeAtomicFree(request);

	return ret;
}

static int commit_mode(struct kms *kms, const struct kms_buffer *buffer, uint32_t mode_blob)
{
	const struct setting settings[] = {
		{ kms->connector, "CRTC_ID", kms->crtc },
		{ kms->crtc, "MODE_ID", mode_blob },
		{ kms->crtc, "ACTIVE", 1 },
		{ kms->plane, "CRTC_ID", kms->crtc },
		{ kms->plane, "FB_ID", buffer ? buffer->id : 0 },
		{ kms->plane, "SRC_X", kms->src_x << 16 },
		{ kms->plane, "SRC_Y", kms->src_y << 16 },
		{ kms->plane, "SRC_W", kms->mode.hdisplay << 16 },
		{ kms->plane, "SRC_H", kms->mode.vdisplay << 16 },
		{ kms->plane, "CRTC_W", kms->mode.hdisplay },
		{ kms->plane, "CRTC_H", kms->mode.vdisplay },
	};

	return commit(kms, settings, buffer ? ARRAY_SIZE(settings) : 3,
		      DRM_MODE_ATOMIC_ALLOW_MODESET);
}

int kms_modeset(struct kms *kms, const struct kms_buffer *buffer)
{
	uint32_t blob;
	int ret;

	ret = drmModeCreatePropertyBlob(kms->fd, &kms->mode, sizeof(kms->mode), &blob);
	if (ret)
		return ret;

	ret = commit_mode(kms, buffer, blob);
	drmModeDestroyPropertyBlob(kms->fd, blob);

	return ret;
}

static int create_damage(struct kms *kms, const struct rect *clips, unsigned int count,
			 uint32_t *blob)
{
	struct drm_mode_rect damage[count];

	for (unsigned int i = 0; i < count; i++)
		damage[i] = (struct drm_mode_rect){
			clips[i].x, clips[i].y,
			clips[i].x + clips[i].width, clips[i].y + clips[i].height,
		};

	return drmModeCreatePropertyBlob(kms->fd, damage, sizeof(damage), blob);
}

int kms_commit(struct kms *kms, const struct kms_buffer *buffer, const struct rect *clips,
	       unsigned int count)
{
	uint32_t blob = 0;
	int ret = count ? create_damage(kms, clips, count, &blob) : 0;
	const struct setting settings[] = {
		{ kms->plane, "FB_ID", buffer->id },
		{ kms->plane, "FB_DAMAGE_CLIPS", blob },
	};

	if (!ret)
		ret = commit(kms, settings, ARRAY_SIZE(settings), 0);
	if (blob)
		drmModeDestroyPropertyBlob(kms->fd, blob);

	return ret;
}

int kms_set_property(struct kms *kms, uint32_t object, const char *name, uint64_t value)
{
	const struct setting setting = { object, name, value };

	return commit(kms, &setting, 1, DRM_MODE_ATOMIC_ALLOW_MODESET);
}

int kms_set_active(struct kms *kms, bool active)
{
	return kms_set_property(kms, kms->crtc, "ACTIVE", active);
}

int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct rect *clips,
	      unsigned int count)
{
	drmModeClip damage[count + 1];

	for (unsigned int i = 0; i < count; i++)
		damage[i] = (drmModeClip) {
			clips[i].x, clips[i].y,
			clips[i].x + clips[i].width, clips[i].y + clips[i].height,
		};

	return drmModeDirtyFB(kms->fd, buffer->id, count ? damage : NULL, count);
}

int kms_set_dpms(struct kms *kms, bool on)
{
	return drmModeConnectorSetProperty(kms->fd, kms->connector,
					   kms_property_id(kms, kms->connector, "DPMS"),
					   on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF);
}

int kms_flip(struct kms *kms, const struct kms_buffer *buffer)
{
	return drmModePageFlip(kms->fd, kms->crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, NULL);
}

int kms_wait_flip(struct kms *kms, struct drm_event_vblank *event)
{
	struct pollfd readable = { .fd = kms->fd, .events = POLLIN };
	struct drm_event_vblank got;

	if (poll(&readable, 1, DEADLINE_MS) != 1)
		return complain(-ETIMEDOUT, "no flip event came");
	if (read(kms->fd, &got, sizeof(got)) != sizeof(got) ||
	    got.base.type != DRM_EVENT_FLIP_COMPLETE)
		return complain(-EPROTO, "the event is not a flip");
	if (event)
		*event = got;

	return 0;
}
