// SPDX-License-Identifier: GPL-2.0
/* Modes with fewer rows lower the duty, and keep the contrast. */
#include <math.h>

#include "lib/harness.h"

/* One step of the electronic volume moves V0 by up to 0.7%. */
#define CONTRAST_TOLERANCE	0.01

DISPLAY_FIXTURE(partial, UNPLUGGED);
ON_BOARDS(partial, is_named(board, "s6b0741-spi4 s6b0759-spi3"));

/* Shows noise in a mode with so many rows of the glass. */
static int show_rows(struct display *lcd, struct kms *kms, struct kms_buffer *buffer, int rows)
{
	struct picture picture;
	int ret;

	panel_picture(&lcd->panel, &picture);
	if (lcd->panel.geometry.rotation % 180)
		picture.width = rows;
	else
		picture.height = rows;
	picture_noise(&picture);

	kms_resize_mode(kms, picture.width, picture.height);
	kms_buffer_draw(buffer, &picture);
	ret = kms_modeset(kms, buffer) ?: display_expect(lcd, &picture);

	return ret ? complain(ret, "in a mode of %dx%d", picture.width, picture.height) : 0;
}

static int start(struct display *lcd, struct kms *kms, struct kms_buffer *buffer)
{
	*buffer = (struct kms_buffer){};

	return display_plug(lcd) ?: kms_open(kms, lcd->card) ?: kms_buffer_create(kms, buffer);
}

TEST_F(partial, half_and_quarter_are_listed)
{
	drmModeConnector *connector;

	ASSERT_OK(start(&self->lcd, &self->kms, &self->buffer));
	connector = drmModeGetConnector(self->kms.fd, self->kms.connector);
	ASSERT_EQ(3, connector->count_modes);

	for (int i = 0; i < 3; i++) {
		EXPECT_EQ(self->picture.width, connector->modes[i].hdisplay);
		EXPECT_EQ(self->picture.height >> i, connector->modes[i].vdisplay);
		EXPECT_EQ(85, connector->modes[i].vrefresh);
	}
}

TEST_F_TIMEOUT(partial, every_duty_keeps_the_contrast, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;
	struct sim_state full, state;

	ASSERT_OK(start(lcd, &self->kms, &self->buffer));
	full = display_state(lcd);

	for (int rows = 16; rows <= self->picture.height; rows++) {
		ASSERT_OK(show_rows(lcd, &self->kms, &self->buffer, rows));
		state = sim_state(lcd->sim);
		EXPECT_EQ(rows, state.duty);
		EXPECT_EQ((int)sqrt(rows) + 1, state.bias);
		EXPECT_TRUE(fabs(sim_rms_mv(state) / sim_rms_mv(full) - 1) < CONTRAST_TOLERANCE)
			TH_LOG("%d rows: %.0f mV, not %.0f", rows, sim_rms_mv(state),
			       sim_rms_mv(full));
		EXPECT_LE(state.v0_mv, state.vout_mv);
	}

	/* Back at full height, all is as it was calibrated. */
	EXPECT_EQ(full.ratio, state.ratio);
	EXPECT_EQ(full.contrast, state.contrast);
	EXPECT_EQ(full.booster, state.booster);
}

TEST_F(partial, contrast_control_is_scaled_too)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(start(lcd, &self->kms, &self->buffer));
	for (int contrast = 0; contrast <= 50; contrast += 25) {
		double partial_mv;

		ASSERT_OK(show_rows(lcd, &self->kms, &self->buffer, 32));
		ASSERT_OK(display_set(lcd, "contrast", "%d", contrast));
		EXPECT_EQ(contrast, display_get(lcd, "contrast"));
		partial_mv = sim_rms_mv(display_state(lcd));

		ASSERT_OK(show_rows(lcd, &self->kms, &self->buffer, self->picture.height));
		EXPECT_TRUE(fabs(partial_mv / sim_rms_mv(sim_state(lcd->sim)) - 1) <
			    CONTRAST_TOLERANCE);
	}
}

TEST_F(partial, switches_by_the_datasheet_sequence)
{
	/* Display off, sleep, the new duty, wake, display on */
	static const char * const sequence[] = { "C ae", "C a9", "C 48\nC 20", "C e1", "C af" };

	ASSERT_OK(start(&self->lcd, &self->kms, &self->buffer));
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(show_rows(&self->lcd, &self->kms, &self->buffer, 0x20));
	EXPECT_OK(display_expect_sequence(&self->lcd, sequence, ARRAY_SIZE(sequence)));
}

TEST_F_TIMEOUT(partial, sits_at_the_origin_of_the_picture, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;

	for (int i = 0; i < 8; i++) {
		const struct geometry glass = {
			90, 61, 7, 5, i % 4 * 90, .flip_vertical = i & 4, .negative = i % 3 == 1,
		};

		sim_restore(lcd->sim);
		display_set_geometry(lcd, &glass);
		ASSERT_OK(start(lcd, &self->kms, &self->buffer));
		ASSERT_OK(show_rows(lcd, &self->kms, &self->buffer, 21)) TH_LOG("glass %d", i);
		EXPECT_EQ(21, sim_state(lcd->sim).duty);

		/* When the client goes, the whole glass comes back. */
		kms_buffer_destroy(&self->kms, &self->buffer);
		kms_close(&self->kms);
		ASSERT_OK(display_exercise(lcd));
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(partial, keeps_the_duty_where_the_board_sets_v0)
{
	static const char * const boards[] = {
		"samsung,external-reference",
		"samsung,external-power = \"v0\"",
		"samsung,external-power = \"all\"",
	};
	struct display *lcd = &self->lcd;

	lcd->panel.fixed_duty = true;
	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		struct geometry glass = lcd->panel.geometry;

		glass.flip_vertical = i == 1;
		glass.negative = i == 2;
		sim_restore(lcd->sim);
		display_set_geometry(lcd, &glass);
		display_edit(lcd, boards[i]);

		ASSERT_OK(start(lcd, &self->kms, &self->buffer));
		ASSERT_OK(show_rows(lcd, &self->kms, &self->buffer, 27)) TH_LOG("%s", boards[i]);
		EXPECT_EQ(glass.height, sim_state(lcd->sim).duty);
		EXPECT_EQ(32, sim_state(lcd->sim).contrast);
		ASSERT_OK(display_unplug(lcd));
	}
}

DISPLAY_FIXTURE(modes, PLUGGED);
ON_BOARDS(modes, is_named(board, "s6b0741-spi4 s6b0759-spi4 s6b0708"));

TEST_F(modes, others_are_refused)
{
	int width = self->picture.width, height = self->picture.height;
	const struct rect sizes[] = {
		{ .width = width, .height = self->lcd.panel.chip->analog ? 15 : height / 2 },
		{ .width = width, .height = 1 },
		{ .width = width - 1, .height = height },
		{ .width = width / 2, .height = height / 2 },
	};

	picture_noise(&self->picture);
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));

	for (size_t i = 0; i < ARRAY_SIZE(sizes); i++) {
		kms_resize_mode(&self->kms, sizes[i].width, sizes[i].height);
		EXPECT_EQ(-EINVAL, kms_modeset(&self->kms, &self->buffer))
			TH_LOG("%dx%d", sizes[i].width, sizes[i].height);
	}
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_HARNESS_MAIN
