// SPDX-License-Identifier: GPL-2.0
/*
 * Each allocation failed in turn, through probe, enable and an update. The guest's
 * KASAN and kmemleak watch what the failures leave behind.
 */
#include <fcntl.h>

#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/sweep.h"

#define FAILSLAB	"/sys/kernel/debug/failslab/"

static struct scene scene;
static int fail_nth;

/* The kernel counts the allocations of this thread down, and fails the last. */
static void arm(unsigned int nth)
{
	char number[16];

	if (pwrite(fail_nth, number, sprintf(number, "%u", nth), 0) < 0)
		abort();
}

/* Returns whether the failure has struck. */
static bool disarm(void)
{
	char number[16] = "";

	if (pread(fail_nth, number, sizeof(number) - 1, 0) < 0)
		abort();
	arm(0);
	return !atoi(number);
}

/* Leaves out the allocations below a function of the kernel's own. */
static int spare(const char *function)
{
	FILE *symbols = fopen("/proc/kallsyms", "r");
	char line[256], name[128], start[32] = "0x", end[32] = "0x";

	while (symbols && fgets(line, sizeof(line), symbols))
		if (sscanf(line, "%16s %*c %127s", start + 2, name) == 2 && !strcmp(name, function))
			break;
	if (!symbols || fscanf(symbols, "%16s", end + 2) != 1)
		return complain(-ENOENT, "the kernel has no %s()", function);
	fclose(symbols);

	return file_write(start, FAILSLAB "reject-start") ?: file_write(end, FAILSLAB "reject-end");
}

static int start_injection(struct display *lcd)
{
	fail_nth = open("/proc/thread-self/fail-nth", O_RDWR);
	if (fail_nth < 0)
		return complain(-errno, "this needs a kernel with fault injection: %m");
	scene_invent(lcd, &scene);
	return file_write("N", FAILSLAB "ignore-gfp-wait") ?:
	       file_write("0", FAILSLAB "verbose");
}

DISPLAY_FIXTURE(probe, UNPLUGGED);
ON_BOARD(probe, s6b0741_spi3);
ON_BOARD(probe, ks0108_64);
ON_BOARD(probe, s6a0071_4bit);

TEST_F_TIMEOUT(probe, sweep, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;
	struct sweep sweep = {};
	char path[2 * PATH_SIZE];
	int refused = 0, bind;
	bool struck = true;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(start_injection(lcd));
	/* When this fails, the DRM core passes the error pointer to put_device(). */
	ASSERT_OK(spare("drm_sysfs_minor_alloc"));
	snprintf(path, sizeof(path), "%s/driver/bind", lcd->sysfs);
	bind = open(path, O_WRONLY);

	/* Whatever a failed probe left in the way would fail the last, which meets no fault. */
	while (struck && sweep_next(&sweep, false)) {
		sim_unbind(lcd->sim);
		arm(sweep.nth);
		refused += write(bind, lcd->name, strlen(lcd->name)) < 0;
		struck = disarm();
	}
	ASSERT_TRUE(sim_state(lcd->sim).bound);
	ASSERT_OK(sweep_report(&sweep, lcd->board, "allocations of the probe"));
	EXPECT_LT(10, refused);
	ASSERT_OK(display_attach(lcd));
	ASSERT_OK(display_exercise(lcd));
}

DISPLAY_FIXTURE(drm, PLUGGED_SIM);
ON_BOARD(drm, s6b0741_spi4);
ON_BOARD(drm, s6b0759_spi3);
ON_BOARD(drm, ks0108_64);

static int enable(struct display *lcd, struct kms *kms, struct kms_buffer *buffer)
{
	return kms_set_active(kms, true);
}

static int update(struct display *lcd, struct kms *kms, struct kms_buffer *buffer)
{
	struct rect all = picture_rect(&scene.picture);

	return kms_dirty(kms, buffer, &all, 1);
}

/* A request that fails says so, and works when it is made again. */
static int fail_each_allocation(struct display *lcd, const char *name,
				int (*request)(struct display *lcd, struct kms *kms,
					       struct kms_buffer *buffer))
{
	struct kms_buffer buffer = {};
	struct sweep sweep = {};
	bool struck = true;
	struct kms kms;
	int ret = start_injection(lcd) ?: kms_start(&kms, lcd->card, &buffer, &scene.picture);

	while (!ret && struck && sweep_next(&sweep, false)) {
		if (request == enable && kms_set_active(&kms, false))
			return -EIO;
		scene_change(lcd, &scene);
		kms_buffer_draw(&buffer, &scene.picture);

		arm(sweep.nth);
		ret = request(lcd, &kms, &buffer);
		struck = disarm();
		if (ret && struck)
			ret = request(lcd, &kms, &buffer);
		ret = ret ?: scene_expect(lcd, &scene, 1000);
	}
	return ret ? complain(ret, "after allocation %u: %s", sweep.nth, strerror(-ret)) :
		     sweep_report(&sweep, lcd->board, name);
}

TEST_F_TIMEOUT(drm, enable, SWEEP_TIMEOUT_S)
{
	ASSERT_OK(fail_each_allocation(&self->lcd, "allocations of an enable", enable));
}

TEST_F_TIMEOUT(drm, update, SWEEP_TIMEOUT_S)
{
	ASSERT_OK(fail_each_allocation(&self->lcd, "allocations of an update", update));
}

DISPLAY_FIXTURE(text, PLUGGED_SIM);
ON_BOARD(text, s6a0071_4bit);

TEST_F(text, update)
{
	struct display *lcd = &self->lcd;
	struct sweep sweep = {};
	bool struck = true;

	ASSERT_OK(start_injection(lcd));
	while (struck && sweep_next(&sweep, false)) {
		int ret;

		ASSERT_OK(text_show(lcd, "\fold", "old"));
		arm(sweep.nth);
		ret = file_write("\fnew", "%s", lcd->text);
		struck = disarm();
		ASSERT_TRUE(!ret || (struck && ret == -ENOMEM));
		ASSERT_OK(text_expect(lcd, ret ? "old" : "new"));
	}
	ASSERT_OK(sweep_report(&sweep, lcd->board, "allocations of a write"));
}

TEST_HARNESS_MAIN
