// SPDX-License-Identifier: GPL-2.0
/* A 16-bit fbdev, which has no virtual rows though depth16_test.cmdline asks for them too. */
#include "lib/harness.h"

#define OVERALLOC	"/sys/module/drm_kms_helper/parameters/drm_fbdev_overalloc"

DISPLAY_FIXTURE(depth16, PLUGGED_SIM);
ON_BOARD(depth16, s6b0741_spi4);

TEST_F(depth16, write_and_mmap)
{
	struct fbdev *fb = &self->fb;

	ASSERT_OK(fbdev_open(fb, self->lcd.fb));
	ASSERT_EQ(16, fb->var.bits_per_pixel);
	EXPECT_EQ(11, fb->var.red.offset);
	EXPECT_EQ(6, fb->var.green.length);
	EXPECT_EQ(2 * 128, fb->fix.line_length);
	ASSERT_EQ(200, file_read_number(OVERALLOC));
	EXPECT_EQ(128, fb->var.yres_virtual);

	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));

	picture_noise(&self->picture);
	ASSERT_OK(fbdev_store(fb, &self->picture));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_HARNESS_MAIN
