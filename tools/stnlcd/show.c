// SPDX-License-Identifier: GPL-2.0
/* stnlcd show */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <time.h>

#include "command.h"
#include "framebuffer.h"
#include "image-file.h"

/* With this many pixels for each one of the glass, more would not show. */
#define DETAIL		4

#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

struct frame {
	struct image image;	/* as the glass takes it */
	long delay_ms;
};

struct player {
	struct image_source source;	/* first, so that take() finds the rest */
	const struct request *request;
	const struct display *display;
	struct image blank;
	struct fbdev fb;
	bool started;
	long long due_ns;		/* when the frame on the glass has had its time */
	struct frame *frames;		/* of an animation, for its later runs */
	size_t count;
};

/* Drawing takes nothing from a delay, and after a stall no frames rush by. */
static void wait_until_due(struct player *player)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);
	player->due_ns = MAX(player->due_ns, time.tv_sec * NS_PER_S + time.tv_nsec);
	time = (struct timespec){ player->due_ns / NS_PER_S, player->due_ns % NS_PER_S };
	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
		;
}

static void put(struct player *player, const struct frame *frame)
{
	wait_until_due(player);
	player->due_ns += frame->delay_ms * NS_PER_MS;

	if (player->started) {
		fbdev_update(&player->fb, &frame->image);
		return;
	}

	player->fb = fbdev_start(player->display, &frame->image);
	player->started = true;
	/* A cell with text in it hides its pixels. */
	if (*player->display->text)
		display_print(player->display, "\f");
}

static void keep(struct player *player, const struct frame *frame)
{
	player->frames = reallocarray(player->frames, player->count + 1, sizeof(*frame));
	if (!player->frames)
		err(EXIT_FAILURE, "cannot hold the animation");
	player->frames[player->count++] = *frame;
}

static void take(struct image_source *source, const struct image *picture, long delay_ms)
{
	struct player *player = (struct player *)source;
	const struct request *request = player->request;
	struct frame frame = { image_copy(&player->blank), request->delay_ms ?: delay_ms };

	image_scale(picture, &frame.image, request->scaling);

	/* Diffusion would give each cell of a character display a glyph of its own. */
	if (request->dither && !*player->display->text)
		image_diffuse(&frame.image, player->display->levels);
	else
		image_quantize(&frame.image, player->display->levels);

	put(player, &frame);
	if (source->animated)
		keep(player, &frame);
	else
		image_free(&frame.image);
}

/* The first run was shown as it was read. */
static void finish_animation(struct player *player, long plays)
{
	for (long long run = 1; !plays || run < plays; run++)
		for (size_t i = 0; i < player->count; i++)
			put(player, &player->frames[i]);
	wait_until_due(player);
}

static int show(const struct request *request)
{
	struct player player = {
		.source = { .background = request->background, .take = take },
		.request = request,
		.display = display_choose(request->display, NEED_PIXELS),
	};

	player.blank = fbdev_canvas(player.display, request->background);
	if (request->scaling != SCALE_NONE)
		player.source.detail = DETAIL * MAX(player.blank.width, player.blank.height);

	image_read(&player.source, request->args[0]);
	if (player.source.animated)
		finish_animation(&player, request->loops ?: player.source.plays);

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.synopsis = "show [OPTION]... FILE",
	.summary = "put a picture on the display, where it stays, or play an animation",
	.help = "Show a PNG, JPEG, GIF, BMP, WebP or PNM file, or standard input for \"-\".\n"
		"An animated GIF plays, and so does a stream of PNM frames.\n\n"
		"  -s, --scale=HOW         fit (the default), fill (and crop), or none\n"
		"  -n, --no-dither         take the nearest gray, for line art\n"
		"  -b, --background=COLOR  white (the default) or black, beside the picture and\n"
		"                          behind its transparent parts\n"
		"  -t, --delay=MS          the time of each frame, in place of its own\n"
		"  -L, --loops=N           how often a GIF plays, in place of its own count\n",
	.options = "snbtL",
	.min_args = 1,
	.max_args = 1,
	.run = show,
};
