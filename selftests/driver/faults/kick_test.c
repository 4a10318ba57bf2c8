// SPDX-License-Identifier: GPL-2.0
/*
 * A change of state returns only when the chip is in that state, and does return,
 * on a slow bus whose worker is kicked without end from every side.
 */
#include <fcntl.h>
#include <signal.h>
#include <sys/prctl.h>
#include <sys/wait.h>

#include "lib/harness.h"
#include "lib/system.h"

/* A byte at 1 MHz, so that a frame outlasts several kicks */
#define BYTE_NS		8000
#define KICK_MS		5
#define ROUNDS		4

#define ICON		"/sys/class/leds/icon0/"

static pid_t kickers[2];

/* It keeps its file open, and so goes on through an unbind. */
static void write_for_ever(struct display *lcd)
{
	int fd = open(lcd->panel.chip->text ? lcd->text : lcd->fb, O_WRONLY);
	static char noise[16384];

	for (;; sleep_ms(KICK_MS)) {
		memset(noise, random_between('0', 0xff), sizeof(noise));
		if (lcd->panel.chip->text)
			dprintf(fd, "\033[H%08x%08x", random_u32(), random_u32());
		else if (pwrite(fd, noise, sizeof(noise), 0) < 0)
			sleep_ms(KICK_MS);
	}
}

static void set_for_ever(struct display *lcd)
{
	for (;; sleep_ms(KICK_MS))
		display_set(lcd, "repair_interval_ms", "%d", random_between(1, KICK_MS));
}

static pid_t spawn(struct display *lcd, void (*kick)(struct display *lcd))
{
	pid_t pid = fork();

	if (!pid) {
		prctl(PR_SET_PDEATHSIG, SIGKILL);
		kick(lcd);
	}
	return pid;
}

/* Only the icon's timer goes on while the system suspends. */
static int start_kicks(struct display *lcd)
{
	bool has_icons = lcd->panel.chip->analog;

	sim_set(lcd->sim, "vdd-supply = <&vdd>");
	if (has_icons)
		sim_set(lcd->sim, "icons/led@0/linux,default-trigger = \"timer\"");
	if (run_command("modprobe ledtrig-timer") || display_plug(lcd))
		return -ENODEV;
	if (has_icons && (file_write_number(KICK_MS, ICON "delay_on") ||
			  file_write_number(KICK_MS, ICON "delay_off")))
		return complain(-EIO, "the icon has no timer");

	sim_slow_bus(lcd->sim, BYTE_NS);
	kickers[0] = spawn(lcd, write_for_ever);
	kickers[1] = spawn(lcd, set_for_ever);
	return kickers[0] < 0 || kickers[1] < 0 ? complain(-EAGAIN, "cannot fork") : 0;
}

static void stop_kicks(void)
{
	for (size_t i = 0; i < ARRAY_SIZE(kickers); i++) {
		kill(kickers[i], SIGKILL);
		waitpid(kickers[i], NULL, 0);
	}
}

/* Returns at a random moment of the traffic to a lit glass. */
static int await_traffic(struct display *lcd)
{
	long long bytes = sim_counters(lcd->sim).bytes;

	if (!eventually(sim_state(lcd->sim).lit && sim_counters(lcd->sim).bytes > bytes))
		return complain(-ETIMEDOUT, "%s: the kicks bring no traffic", lcd->board);
	usleep(random_below(30000));
	return 0;
}

/* The kicks never end, so a call that waits for that runs into the test's timeout. */
DISPLAY_FIXTURE(halting, UNPLUGGED);
ON_BOARD(halting, s6b0741_spi4);
ON_BOARD(halting, s6a0071_4bit);

TEST_F(halting, suspend)
{
	ASSERT_OK(start_kicks(&self->lcd));
	for (int round = 0; round < sweep_rounds(ROUNDS); round++) {
		ASSERT_OK(await_traffic(&self->lcd));
		/* The board objects to a driven glass, and to any byte until it resumes. */
		ASSERT_OK(system_suspend());
		ASSERT_EQ(0, sim_violations(self->lcd.sim));
	}
	ASSERT_OK(await_traffic(&self->lcd));
	stop_kicks();
}

static void check_final(struct __test_metadata *_metadata, struct display *lcd,
			void (*end)(struct sim *sim))
{
	for (int round = 0; round < sweep_rounds(ROUNDS); round++) {
		long long bytes;

		ASSERT_OK(start_kicks(lcd));
		ASSERT_OK(await_traffic(lcd));
		end(lcd->sim);
		bytes = sim_counters(lcd->sim).bytes;
		EXPECT_FALSE(sim_state(lcd->sim).driven);
		sleep_ms(10 * KICK_MS);
		EXPECT_EQ(bytes, sim_counters(lcd->sim).bytes);
		stop_kicks();
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(halting, shutdown)
{
	check_final(_metadata, &self->lcd, sim_shutdown);
}

TEST_F(halting, unbind)
{
	check_final(_metadata, &self->lcd, sim_unbind);
}

DISPLAY_FIXTURE(switching, UNPLUGGED);
ON_BOARD(switching, s6b0741_spi4);

TEST_F(switching, blank)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(start_kicks(lcd));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	for (int round = 0; round < sweep_rounds(ROUNDS); round++) {
		ASSERT_OK(await_traffic(lcd));
		ASSERT_OK(fbdev_blank(&self->fb, true));
		EXPECT_FALSE(sim_state(lcd->sim).driven);
		ASSERT_OK(fbdev_blank(&self->fb, false));
		EXPECT_TRUE(sim_state(lcd->sim).lit);
	}
	stop_kicks();
}

TEST_F(switching, half_and_full_height)
{
	struct display *lcd = &self->lcd;
	int height = self->picture.height;

	ASSERT_OK(start_kicks(lcd));
	picture_noise(&self->picture);
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	for (int round = 0; round < 2 * sweep_rounds(ROUNDS); round++) {
		int rows = round % 2 ? height : height / 2;

		ASSERT_OK(await_traffic(lcd));
		kms_resize_mode(&self->kms, self->picture.width, rows);
		ASSERT_OK(kms_modeset(&self->kms, &self->buffer));
		EXPECT_EQ(rows, sim_state(lcd->sim).duty);
		EXPECT_TRUE(sim_state(lcd->sim).lit);
	}
	EXPECT_EQ(0, panel_compare(&lcd->panel, &self->picture, sim_glass(lcd->sim), true));
	stop_kicks();
}

TEST_HARNESS_MAIN
