// SPDX-License-Identifier: GPL-2.0
/* What updates cost on the wire, for a client that redraws and dirties everything. */
#include <sched.h>

#include "lib/cost.h"
#include "lib/harness.h"
#include "lib/workload.h"

#define FRAMES		4

static struct search search;
static struct picture picture;
static struct kms_buffer buffer;
static struct kms kms;

static int start(struct display *lcd, int rows)
{
	int ret = kms_open(&kms, lcd->card);

	if (ret)
		return ret;
	kms_resize_mode(&kms, kms.mode.hdisplay, rows ?: kms.mode.vdisplay);
	picture_init(&picture, kms.mode.hdisplay, kms.mode.vdisplay);
	ret = kms_buffer_create(&kms, &buffer) ?: kms_modeset(&kms, &buffer);
	display_sync(lcd);
	return ret;
}

/* Leaves the counts of this one update. */
static int show(struct display *lcd)
{
	kms_buffer_draw(&buffer, &picture);
	return display_restart_counts(lcd) ?: kms_dirty(&kms, &buffer, NULL, 0) ?:
	       display_expect(lcd, &picture);
}

DISPLAY_FIXTURE(plan, PLUGGED_SIM);
ON_BOARDS(plan, is_graphic(board) && board->typical);
ON_BOARDS(plan, is_named(board, "s6b0741-spi3 s6b0759-spi4 s6b0759-8080 st7567s-i2c"));

TEST_F_TIMEOUT(plan, workloads_are_as_cheap_as_can_be, SWEEP_TIMEOUT_S)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(start(lcd, 0));
	for (const struct workload *load = workloads; load < workloads + WORKLOADS; load++) {
		unsigned long long spent = 0, least = 0;

		/* From a page boundary, where the first picture after a noisy one leaves it. */
		picture_noise(&picture);
		ASSERT_OK(show(lcd));
		load->draw(&picture, 0);
		ASSERT_OK(show(lcd));
		for (int frame = 1; frame <= FRAMES; frame++) {
			unsigned int ns, line;

			self->picture = picture;
			load->draw(&picture, frame);
			cost_prepare_search(&search, lcd, &self->picture, &picture);
			ASSERT_OK(show(lcd));

			/* The search leaves out the one message of every 3-wire plan. */
			ns = cost_spent_ns(lcd);
			if (ns && search.chip.run_bytes)
				ns -= COST_MESSAGE_NS;
			line = sim_state(lcd->sim).start_line;
			ASSERT_EQ(search_line(&search, line, SEARCH_NEVER), ns)
				TH_LOG("%s, frame %d", load->name, frame);
			spent += ns;
			least += search_all_lines(&search, ns);
		}
		EXPECT_LE(100 * spent, 105 * least) TH_LOG("%s", load->name);
	}
}

DISPLAY_FIXTURE(gray, PLUGGED_SIM);
ON_BOARDS(gray, is_named(board, "s6b0741-spi4 s6b0741-spi3"));

TEST_F(gray, console_line)
{
	ASSERT_OK(start(&self->lcd, 0));
	for (int line = 0; line < 20; line++) {
		workload_text(&picture, 8, 8 * line);
		ASSERT_OK(show(&self->lcd));
		if (line)
			EXPECT_GE(300, sim_counters(self->lcd.sim).bytes);
	}
}

TEST_F(gray, kernel_console_line)
{
	struct display *lcd = &self->lcd;
	int tty;

	/* A console that is interrupted halfway through a scroll makes two frames of it. */
	ASSERT_OK(sched_setscheduler(0, SCHED_FIFO, &(struct sched_param){ 1 }));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	tty = fbdev_open_console(&self->fb);
	for (int line = 0; line < 24; line++) {
		ASSERT_OK(display_restart_counts(lcd));
		ASSERT_LT(0, dprintf(tty, "\n%08x %06x", random_u32(), random_u32() >> 8));
		ASSERT_OK(fbdev_read(&self->fb, &picture));
		ASSERT_OK(display_expect(lcd, &picture));
		if (line >= 16)
			EXPECT_GE(300, sim_counters(lcd->sim).bytes);
	}
}

TEST_F(gray, two_clock_digits)
{
	ASSERT_OK(start(&self->lcd, 0));
	for (int second = 0; second < 4; second++) {
		workload_clock(&picture, second);
		ASSERT_OK(show(&self->lcd));
		if (second)
			EXPECT_GE(30000 + 2 * COST_MESSAGE_NS, cost_spent_ns(&self->lcd));
	}
}

static int change_everything(struct display *lcd)
{
	int ret = start(lcd, 0) ?: show(lcd);

	picture_fill(&picture, WHITE);
	return ret ?: show(lcd);
}

TEST_F(gray, full_change)
{
	ASSERT_OK(change_everything(&self->lcd));
	EXPECT_EQ(4096, sim_counters(self->lcd.sim).data_bytes);
	EXPECT_GE(strstr(self->lcd.board, "spi4") ? 4150000 + 32 * COST_MESSAGE_NS :
						    4180000 + COST_MESSAGE_NS,
		  cost_spent_ns(&self->lcd));
}

DISPLAY_FIXTURE(halves, PLUGGED_SIM);
ON_BOARD(halves, s6b0708);

TEST_F(halves, are_fed_in_turn)
{
	char last = 0, selects = 0;
	int repeats = 0;

	ASSERT_OK(change_everything(&self->lcd));
	EXPECT_GE(0.55 * 1024 * 20000, cost_spent_ns(&self->lcd));
	for (const char *event = sim_log(self->lcd.sim); *event; event = strchr(event, '\n') + 1) {
		if (*event == 'S') {
			selects = event[2];
		} else {
			repeats += selects == last;
			last = selects;
		}
	}
	EXPECT_EQ(0, repeats);
}

DISPLAY_FIXTURE(scroll, UNPLUGGED);
ON_BOARDS(scroll, is_graphic(board) && board->typical);
ON_BOARD(scroll, st7565r_duty33);

/* Each step may cost the pages that the new rows touch, and twice those of a status line. */
static int scroll_text(struct display *lcd, int font_rows, int step, bool status_line)
{
	int pages = (abs(step) + 6) / 8 + 1 + (status_line ? 4 : 0);
	long long most = pages * (picture.width * lcd->panel.chip->levels / 2 + 8), bytes = 0;
	const struct rect status = { 0, 0, picture.width, 8 };
	int ret = 0;

	for (int frame = 0; frame <= FRAMES && !ret; frame++) {
		workload_text(&picture, font_rows, 500 + step * frame);
		if (status_line)
			picture_fill_rect(&picture, status, GRAY(170));
		ret = show(lcd);
		if (frame)
			bytes += sim_counters(lcd->sim).bytes;
	}
	if (!ret && bytes > FRAMES * most)
		return complain(-E2BIG, "steps of %d rows take %lld bytes, not %lld", step,
				bytes / FRAMES, most);
	return ret;
}

static int scroll_every_way(struct display *lcd, int rows)
{
	return display_plug(lcd) ?: start(lcd, rows) ?:
	       scroll_text(lcd, 8, 8, false) ?: scroll_text(lcd, 10, 10, false) ?:
	       scroll_text(lcd, 8, 1, false) ?: scroll_text(lcd, 10, -3, false) ?:
	       scroll_text(lcd, 8, 8, true);
}

TEST_F(scroll, upright)
{
	ASSERT_OK(scroll_every_way(&self->lcd, 0));
}

TEST_F(scroll, flipped_on_smaller_glass)
{
	int rows = self->lcd.panel.chip->height < 64 ? 29 : 61;

	display_set_geometry(&self->lcd, &(struct geometry){ 120, rows, 5, 2, 180 });
	ASSERT_OK(scroll_every_way(&self->lcd, 0));
}

DISPLAY_FIXTURE(wrapped_rows, UNPLUGGED);
ON_BOARD(wrapped_rows, st7565r_spi4);

TEST_F(wrapped_rows, scroll)
{
	const struct geometry glass = { 128, 64, 1, 32, .flip_vertical = true };

	display_set_geometry(&self->lcd, &glass);
	ASSERT_OK(scroll_every_way(&self->lcd, 0));
}

DISPLAY_FIXTURE(partial_duty, UNPLUGGED);
ON_BOARD(partial_duty, s6b0741_spi4);

TEST_F(partial_duty, scroll)
{
	ASSERT_OK(scroll_every_way(&self->lcd, 64));
}

TEST_HARNESS_MAIN
