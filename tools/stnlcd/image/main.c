// SPDX-License-Identifier: GPL-2.0
/* stnlcd-image: see program.h. */
#include <err.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "image/file.h"
#include "image/program.h"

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
	unsigned int width, height, levels;
	enum scaling scaling;
	bool dither;
	long delay_ms;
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
	pgm_print(&frame->image);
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
	struct frame frame = {
		.image = image_new(player->width, player->height, source->background),
		.delay_ms = player->delay_ms ?: delay_ms,
	};

	image_scale(picture, &frame.image, player->scaling);
	if (player->dither)
		image_diffuse(&frame.image, player->levels);
	else
		image_quantize(&frame.image, player->levels);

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

static void play(char **argv)
{
	struct player player = {
		.source = { .background = atoi(argv[PLAY_BACKGROUND]), .take = take },
		.width = atoi(argv[PLAY_WIDTH]),
		.height = atoi(argv[PLAY_HEIGHT]),
		.levels = atoi(argv[PLAY_LEVELS]),
		.scaling = atoi(argv[PLAY_SCALING]),
		.dither = atoi(argv[PLAY_DITHER]),
		.delay_ms = atoi(argv[PLAY_DELAY_MS]),
	};

	if (player.scaling != SCALE_NONE)
		player.source.detail = DETAIL * MAX(player.width, player.height);

	image_read(&player.source, argv[PLAY_FILE]);
	if (player.source.animated)
		finish_animation(&player, atoi(argv[PLAY_LOOPS]) ?: player.source.plays);
}

static void encode(const char *format)
{
	struct image image;
	void *bytes;
	size_t size;

	if (!pgm_read(stdin, &image))
		errx(EXIT_FAILURE, "got no picture to make a %s of", format);

	bytes = image_encode(&image, format, &size);
	if (fwrite(bytes, 1, size, stdout) != size || fflush(stdout))
		err(EXIT_FAILURE, "standard output");
}

int main(int argc, char **argv)
{
	if (argc == PLAY_ARGC && !strcmp(argv[1], PLAY))
		play(argv);
	else if (argc == ENCODE_ARGC && !strcmp(argv[1], ENCODE))
		encode(argv[ENCODE_FORMAT]);
	else
		errx(EXIT_USAGE, "this program is a part of stnlcd(1), which starts it");

	return EXIT_SUCCESS;
}
