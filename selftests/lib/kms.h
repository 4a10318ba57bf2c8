/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A DRM client. Tests expect some requests to be refused, so only kms_open(),
 * kms_start() and kms_wait_flip() print why they fail.
 */
#ifndef SELFTESTS_KMS_H
#define SELFTESTS_KMS_H

#include <stdbool.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "picture.h"

struct kms {
	int fd;
	uint32_t connector, crtc, plane;
	drmModeModeInfo mode;	/* what kms_modeset() sets; at first the connector's first */
	int src_x, src_y;	/* where in the buffer the picture starts */
};

struct kms_buffer {
	/* Filled in by the caller. 0 is XRGB8888, the mode's size, no padding, no offset. */
	uint32_t format;
	int width, height;
	unsigned int padding, offset;	/* in bytes */

	uint32_t id, handle, pitch;
	size_t size;
	uint8_t *map;
};

int kms_open(struct kms *kms, const char *path);
/* The display goes back to fbdev, once all buffers are destroyed too. */
void kms_close(struct kms *kms);

/* kms_open(), kms_buffer_create() and kms_modeset() with @picture in the buffer. */
int kms_start(struct kms *kms, const char *path, struct kms_buffer *buffer,
	      const struct picture *picture);

/* A mapped dumb buffer. All of it, padding too, starts out as junk. */
int kms_buffer_create(struct kms *kms, struct kms_buffer *buffer);
void kms_buffer_destroy(struct kms *kms, struct kms_buffer *buffer);
/* Only stores to memory. */
void kms_buffer_draw(struct kms_buffer *buffer, const struct picture *picture);

/* Changes the size of kms->mode, for the next kms_modeset(). */
void kms_resize_mode(struct kms *kms, int width, int height);

/* Blocking atomic commits. No buffer leaves the plane alone; no clips means all damaged. */
int kms_modeset(struct kms *kms, const struct kms_buffer *buffer);
int kms_commit(struct kms *kms, const struct kms_buffer *buffer, const struct rect *clips,
	       unsigned int count);
int kms_set_active(struct kms *kms, bool active);
int kms_set_property(struct kms *kms, uint32_t object, const char *name, uint64_t value);

/* The legacy calls. */
int kms_dirty(struct kms *kms, const struct kms_buffer *buffer, const struct rect *clips,
	      unsigned int count);
int kms_set_dpms(struct kms *kms, bool on);
/* Asks for a page flip with an event, and returns at once. */
int kms_flip(struct kms *kms, const struct kms_buffer *buffer);
/* @event may be NULL. */
int kms_wait_flip(struct kms *kms, struct drm_event_vblank *event);

/* 0 if the object has no such property. */
uint32_t kms_property_id(struct kms *kms, uint32_t object, const char *name);

#endif
