// SPDX-License-Identifier: GPL-2.0
/* Every way to draw, and every wiring of the graphic chips, compared pixel for pixel. */
#include <fcntl.h>
#include <sys/ioctl.h>

#include "lib/harness.h"

#define RANDOM_DRAWS	8

/* All ways end in the same picture before the wiring plays a part. */
DISPLAY_FIXTURE(picture, PLUGGED);
ON_BOARDS(picture, is_graphic(board) && board->typical);
BRIEFLY_ON_BOARDS(picture, is_graphic(board));

TEST_F(picture, write)
{
	struct picture *picture = &self->picture;
	struct rect area = picture_random_rect(picture);

	ASSERT_OK(display_show_noise(&self->lcd, picture));

	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	picture_noise_rect(picture, area);
	ASSERT_OK(fbdev_write_rect(&self->fb, picture, area));
	ASSERT_OK(display_expect(&self->lcd, picture));
}

TEST_F(picture, mmap)
{
	struct picture *picture = &self->picture;
	int last = picture->width * picture->height - 1;

	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	ASSERT_OK(fbdev_map(&self->fb));

	picture->pixels[last] = WHITE;
	((uint32_t *)self->fb.map)[last] = WHITE;
	ASSERT_OK(display_expect(&self->lcd, picture));

	picture_noise(picture);
	ASSERT_OK(fbdev_store(&self->fb, picture));
	ASSERT_OK(display_expect(&self->lcd, picture));
}

static int count_light_pixels(const struct picture *picture)
{
	int count = 0;

	for (int i = 0; i < picture->width * picture->height; i++)
		count += color_luma(picture->pixels[i]) >= 128;

	return count;
}

TEST_F(picture, console)
{
	int tty;

	/* A real board's console is the user's, and may be on another screen. */
	need_sim(_metadata);
	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	tty = fbdev_open_console(&self->fb);
	ASSERT_LE(0, tty);

	/* The first lines fit; the later ones scroll. */
	for (int lines = 2; lines <= 20; lines += 18) {
		for (int i = 0; i < lines; i++)
			dprintf(tty, "\n%d \033[7m%c\033[0m ok", i, 'A' + i);

		ASSERT_OK(fbdev_read(&self->fb, &self->picture));
		ASSERT_LT(50, count_light_pixels(&self->picture));
		ASSERT_OK(display_expect(&self->lcd, &self->picture));
	}
	close(tty);
}

TEST_F(picture, dirtyfb)
{
	struct picture *picture = &self->picture;
	struct rect area = picture_random_rect(picture);

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, picture));

	picture_noise(picture);
	kms_buffer_draw(&self->buffer, picture);
	ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
	ASSERT_OK(display_expect(&self->lcd, picture));

	picture_noise_rect(picture, area);
	kms_buffer_draw(&self->buffer, picture);
	ASSERT_OK(kms_dirty(&self->kms, &self->buffer, &area, 1));
	ASSERT_OK(display_expect(&self->lcd, picture));
}

TEST_F(picture, page_flip)
{
	struct kms_buffer buffers[2] = {};

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &buffers[0], &self->picture));
	ASSERT_OK(kms_buffer_create(&self->kms, &buffers[1]));

	for (int frame = 1; frame <= 2; frame++) {
		picture_noise(&self->picture);
		kms_buffer_draw(&buffers[frame % 2], &self->picture);
		ASSERT_OK(kms_flip(&self->kms, &buffers[frame % 2]));
		ASSERT_OK(kms_wait_flip(&self->kms, NULL));
		ASSERT_OK(display_expect(&self->lcd, &self->picture));
	}
}

TEST_F(picture, damage_clips)
{
	/* They start and end inside pages, and the first two span the third. */
	const struct rect clips[] = { { 3, 5, 9, 1 }, { 50, 27, 13, 10 }, { 20, 14, 1, 4 } };
	struct picture *picture = &self->picture;
	struct picture drawn;

	picture_noise(picture);
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, picture));

	for (size_t i = 0; i < ARRAY_SIZE(clips); i++)
		picture_noise_rect(picture, clips[i]);

	/* What lies just outside the clips' bounding box must stay off the glass. */
	drawn = *picture;
	picture_noise_rect(&drawn, (struct rect){ 0, 0, picture->width, 5 });
	picture_noise_rect(&drawn, (struct rect){ 0, 37, picture->width, 3 });
	picture_noise_rect(&drawn, (struct rect){ 0, 0, 3, 40 });
	picture_noise_rect(&drawn, (struct rect){ 63, 0, 1, 40 });

	kms_buffer_draw(&self->buffer, &drawn);
	ASSERT_OK(kms_commit(&self->kms, &self->buffer, clips, ARRAY_SIZE(clips)));
	ASSERT_OK(display_expect(&self->lcd, picture));
}

TEST_F(picture, unchanged_frame_sends_nothing)
{
	struct display *lcd = &self->lcd;
	struct counters before;

	picture_fill_rect(&self->picture, (struct rect){ 5, 5, 20, 20 }, WHITE);
	ASSERT_OK(display_show(lcd, &self->picture));
	before = display_counters(lcd);
	ASSERT_OK(display_restart_counts(lcd));

	ASSERT_OK(display_write(lcd, &self->picture));
	ASSERT_OK(display_wait_frame(lcd, before.frames));
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
	ASSERT_OK(kms_flip(&self->kms, &self->buffer));
	ASSERT_OK(kms_wait_flip(&self->kms, NULL));

	EXPECT_EQ(before.bytes, display_counters(lcd).bytes);
	if (lcd->sim)
		EXPECT_EQ(0, sim_counters(lcd->sim).bytes);
}

DISPLAY_FIXTURE(wiring, PLUGGED);
ON_BOARDS(wiring, is_graphic(board));

TEST_F(wiring, random_draws)
{
	struct picture *picture = &self->picture;

	/* Each board gets draws of its own. */
	for (const char *letter = variant->board; *letter; letter++)
		random_seed(random_u32() + *letter);

	/* Before any client comes, the glass shows the empty framebuffer. */
	ASSERT_OK(display_expect(&self->lcd, picture));
	EXPECT_EQ(0, klog_count_warnings()) klog_print();

	picture_noise(picture);
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, picture));

	for (int i = 0; i < RANDOM_DRAWS; i++) {
		struct rect damage = picture_scribble(picture);
		unsigned int clips = random_below(2);

		kms_buffer_draw(&self->buffer, picture);
		ASSERT_OK(random_below(2) ? kms_dirty(&self->kms, &self->buffer, &damage, clips) :
					    kms_commit(&self->kms, &self->buffer, &damage, clips));
		ASSERT_OK(display_expect(&self->lcd, picture)) TH_LOG("draw %d", i);
	}
}

DISPLAY_FIXTURE(three_wire, PLUGGED_SIM);
ON_BOARDS(three_wire, board->bus == BUS_SPI3 && board->reset);
BRIEFLY_ON_BOARDS(three_wire, board->bus == BUS_SPI3);

TEST_F(three_wire, an_update_is_one_message)
{
	struct picture *picture = &self->picture;

	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, picture));

	for (int i = 0; i < 4 * RANDOM_DRAWS; i++) {
		struct sim_counters before = display_traffic(&self->lcd);

		if (i % RANDOM_DRAWS)
			picture_scribble(picture);
		else
			picture_noise(picture);
		/* A scribble may change nothing. */
		picture->pixels[0] = i % 2 ? BLACK : WHITE;

		kms_buffer_draw(&self->buffer, picture);
		ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
		ASSERT_OK(display_expect(&self->lcd, picture));
		EXPECT_EQ(before.messages + 1, display_traffic(&self->lcd).messages);
	}
}

DISPLAY_FIXTURE(fbdev, PLUGGED);
ON_BOARD(fbdev, s6b0741_spi4);

TEST_F(fbdev, a_write_that_ends_with_its_row_shows)
{
	struct picture *picture = &self->picture;

	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	for (int x = 0; x < picture->width; x += picture->width - 1) {
		struct rect row = { x, 9, picture->width - x, 1 };

		picture_fill_rect(picture, row, x ? BLACK : WHITE);
		ASSERT_OK(fbdev_write_rect(&self->fb, picture, row));
		ASSERT_OK(display_expect(&self->lcd, picture));
	}
}

TEST_F(fbdev, a_thousand_short_programs_do_not_cost_a_frame_each)
{
	long long frames = display_counters(&self->lcd).frames;

	for (int i = 0; i < 1000; i++) {
		int fd = open(self->lcd.fb, O_WRONLY);

		self->picture.pixels[i] = WHITE;
		ASSERT_EQ(4, pwrite(fd, &self->picture.pixels[i], 4, 4 * i));
		close(fd);
	}
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_GT(500, display_counters(&self->lcd).frames - frames);
}

/* LVGL does this after each flush. */
TEST_F(fbdev, setting_the_same_mode_sends_nothing)
{
	need_sim(_metadata);
	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(fbdev_open(&self->fb, self->lcd.fb));
	self->fb.var.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
	ASSERT_OK(ioctl(self->fb.fd, FBIOPUT_VSCREENINFO, &self->fb.var));
	EXPECT_EQ(0, display_traffic(&self->lcd).bytes);
}

TEST_HARNESS_MAIN
