// SPDX-License-Identifier: GPL-2.0
/*
 * Bounces a ball by page flips, one for each vblank, until it is interrupted.
 *
 *	cc bounce.c $(pkg-config --cflags --libs libdrm) -o bounce
 *	./bounce [/dev/stnlcd/spi0.0/card]
 */

#include <err.h>
#include <fcntl.h>
#include <glob.h>
#include <stdint.h>
#include <stdlib.h>
#include <sys/mman.h>

#include <drm_fourcc.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#define RADIUS		6
/* Pixels a second. STN glass is slow, and smears what moves much faster. */
#define SPEED		30
#define BLACK		0x000000
#define WHITE		0xffffff

struct buffer {
	uint32_t id, pitch;
	int width, height;
	uint8_t *memory;
};

static const char *first_display(void)
{
	glob_t links;

	if (glob("/dev/stnlcd/*/card", 0, NULL, &links))
		errx(1, "there is no graphic display in /dev/stnlcd");

	return links.gl_pathv[0];
}

static struct buffer create_buffer(int card, int width, int height)
{
	struct buffer buffer = { .width = width, .height = height };
	uint32_t handles[4] = {}, pitches[4] = {}, offsets[4] = {};
	uint64_t size, map_offset;

	if (drmModeCreateDumbBuffer(card, width, height, 32, 0, handles, pitches, &size))
		err(1, "cannot create a buffer");
	if (drmModeAddFB2(card, width, height, DRM_FORMAT_XRGB8888, handles, pitches, offsets,
			  &buffer.id, 0))
		err(1, "cannot add a framebuffer");
	if (drmModeMapDumbBuffer(card, handles[0], &map_offset))
		err(1, "cannot prepare to map a buffer");

	buffer.pitch = pitches[0];
	buffer.memory = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED, card, map_offset);
	if (buffer.memory == MAP_FAILED)
		err(1, "cannot map a buffer");

	return buffer;
}

/* Where the ball's center is, after going @distance to and fro between walls @length apart */
static int bounce(uint64_t distance, int length)
{
	int room = length - 2 * RADIUS - 1;

	if (room <= 0)
		return length / 2;

	return RADIUS + abs((int)(distance % (2 * room)) - room);
}

/* It draws every pixel. The driver sends only those that changed. */
static void draw(const struct buffer *buffer, uint64_t distance)
{
	int ball_x = bounce(distance, buffer->width);
	int ball_y = bounce(distance * 2 / 3, buffer->height);

	for (int y = 0; y < buffer->height; y++) {
		uint32_t *row = (uint32_t *)(buffer->memory + y * buffer->pitch);

		for (int x = 0; x < buffer->width; x++) {
			int dx = x - ball_x, dy = y - ball_y;

			row[x] = dx * dx + dy * dy <= RADIUS * (RADIUS + 1) ? BLACK : WHITE;
		}
	}
}

/* Returns when @buffer is shown, and the other one is free to draw in. */
static void present(int card, uint32_t crtc, const struct buffer *buffer)
{
	drmEventContext no_handlers = { .version = DRM_EVENT_CONTEXT_VERSION };

	if (drmModePageFlip(card, crtc, buffer->id, DRM_MODE_PAGE_FLIP_EVENT, NULL))
		err(1, "cannot flip");
	if (drmHandleEvent(card, &no_handlers))
		err(1, "cannot wait for the flip");
}

int main(int argc, char **argv)
{
	const char *path = argc > 1 ? argv[1] : first_display();
	drmModeConnector *connector;
	struct buffer buffers[2];
	drmModeModeInfo *mode;
	drmModeRes *resources;
	uint32_t crtc;
	int card;

	card = open(path, O_RDWR);
	if (card < 0)
		err(1, "cannot open %s", path);

	/* A display has one connector and one CRTC. Its first mode is the whole glass. */
	resources = drmModeGetResources(card);
	if (!resources || !resources->count_connectors)
		errx(1, "%s is not a DRM display", path);
	connector = drmModeGetConnector(card, resources->connectors[0]);
	if (!connector || !connector->count_modes)
		errx(1, "the display has no mode");
	crtc = resources->crtcs[0];
	mode = &connector->modes[0];

	buffers[0] = create_buffer(card, mode->hdisplay, mode->vdisplay);
	buffers[1] = create_buffer(card, mode->hdisplay, mode->vdisplay);
	draw(&buffers[0], 0);
	if (drmModeSetCrtc(card, crtc, buffers[0].id, 0, 0, &connector->connector_id, 1, mode))
		err(1, "cannot set the mode; does another program have the display?");

	/* When the program ends, the kernel frees all this and shows the framebuffer device. */
	for (uint64_t frame = 1;; frame++) {
		draw(&buffers[frame % 2], frame * SPEED / mode->vrefresh);
		present(card, crtc, &buffers[frame % 2]);
	}
}
