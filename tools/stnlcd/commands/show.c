// SPDX-License-Identifier: GPL-2.0
/* stnlcd show */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <time.h>

#include "commands/command.h"
#include "device/framebuffer.h"
#include "image/file.h"

/* With this many pixels for each one of the glass, more would not show. */
#define DETAIL		4

#define NS_PER_MS	1000000LL
#define NS_PER_S	1000000000LL

static int scaling, background;
static bool no_dither;
static long forced_delay_ms, loops;

static const struct command_option options[] = {
	{ 's', "scale", "fit|fill|none", "show all of it, fill the glass and crop, or keep its size",
	  .choice = &scaling },
	{ 'n', "no-dither", NULL, "take the nearest gray, for line art", .flag = &no_dither },
	{ 'b', "background", BACKGROUNDS, "the color beside the picture, and behind it",
	  .choice = &background },
	{ 't', "delay", "MS", "the time of each frame, in place of its own",
	  .number = &forced_delay_ms, .min = 1, .max = 60000 },
	{ 'L', "loops", "N", "how often a GIF plays, in place of its own count",
	  .number = &loops, .min = 1, .max = 65535 },
	{}
};

struct frame {
	struct image image;	/* as the glass takes it */
	long delay_ms;
};

struct player {
	struct image_source source;	/* first, so that take() finds the rest */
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
	struct frame frame = { image_copy(&player->blank), forced_delay_ms ?: delay_ms };

	image_scale(picture, &frame.image, scaling);

	/* Diffusion would give each cell of a character display a glyph of its own. */
	if (!no_dither && !*player->display->text)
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
		.source = { .background = background_color(background), .take = take },
		.display = display_choose(request->display, NEED_PIXELS),
	};

	player.blank = fbdev_canvas(player.display, background_color(background));
	if (scaling != SCALE_NONE)
		player.source.detail = DETAIL * MAX(player.blank.width, player.blank.height);

	image_read(&player.source, request->args[0]);
	if (player.source.animated)
		finish_animation(&player, loops ?: player.source.plays);

	return EXIT_SUCCESS;
}

const struct command show_command = {
	.name = "show",
	.synopsis = "show [OPTION]... FILE",
	.summary = "put a picture on the display, where it stays, or play an animation",
	.help = "Show a PNG, JPEG, GIF, BMP, WebP or PNM file, or standard input for \"-\".\n"
		"An animated GIF plays, and so does a stream of PNM frames.\n",
	.options = options,
	.min_args = 1,
	.max_args = 1,
	.run = show,
};
