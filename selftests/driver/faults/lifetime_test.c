// SPDX-License-Identifier: GPL-2.0
/* Displays and modules that come and go while programs use them. */
#include <fcntl.h>

#include "lib/crowd.h"
#include "lib/harness.h"
#include "lib/system.h"

DISPLAY_FIXTURE(life, PLUGGED_SIM);
ON_BOARDS(life, board->typical || is_named(board, "s6b0759-8080"));
BRIEFLY_ON_BOARDS(life, board->bus == BUS_I2C);

static int bind_again(struct display *lcd)
{
	if (!sim_bind(lcd->sim))
		return complain(-ENODEV, "%s: no driver takes it again", lcd->board);
	return display_attach(lcd) ?: display_exercise(lcd);
}

TEST_F(life, open_files_and_mappings_outlive_an_unbind)
{
	struct display *lcd = &self->lcd;
	int text = open(lcd->text, O_WRONLY), control;
	char path[2 * PATH_SIZE];

	snprintf(path, sizeof(path), "%s/repair", lcd->sysfs);
	control = open(path, O_WRONLY);
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	ASSERT_OK(fbdev_store(&self->fb, &self->picture));
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	ASSERT_OK(kms_flip(&self->kms, &self->buffer));

	sim_unbind(lcd->sim);
	ASSERT_OK(display_expect_off(lcd));
	ASSERT_OK(display_restart_counts(lcd));

	fbdev_ignore_sigbus();
	picture_noise(&self->picture);
	kms_buffer_draw(&self->buffer, &self->picture);
	EXPECT_OK(fbdev_store(&self->fb, &self->picture));
	EXPECT_EQ(-ENODEV, fbdev_write(&self->fb, &self->picture));
	EXPECT_EQ(-ENODEV, kms_dirty(&self->kms, &self->buffer, NULL, 0));
	EXPECT_TRUE(write(control, "1", 1) < 0 && errno == ENODEV);
	if (lcd->panel.chip->text)
		EXPECT_TRUE(write(text, "x", 1) < 0 && errno == ENODEV);
	sleep_ms(QUIET_MS);
	EXPECT_EQ(0, sim_counters(lcd->sim).bytes);

	/* The old files stay open beside the new display, and go after it is there. */
	ASSERT_OK(bind_again(lcd));
	fbdev_close(&self->fb);
	kms_buffer_destroy(&self->kms, &self->buffer);
	kms_close(&self->kms);
	close(text);
	ASSERT_OK(display_exercise(lcd));
}

TEST_F(life, modules_go_once_the_files_are_closed)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	ASSERT_OK(fbdev_store(&self->fb, &self->picture));
	EXPECT_EQ(-EWOULDBLOCK, system_unload_drivers());
	/* The chip's own module did go, and took the display with it. */
	EXPECT_FALSE(sim_state(lcd->sim).bound);
	ASSERT_OK(display_expect_off(lcd));

	fbdev_close(&self->fb);
	ASSERT_TRUE(eventually(!system_unload_drivers()));
	EXPECT_FALSE(file_exists("/sys/module/stnlcd"));

	/* Plugging loads the module by the device's alias. */
	ASSERT_OK(display_unplug(lcd));
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_exercise(lcd));
}

TEST_F_TIMEOUT(life, unbind_under_busy_clients, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;
	struct crowd crowd;

	ASSERT_OK(crowd_start(&crowd, lcd, 20));
	for (int round = 0; round < 4; round++) {
		ASSERT_OK(crowd_wait(&crowd));
		sleep_ms(random_below(50));
		sim_unbind(lcd->sim);
		ASSERT_FALSE(sim_state(lcd->sim).lit);
		ASSERT_TRUE(sim_bind(lcd->sim));
	}
	ASSERT_OK(crowd_stop(&crowd));
	ASSERT_OK(crowd_tidy(lcd));
	ASSERT_OK(display_exercise(lcd));
}

TEST_F(life, two_displays_keep_apart)
{
	struct display *lcd = &self->lcd, other;
	struct picture picture;

	ASSERT_OK(display_open(&other, "s6b0741-spi3"));
	ASSERT_OK(display_plug(&other));
	ASSERT_OK(display_show_noise(&other, &picture));
	ASSERT_OK(display_restart_counts(&other));

	ASSERT_OK(display_exercise(lcd));
	sim_unbind(lcd->sim);
	ASSERT_OK(bind_again(lcd));
	EXPECT_EQ(0, display_traffic(&other).bytes);
	ASSERT_OK(display_expect(&other, &picture));

	/* Nor does a dead bus hold the other display up. */
	sim_dead_bus(other.sim);
	ASSERT_OK(display_set(&other, "repair", "1"));
	ASSERT_OK(display_exercise(lcd));
	sim_heal(other.sim);
	ASSERT_OK(display_close(&other));
}

DISPLAY_FIXTURE(pair, PLUGGED_SIM);
ON_BOARD(pair, s6b0759_spi4);

TEST_F(pair, both_show_stores_to_their_mappings)
{
	struct picture picture;
	struct display other;
	struct fbdev fb;

	ASSERT_OK(display_open(&other, "s6b0741-spi3"));
	ASSERT_OK(display_plug(&other));
	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	ASSERT_OK(fbdev_open(&fb, other.fb));
	panel_picture(&other.panel, &picture);
	picture_noise(&picture);
	picture_noise(&self->picture);

	ASSERT_OK(fbdev_store(&self->fb, &self->picture));
	ASSERT_OK(fbdev_store(&fb, &picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&other, &picture));
	ASSERT_OK(display_close(&other));
}

#define RELATIVES	"st75(41|65r|67s)|uc1701x|nt7534"

TEST(no_driver_of_the_kernel_claims_our_devices)
{
	need_sim(_metadata);
	ASSERT_OK(run_command("test -s /lib/modules/*/modules.alias.stock"));
	EXPECT_OK(run_command("! grep -E '%s' /lib/modules/*/modules.alias.stock",
			      "s6b07(41|59|08|24)|s6a0071|ks0(741|108|066|713)|" RELATIVES));
}

TEST_HARNESS_MAIN
