// SPDX-License-Identifier: GPL-2.0
/* The vblank timer, the pace of flips, and what a slow bus or max_fps does to them. */
#include <sys/ioctl.h>

#include "lib/harness.h"

#define FLIPS	20

DISPLAY_FIXTURE(vblank, PLUGGED);
ON_BOARDS(vblank, is_graphic(board) && board->typical);

static int wait_vblanks(struct kms *kms, unsigned int count, drmVBlankReply *reply)
{
	drmVBlank vblank = { .request = { .type = DRM_VBLANK_RELATIVE, .sequence = count } };
	int ret = drmWaitVBlank(kms->fd, &vblank);

	*reply = vblank.reply;

	return ret;
}

static bool timer_is_armed(void)
{
	static char timers[65536];

	file_read(timers, sizeof(timers), "/proc/timer_list");

	return strstr(timers, "vblank");
}

static long measure_hz(struct kms *kms)
{
	drmVBlankReply first, last;
	long span_us, count;

	if (wait_vblanks(kms, 1, &first) || wait_vblanks(kms, FLIPS, &last))
		return -errno;

	count = last.sequence - first.sequence;
	span_us = (last.tval_sec - first.tval_sec) * 1000000 + last.tval_usec - first.tval_usec;

	return count < FLIPS ? -ERANGE : (count * 1000000 + span_us / 2) / span_us;
}

/* As GStreamer's kmssink does: no mode set of its own. */
TEST_F(vblank, comes_at_the_rate_of_the_mode)
{
	ASSERT_OK(kms_open(&self->kms, self->lcd.card));
	EXPECT_EQ(self->kms.mode.vrefresh, measure_hz(&self->kms));
}

TEST_F(vblank, keeps_that_rate_whatever_clock_is_asked_for)
{
	struct kms *kms = &self->kms;

	ASSERT_OK(kms_start(kms, self->lcd.card, &self->buffer, &self->picture));
	kms->mode.clock *= 10;
	kms->mode.vtotal += 100;

	/* The second time that is no mode set, and the timer starts anew after a pause. */
	for (int i = 0; i < 2; i++) {
		ASSERT_OK(kms_modeset(kms, &self->buffer));
		if (i && self->lcd.sim)
			ASSERT_TRUE(eventually(!timer_is_armed()));
		EXPECT_EQ(kms->mode.vrefresh, measure_hz(kms));
	}
}

TEST_F(vblank, fbdev_waits_for_it)
{
	int64_t start = now_us();
	uint32_t crtc = 0;

	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	for (int i = 0; i <= FLIPS; i++)
		ASSERT_OK(ioctl(self->fb.fd, FBIO_WAITFORVSYNC, &crtc));
	EXPECT_LE(FLIPS * 990000 / self->lcd.panel.chip->refresh_hz, now_us() - start);
}

TEST_F(vblank, paces_flips_that_change_nothing)
{
	struct drm_event_vblank event;
	uint32_t previous = 0;
	int64_t start;

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	start = now_us();
	for (int i = 0; i <= FLIPS; i++) {
		ASSERT_OK(kms_flip(&self->kms, &self->buffer));
		ASSERT_OK(kms_wait_flip(&self->kms, &event));
		EXPECT_EQ(self->kms.crtc, event.crtc_id);
		EXPECT_LT(previous, event.sequence);
		previous = event.sequence;
	}
	EXPECT_LE(FLIPS * 990000 / self->kms.mode.vrefresh, now_us() - start);
}

TEST_F(vblank, a_flip_before_a_blank_gets_its_event)
{
	drmVBlankReply reply;

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	ASSERT_OK(kms_flip(&self->kms, &self->buffer));
	ASSERT_OK(kms_set_active(&self->kms, false));
	ASSERT_OK(kms_wait_flip(&self->kms, NULL));
	EXPECT_NE(0, wait_vblanks(&self->kms, 1, &reply));

	ASSERT_OK(kms_set_active(&self->kms, true));
	EXPECT_OK(wait_vblanks(&self->kms, 1, &reply));
}

TEST_F(vblank, timer_stops_when_unused)
{
	drmVBlankReply reply;

	/* On a real board, other displays have timers too. */
	need_sim(_metadata);
	ASSERT_OK(kms_open(&self->kms, self->lcd.card));

	for (int round = 0; round < 2; round++) {
		drmVBlank pending = { .request = { DRM_VBLANK_RELATIVE | DRM_VBLANK_EVENT, 30 } };

		ASSERT_OK(wait_vblanks(&self->kms, 1, &reply));
		ASSERT_OK(drmWaitVBlank(self->kms.fd, &pending));
		ASSERT_TRUE(timer_is_armed());
		ASSERT_TRUE(eventually(!timer_is_armed()));
	}
}

DISPLAY_FIXTURE(idle, PLUGGED_SIM);
ON_BOARD(idle, s6b0759_spi4);

/* As a blinking cursor draws */
TEST_F(idle, a_lone_commit_leaves_the_timer_off)
{
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	ASSERT_OK(kms_flip(&self->kms, &self->buffer));
	ASSERT_OK(kms_wait_flip(&self->kms, NULL));

	for (int i = 0; i < 3; i++) {
		sleep_ms(200);
		ASSERT_FALSE(timer_is_armed());
		ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
		ASSERT_FALSE(timer_is_armed());
	}
}

TEST_F(idle, commits_in_a_row_are_paced)
{
	int64_t start = now_us();

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	for (int i = 0; i <= FLIPS; i++)
		ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
	EXPECT_LE(FLIPS * 990000 / self->kms.mode.vrefresh, now_us() - start);
}

/* On the newest kernels, fbdev asks for a vblank ahead of each commit. */
DISPLAY_FIXTURE(ten_hz, UNPLUGGED);
ON_BOARD(ten_hz, s6b0759_spi4);

static int plug_at_ten_hz(struct display *lcd, struct picture *picture)
{
	display_set_geometry(lcd, &(struct geometry){ .width = 60, .height = 30 });
	sim_set(lcd->sim, "panel-timing/clock-frequency = <%d>", 60 * 30 * 10);

	return display_plug(lcd) ?: display_show_noise(lcd, picture);
}

TEST_F(ten_hz, a_lone_write_to_fbdev_leaves_the_timer_off)
{
	ASSERT_OK(plug_at_ten_hz(&self->lcd, &self->picture));
	/* A write is lone if this much time has passed since the last. */
	sleep_ms(QUIET_MS);
	ASSERT_TRUE(eventually(!timer_is_armed()));

	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));
	EXPECT_FALSE(timer_is_armed());
}

/* It warns after a second if the vblank never comes. */
TEST_F(ten_hz, unbind_lets_fbdev_have_the_vblank_that_it_waits_for)
{
	struct display *lcd = &self->lcd;
	uint32_t crtc = 0;

	ASSERT_OK(plug_at_ten_hz(lcd, &self->picture));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	sleep_ms(QUIET_MS);

	/* It waits only for a timer that is running. */
	ASSERT_OK(ioctl(self->fb.fd, FBIO_WAITFORVSYNC, &crtc));
	ASSERT_OK(fbdev_write(&self->fb, &self->picture));
	sleep_ms(1);
	sim_unbind(lcd->sim);
	sleep_ms(1500);
	EXPECT_EQ(0, klog_count("vblank wait timed out"));
}

DISPLAY_FIXTURE(max_fps, UNPLUGGED);
ON_BOARDS(max_fps, is_named(board, "s6b0759-spi4 s6b0708"));

TEST_F(max_fps, bounds_the_updates_and_the_newest_frame_arrives)
{
	struct display *lcd = &self->lcd;
	int pixels = self->picture.width * self->picture.height;
	int64_t start;

	display_edit(lcd, "samsung,max-fps = <10>");
	ASSERT_OK(display_plug(lcd));
	EXPECT_EQ(10, display_get(lcd, "max_fps"));
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	ASSERT_OK(display_expect(lcd, &self->picture));
	ASSERT_OK(display_restart_counts(lcd));

	start = now_us();
	for (int i = 0; i < 2 * FLIPS; i++) {
		picture_noise(&self->picture);
		kms_buffer_draw(&self->buffer, &self->picture);
		ASSERT_OK(kms_flip(&self->kms, &self->buffer));
		ASSERT_OK(kms_wait_flip(&self->kms, NULL));
	}
	EXPECT_LE((2 * FLIPS - 1) * 990000 / self->kms.mode.vrefresh, now_us() - start);
	/* A stream of frames does not put the update off for ever. */
	EXPECT_LT(2 * pixels / 8, sim_counters(lcd->sim).data_bytes);

	ASSERT_OK(display_expect(lcd, &self->picture));
	EXPECT_GE(((now_us() - start) / 100000 + 1) * pixels / 8,
		  sim_counters(lcd->sim).data_bytes);
}

TEST_F(max_fps, holds_up_no_control_and_no_blanking)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_show_noise(lcd, &self->picture));
	ASSERT_OK(display_set(lcd, "max_fps", "1"));

	for (int invert = 1; invert >= 0; invert--) {
		lcd->panel.invert = invert;
		ASSERT_OK(display_set(lcd, "invert", "%d", invert));
		display_sync(lcd);
		ASSERT_EQ(0, panel_compare(&lcd->panel, &self->picture, sim_glass(lcd->sim), true));
	}

	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	EXPECT_FALSE(sim_state(lcd->sim).lit);
	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	EXPECT_TRUE(sim_state(lcd->sim).lit);
}

DISPLAY_FIXTURE(slow_bus, PLUGGED_SIM);
ON_BOARDS(slow_bus, is_named(board, "s6b0741-spi4 s6b0759-spi3"));

TEST_F(slow_bus, newest_frame_wins)
{
	struct display *lcd = &self->lcd;
	long frame_bytes = self->picture.width * self->picture.height *
			   lcd->panel.chip->levels / 16;

	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	display_sync(lcd);
	ASSERT_OK(display_restart_counts(lcd));
	/* A frame takes a second. */
	sim_slow_bus(lcd->sim, 1000000000 / frame_bytes);

	for (int i = 0; i < FLIPS; i++) {
		picture_noise(&self->picture);
		kms_buffer_draw(&self->buffer, &self->picture);
		ASSERT_OK(kms_flip(&self->kms, &self->buffer));
		ASSERT_OK(kms_wait_flip(&self->kms, NULL));
	}

	ASSERT_OK(display_expect(lcd, &self->picture));
	EXPECT_GE(FLIPS / 4 * frame_bytes, sim_counters(lcd->sim).data_bytes);
}

TEST_HARNESS_MAIN
