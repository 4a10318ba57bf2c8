// SPDX-License-Identifier: GPL-2.0
/* Pixel formats and buffer layouts, luma, the threshold and dithering. */
#include "lib/harness.h"

static const uint32_t formats[] = {
	DRM_FORMAT_XRGB8888, DRM_FORMAT_RGB565, DRM_FORMAT_R8, DRM_FORMAT_R1, DRM_FORMAT_R2,
};

static size_t format_count(const struct display *lcd)
{
	return ARRAY_SIZE(formats) - (lcd->panel.chip->levels == 4 ? 0 : 1);
}

/* The picture lies at kms->src_x, src_y of a buffer that is otherwise junk. */
static void draw(struct kms *kms, struct kms_buffer *buffer, const struct picture *picture)
{
	struct picture whole;

	picture_init(&whole, buffer->width, buffer->height);
	picture_noise(&whole);
	for (int y = 0; y < picture->height; y++)
		for (int x = 0; x < picture->width; x++)
			picture_set(&whole, kms->src_x + x, kms->src_y + y,
				    picture_get(picture, x, y));
	kms_buffer_draw(buffer, &whole);
}

/* A full picture, then damage that starts and ends inside the bytes of R1 and R2. */
static int try_buffer(struct display *lcd, struct kms *kms, struct kms_buffer buffer)
{
	struct rect area = { 5, 3, 22, 13 };
	struct picture picture;
	int ret;

	picture_init(&picture, kms->mode.hdisplay, kms->mode.vdisplay);
	picture_noise(&picture);
	picture_reduce(&picture, buffer.format);

	ret = kms_buffer_create(kms, &buffer);
	if (!ret) {
		draw(kms, &buffer, &picture);
		ret = kms_modeset(kms, &buffer) ?: display_expect(lcd, &picture);
	}
	if (!ret) {
		picture_noise_rect(&picture, area);
		picture_reduce(&picture, buffer.format);
		draw(kms, &buffer, &picture);
		area.x += kms->src_x;
		area.y += kms->src_y;
		ret = kms_dirty(kms, &buffer, &area, 1) ?: display_expect(lcd, &picture);
	}

	return ret ? complain(ret, "%.4s with pitch %u, offset %u and source %d,%d: %s",
			      (char *)&buffer.format, buffer.pitch, buffer.offset,
			      kms->src_x, kms->src_y, strerror(-ret)) : 0;
}

DISPLAY_FIXTURE(format, PLUGGED);
ON_BOARDS(format, is_named(board, "s6b0741-spi4 s6b0759-spi4 s6b0708"));

TEST_F(format, list)
{
	drmModePlane *plane;

	ASSERT_OK(kms_open(&self->kms, self->lcd.card));
	plane = drmModeGetPlane(self->kms.fd, self->kms.plane);
	ASSERT_EQ(format_count(&self->lcd), plane->count_formats);

	for (size_t i = 0; i < plane->count_formats; i++)
		EXPECT_NE(NULL, memmem(plane->formats, plane->count_formats * sizeof(formats[0]),
				       &formats[i], sizeof(formats[0])));
}

TEST_F(format, any_pitch_and_offset)
{
	static const struct kms_buffer layouts[] = {
		{}, { .padding = 1 }, { .offset = 3 }, { .padding = 67, .offset = 4097 },
	};

	ASSERT_OK(kms_open(&self->kms, self->lcd.card));
	for (size_t i = 0; i < format_count(&self->lcd); i++) {
		for (size_t j = 0; j < ARRAY_SIZE(layouts); j++) {
			struct kms_buffer buffer = layouts[j];

			buffer.format = formats[i];
			ASSERT_OK(try_buffer(&self->lcd, &self->kms, buffer));
		}
	}
}

TEST_F(format, every_gray_goes_to_the_nearest_level)
{
	picture_ramp(&self->picture);
	ASSERT_OK(display_show(&self->lcd, &self->picture));

	picture_roll(&self->picture, 1);
	self->buffer.format = DRM_FORMAT_R8;
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

DISPLAY_FIXTURE(turned, UNPLUGGED);
ON_BOARDS(turned, is_named(board, "s6b0741-spi4 s6b0708"));

static void use_a_partial_mode(struct kms *kms, int rotation)
{
	bool sideways = rotation % 180;

	kms_resize_mode(kms, kms->mode.hdisplay - 6 * sideways, kms->mode.vdisplay - 6 * !sideways);
}

TEST_F_TIMEOUT(turned, every_format_at_every_rotation, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;
	struct kms *kms = &self->kms;

	for (int rotation = 0; rotation < 360; rotation += 90) {
		display_set_geometry(lcd, &(struct geometry){ 75, 43, 2, 1, rotation });
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(kms_open(kms, lcd->card));
		panel_picture(&lcd->panel, &self->picture);
		if (lcd->panel.chip->analog)
			use_a_partial_mode(kms, rotation);
		kms->src_x = 3;
		kms->src_y = 5;

		for (size_t i = 0; i < format_count(lcd); i++) {
			const struct kms_buffer buffer = {
				formats[i], self->picture.width + 9, self->picture.height + 7, 1, 1,
			};

			ASSERT_OK(try_buffer(lcd, kms, buffer)) TH_LOG("rotation %d", rotation);
		}
		ASSERT_OK(display_unplug(lcd));
	}
}

DISPLAY_FIXTURE(threshold, PLUGGED);
ON_BOARDS(threshold, is_named(board, "s6b0759-spi4 s6b0708"));

static int set_threshold(struct display *lcd, unsigned int threshold)
{
	lcd->panel.threshold = threshold;

	return display_set(lcd, "threshold", "%u", threshold);
}

TEST_F(threshold, applies_to_the_picture_on_the_glass)
{
	static const unsigned int thresholds[] = { 1, 2, 127, 129, 254, 255 };

	picture_ramp(&self->picture);
	ASSERT_OK(display_show(&self->lcd, &self->picture));

	for (size_t i = 0; i < ARRAY_SIZE(thresholds); i++) {
		ASSERT_OK(set_threshold(&self->lcd, thresholds[i]));
		ASSERT_OK(display_expect(&self->lcd, &self->picture));
	}
}

TEST_F(threshold, brings_out_red_and_blue_text)
{
	/* The console's colours have a luma of 19, 51 and 100. */
	static const uint32_t colors[] = { 0x0000aa, 0xaa0000, 0x00aa00 };

	for (int i = 0; i < 3; i++)
		picture_fill_rect(&self->picture, (struct rect){ 10 * i, 0, 8, 8 }, colors[i]);
	ASSERT_OK(display_show(&self->lcd, &self->picture));

	for (int i = 0; i < 6; i++) {
		ASSERT_OK(set_threshold(&self->lcd, color_luma(colors[i / 2]) + (i % 2 ? 2 : -2)));
		ASSERT_OK(display_expect(&self->lcd, &self->picture));
	}
}

DISPLAY_FIXTURE(dither, UNPLUGGED);
ON_BOARDS(dither, is_named(board, "s6b0741-spi4 s6b0759-spi4"));

static int start_dithering(FIXTURE_DATA(dither) * self)
{
	panel_picture(&self->lcd.panel, &self->picture);
	self->buffer = (struct kms_buffer){};

	return display_plug(&self->lcd) ?: display_set(&self->lcd, "dither", "ordered") ?:
	       kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture);
}

static const struct sim_glass *redraw(FIXTURE_DATA(dither) * self, const struct rect *damage)
{
	kms_buffer_draw(&self->buffer, &self->picture);
	kms_dirty(&self->kms, &self->buffer, damage, damage ? 1 : 0);
	display_sync(&self->lcd);

	return sim_glass(self->lcd.sim);
}

TEST_F(dither, leaves_exact_levels_alone)
{
	ASSERT_OK(start_dithering(self));
	picture_noise(&self->picture);
	picture_reduce(&self->picture, formats[format_count(&self->lcd) - 1]);
	redraw(self, NULL);
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F(dither, mixes_the_two_nearest_levels_to_the_gray)
{
	int step = 255 / (self->lcd.panel.chip->levels - 1);

	ASSERT_OK(start_dithering(self));
	for (int gray = 3; gray < 255; gray += 10) {
		const struct sim_glass *glass;
		int sum = 0;

		picture_fill(&self->picture, GRAY(gray));
		glass = redraw(self, NULL);
		for (int i = 0; i < 16 * 16; i++) {
			int shade = glass->pixel[i / 16][i % 16];

			ASSERT_GT(step, abs(shade - gray));
			sum += shade;
		}
		/* Any matrix of 4x4 or more comes this close. */
		EXPECT_GE(step / 16 + 1, abs(sum / (16 * 16) - gray)) TH_LOG("gray %d", gray);
	}

	ASSERT_OK(display_set(&self->lcd, "dither", "none"));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F(dither, partial_redraws_equal_a_full_one)
{
	for (int rotation = 0; rotation < 360; rotation += 90) {
		struct sim_glass piecemeal;

		display_set_geometry(&self->lcd, &(struct geometry){ 101, 53, 3, 1, rotation });
		ASSERT_OK(start_dithering(self));

		for (int i = 0; i < 10; i++) {
			struct rect area = picture_random_rect(&self->picture);

			picture_fill_rect(&self->picture, area, GRAY(random_between(20, 235)));
			piecemeal = *redraw(self, &area);
		}
		EXPECT_NE(0, panel_compare(&self->lcd.panel, &self->picture, &piecemeal, false));
		EXPECT_OK(memcmp(&piecemeal, redraw(self, NULL), sizeof(piecemeal)));
		ASSERT_OK(display_unplug(&self->lcd));
	}
}

TEST_HARNESS_MAIN
