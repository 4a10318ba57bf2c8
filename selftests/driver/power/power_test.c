// SPDX-License-Identifier: GPL-2.0
/* Blanking, the backlight, the supplies, suspend, shutdown and unbind. */
#include "lib/harness.h"
#include "lib/system.h"
#include "lib/text.h"

#define BOARD_PARTS	"backlight = <&backlight>; vdd-supply = <&vdd>"

/* Short, so that a repair that ought to be silent has many chances not to be. */
#define REPAIR_MS	"100"

DISPLAY_FIXTURE(power, UNPLUGGED);
ON_BOARDS(power, is_graphic(board) && board->typical);
ON_BOARDS(power, is_named(board, "s6b0759-spi3-noreset ks0741-8080 s6b0708-read"));
ON_BOARDS(power, is_named(board, "st7567s-i2c uc1701x-spi4"));
BRIEFLY_ON_BOARDS(power, is_graphic(board));

static int expect_lit(struct display *lcd, const struct picture *picture)
{
	int ret = display_expect(lcd, picture);

	if (!ret && !eventually(sim_state(lcd->sim).backlight))
		return complain(-ETIMEDOUT, "the backlight is off");

	return ret ?: display_restart_counts(lcd);
}

static int expect_dark(struct display *lcd)
{
	int ret = display_expect_off(lcd);

	if (!ret && sim_state(lcd->sim).backlight)
		return complain(-EPROTO, "the backlight is on");

	return ret;
}

static int light_up(struct display *lcd, struct picture *picture)
{
	display_edit(lcd, BOARD_PARTS);
	picture_noise(picture);

	return display_plug(lcd) ?: display_write(lcd, picture) ?: expect_lit(lcd, picture);
}

TEST_F(power, every_fbdev_blank)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(display_set(lcd, "repair_interval_ms", REPAIR_MS));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));

	ASSERT_OK(fbdev_blank(&self->fb, true));
	ASSERT_OK(expect_dark(lcd));
	ASSERT_OK(fbdev_blank(&self->fb, false));
	ASSERT_OK(expect_lit(lcd, &self->picture));

	for (int level = FB_BLANK_NORMAL; level <= FB_BLANK_POWERDOWN; level++) {
		ASSERT_OK(display_blank(lcd, level));
		/* What is drawn in the dark wakes nothing, and shows later. */
		picture_noise(&self->picture);
		ASSERT_OK(fbdev_write(&self->fb, &self->picture));
		ASSERT_OK(expect_dark(lcd));
		ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
		ASSERT_OK(expect_lit(lcd, &self->picture));
	}
}

TEST_F(power, every_drm_blank)
{
	int (*const switches[])(struct kms *kms, bool on) = { kms_set_dpms, kms_set_active };
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));

	for (size_t i = 0; i < ARRAY_SIZE(switches); i++) {
		ASSERT_OK(switches[i](&self->kms, false));
		/* Disabling waits for the chip. */
		EXPECT_FALSE(sim_state(lcd->sim).lit);
		ASSERT_OK(expect_dark(lcd));

		picture_noise(&self->picture);
		kms_buffer_draw(&self->buffer, &self->picture);
		ASSERT_OK(switches[i](&self->kms, true));
		ASSERT_OK(expect_lit(lcd, &self->picture));
	}

	/* Removing the framebuffer in use is no blank: every client does it as it exits. */
	kms_buffer_destroy(&self->kms, &self->buffer);
	picture_fill(&self->picture, WHITE);
	ASSERT_OK(expect_lit(lcd, &self->picture));
}

TEST_F(power, unblanking_a_lit_panel_sends_nothing)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	ASSERT_OK(fbdev_blank(&self->fb, false));
	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	ASSERT_OK(kms_set_dpms(&self->kms, true));

	EXPECT_EQ(0, display_traffic(lcd).bytes);
	EXPECT_NE(0, sim_state(lcd->sim).backlight);
}

TEST_F(power, unblanking_and_repair_put_the_backlight_right)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	sim_blank_backlight(lcd->sim);
	ASSERT_EQ(0, sim_state(lcd->sim).backlight);
	ASSERT_OK(display_set(lcd, "repair", "1"));
	EXPECT_NE(0, sim_state(lcd->sim).backlight);

	/* The second time, an older kernel's backlight core sees no change to pass on. */
	for (int round = 0; round < 2; round++) {
		sim_blank_backlight(lcd->sim);
		ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
		EXPECT_NE(0, display_state(lcd).backlight);
	}
}

TEST_F(power, suspend_and_resume)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));

	/* First under fbdev, then under a DRM client. */
	for (int round = 0; round < 2; round++) {
		ASSERT_OK(system_suspend());
		ASSERT_OK(display_expect(lcd, &self->picture));
		EXPECT_EQ(1, sim_counters(lcd->sim).blinks);
		EXPECT_NE(NULL, strstr(sim_log(lcd->sim), chip_power_down(lcd->panel.chip)));
		ASSERT_OK(expect_lit(lcd, &self->picture));

		picture_noise(&self->picture);
		if (round) {
			kms_buffer_draw(&self->buffer, &self->picture);
			ASSERT_OK(kms_flip(&self->kms, &self->buffer));
			ASSERT_OK(kms_wait_flip(&self->kms, NULL));
		} else {
			ASSERT_OK(display_show(lcd, &self->picture));
			ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
		}
		ASSERT_OK(expect_lit(lcd, &self->picture));
	}
}

TEST_F(power, a_blanked_display_stays_dark_through_suspend)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	ASSERT_OK(system_suspend());
	ASSERT_OK(expect_dark(lcd));
	EXPECT_EQ(1, sim_counters(lcd->sim).blinks);

	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	ASSERT_OK(expect_lit(lcd, &self->picture));
}

TEST_F(power, shutdown_is_final)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(display_set(lcd, "repair_interval_ms", REPAIR_MS));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));

	sim_shutdown(lcd->sim);
	EXPECT_FALSE(sim_state(lcd->sim).lit);
	ASSERT_OK(expect_dark(lcd));
	ASSERT_OK(display_restart_counts(lcd));

	/* The console still prints "Power down", and programs may still run. */
	picture_noise(&self->picture);
	fbdev_write(&self->fb, &self->picture);
	fbdev_blank(&self->fb, false);
	display_set(lcd, "repair", "1");
	sleep_ms(QUIET_MS);
	EXPECT_EQ(0, sim_counters(lcd->sim).bytes);
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
}

TEST_F(power, unbind_and_bind)
{
	struct display *lcd = &self->lcd;

	if (lcd->panel.chip->analog)
		sim_set(lcd->sim, "vci-supply = <&vci>");
	ASSERT_OK(light_up(lcd, &self->picture));
	ASSERT_OK(display_set(lcd, "repair_interval_ms", REPAIR_MS));
	EXPECT_TRUE(sim_state(lcd->sim).vdd_enabled);
	EXPECT_EQ(lcd->panel.chip->analog, sim_state(lcd->sim).vci_enabled);

	sim_unbind(lcd->sim);
	EXPECT_FALSE(sim_state(lcd->sim).lit);
	ASSERT_OK(expect_dark(lcd));
	EXPECT_FALSE(sim_state(lcd->sim).vdd_enabled);
	EXPECT_FALSE(sim_state(lcd->sim).vci_enabled);

	ASSERT_TRUE(sim_bind(lcd->sim));
	ASSERT_OK(display_attach(lcd));
	ASSERT_OK(display_write(lcd, &self->picture));
	ASSERT_OK(expect_lit(lcd, &self->picture));
}

DISPLAY_FIXTURE(sequence, PLUGGED_SIM);
ON_BOARDS(sequence, is_named(board, "s6b0741-spi4 s6b0759-6800"));

TEST_F(sequence, power_comes_up_in_steps_and_the_display_last)
{
	/* Reset, oscillator, converter, regulator, follower, RAM, display on */
	static const char * const steps[] = { "R\n", "C ab", "C 2c", "C 2e", "C 2f", "D ", "C af" };
	struct sim_state state = display_state(&self->lcd);

	EXPECT_OK(display_expect_sequence(&self->lcd, steps, ARRAY_SIZE(steps)));
	EXPECT_LE(1, state.resets);
	EXPECT_FALSE(state.in_reset);
}

DISPLAY_FIXTURE(characters, UNPLUGGED);
ON_BOARD(characters, ks0066_16x2);
ON_BOARD(characters, ks0066_40x2);

/* Only with a supply of its own does the chip get its VDD so shortly before the first byte. */
TEST_F(characters, start_up_keeps_its_waits)
{
	display_edit(&self->lcd, BOARD_PARTS);
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	ASSERT_OK(system_suspend());
	ASSERT_OK(display_exercise(&self->lcd));
}

TEST_F(characters, escape_and_repair_put_the_backlight_right)
{
	struct display *lcd = &self->lcd;

	sim_set(lcd->sim, "backlight = <&backlight>");
	ASSERT_OK(display_plug(lcd));
	sim_blank_backlight(lcd->sim);
	ASSERT_OK(text_write(lcd, LCD "+"));
	EXPECT_NE(0, display_state(lcd).backlight);

	sim_blank_backlight(lcd->sim);
	ASSERT_OK(display_set(lcd, "repair", "1"));
	EXPECT_NE(0, sim_state(lcd->sim).backlight);

	/* Right is not always on. */
	ASSERT_OK(text_write(lcd, LCD "-"));
	ASSERT_OK(display_set(lcd, "repair", "1"));
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
}

TEST_HARNESS_MAIN
