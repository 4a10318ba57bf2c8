// SPDX-License-Identifier: GPL-2.0
/* A client that stores noise into a mapping of /dev/fbN, and makes no call. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "questions.h"
#include "rig.h"

#define WIDTH		128
#define HEIGHT		64
#define FRAME_BYTES	(WIDTH * HEIGHT / 8)
/* They take longer to come round than any driver here waits between two updates. */
#define PICTURES	127
#define PACED_HZ	60
#define BUSY_HZ		500

#define LONE_STORES	32
/* No multiple of a tick or a refresh, so the stores meet both in every phase. */
#define LONE_GAP_NS	(200 * MS + 370000)

struct client {
	const struct contender *contender;
	struct display lcd;
	struct fbdev fb;
	unsigned int stores;
};

struct rate {
	double frames, load;
};

static struct picture pictures[PICTURES];

static void draw_pictures(void)
{
	for (int i = 0; i < PICTURES; i++) {
		picture_init(&pictures[i], WIDTH, HEIGHT);
		find_workload("noise")->draw(&pictures[i], i);
	}
}

static void store(struct client *client)
{
	memcpy(client->fb.map, pictures[++client->stores % PICTURES].pixels,
	       WIDTH * HEIGHT * sizeof(pictures->pixels[0]));
}

static void expect_last_store(struct client *client)
{
	if (!client->contender->peer)
		must(display_expect(&client->lcd, &pictures[client->stores % PICTURES]), "glass");
}

static void set_up(struct client *client, const struct contender *contender)
{
	*client = (struct client){ .contender = contender };
	rig_plug(&client->lcd, contender, WITH_CHIP);
	client->lcd.panel.geometry.height = HEIGHT;
	rig_open_fbdev(&client->lcd, &client->fb);
	must(fbdev_map(&client->fb), contender->name);

	store(client);
	sleep_ms(QUIET_MS);
}

static void tear_down(struct client *client)
{
	const char *fb = client->lcd.fb;

	/* Linux 6.12 loops for ever when it frees a peer's buffer that was mapped: keep it open. */
	if (client->contender->peer)
		must(run_command("exec 3<%s; trap '' HUP; sleep 100000 &", fb), "sleep");

	/* On Linux 6.1, ssd130x warns if it is removed while it is on. */
	must(fbdev_blank(&client->fb, true), fb);
	fbdev_close(&client->fb);
	rig_unplug(&client->lcd, !client->contender->peer);
}

/* From the first store of a frame to its last byte, after a pause */
static void print_latency(struct client *client)
{
	int64_t sum = 0, worst = 0, next = now_ns();

	for (int i = 0; i < LONE_STORES; i++) {
		struct sim_counters traffic;
		int64_t start, latency;

		sim_clear(client->lcd.sim);
		start = now_ns();
		store(client);
		next += LONE_GAP_NS;
		sleep_until(next);

		traffic = sim_counters(client->lcd.sim);
		if (!traffic.bytes)
			errx(EXIT_FAILURE, "%s: a store was not sent", client->contender->name);
		latency = traffic.last_ns - start;
		sum += latency;
		worst = latency > worst ? latency : worst;
	}
	expect_last_store(client);
	printf(" %.1f | %.1f |", (double)sum / LONE_STORES / MS, (double)worst / MS);
}

/* A client that falls behind skips a turn, as one with a timer does. */
static void store_until(struct client *client, int hz, int64_t end)
{
	for (int64_t next = now_ns(); next < end; sleep_until(next)) {
		store(client);
		while (next <= now_ns())
			next += SECOND / hz;
	}
}

/* Noise changes nearly every byte, so the bytes tell the frames of any driver. */
static struct rate stream(struct client *client, int hz, int64_t duration)
{
	long long bytes;
	uint32_t spent;
	int64_t time;

	store_until(client, hz, now_ns() + 100 * MS);

	bytes = sim_counters(client->lcd.sim).data_bytes;
	time = now_ns();
	spent = instructions();
	store_until(client, hz, time + duration);
	spent = instructions() - spent;
	time = now_ns() - time;
	bytes = sim_counters(client->lcd.sim).data_bytes - bytes;

	expect_last_store(client);
	return (struct rate){ (double)bytes / FRAME_BYTES * SECOND / time, (double)spent / time };
}

void ask_mmap(void)
{
	static const struct contender * const contenders[] = { &s6b0759_spi4, &ssd130x };
	static struct client client;

	draw_pictures();
	printf("| Driver | Mean, ms | Worst, ms | Frames a second, of %d | Of %d | Load, %% |\n",
	       PACED_HZ, BUSY_HZ);
	puts("|---|--:|--:|--:|--:|--:|");
	for (size_t i = 0; i < ARRAY_SIZE(contenders); i++) {
		struct rate paced, busy;

		set_up(&client, contenders[i]);
		printf("| %s |", contenders[i]->name);
		print_latency(&client);
		paced = stream(&client, PACED_HZ, 2 * SECOND);
		busy = stream(&client, BUSY_HZ, 2 * SECOND);
		printf(" %.1f | %.1f | %.1f |\n", paced.frames, busy.frames, 100 * busy.load);
		tear_down(&client);
	}
}

void ask_max_fps(void)
{
	static const int limits[] = { 0, 20, 10, 5 };
	static struct client client;

	draw_pictures();
	puts("| `max_fps` | Frames a second | Load, % |");
	puts("|--:|--:|--:|");
	set_up(&client, &s6b0708);
	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		struct rate rate;

		must(display_set(&client.lcd, "max_fps", "%d", limits[i]), "max_fps");
		rate = stream(&client, BUSY_HZ, SECOND);
		printf("| %d | %.1f | %.1f |\n", limits[i], rate.frames, 100 * rate.load);
	}
	tear_down(&client);
}
