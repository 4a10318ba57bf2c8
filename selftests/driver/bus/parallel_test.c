// SPDX-License-Identifier: GPL-2.0
/*
 * The parallel bus: its GPIO calls, its waits, and reading back. The simulator
 * checks the time of every edge, and parallel_test.clock makes the GPIOs fast.
 */
#include "lib/harness.h"
#include "lib/text.h"

DISPLAY_FIXTURE(write_only, PLUGGED_SIM);
ON_BOARDS(write_only, is_parallel(board) && !board->reads);

TEST_F(write_only, few_writes_a_strobe_and_no_read)
{
	const struct board *board = self->lcd.panel.board;
	struct sim_counters traffic;

	EXPECT_EQ(0, sim_counters(self->lcd.sim).reads);
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	traffic = display_traffic(&self->lcd);
	EXPECT_LT(0, traffic.strobes);
	EXPECT_GE(3 * traffic.strobes, traffic.gpio_writes);
	/* Data goes with the strobe, unless a write can be lost or the chip is waited for. */
	EXPECT_EQ(board->sleeps || board->chip.busy_flag ? 3 : 2,
		  traffic.gpio_writes / traffic.strobes);
	/* A look at a line flushes a posted write. An expander posts none. */
	EXPECT_GE(strstr(self->lcd.board, "sleep") ? 0 : traffic.gpio_writes,
		  traffic.gpio_calls - traffic.gpio_writes);
	EXPECT_EQ(0, traffic.reads);
}

/* To a clock this much slower, a GPIO call takes about 25 ns. */
#define SLOWER		16
#define PI_TICK_NS	52
#define PI_ZERO_TICK_NS	1000

/* Few bytes, as each wait spins that much longer. They cross from one half to the other. */
static int draw_a_little(struct display *lcd, struct picture *picture)
{
	if (lcd->panel.chip->text)
		return text_show(lcd, "\fPulse", "Pulse");

	picture_noise_rect(picture, (struct rect){ 58, 0, 12, 8 });
	return display_show(lcd, picture);
}

DISPLAY_FIXTURE(fast_pins, UNPLUGGED);
ON_BOARDS(fast_pins, is_named(board, "s6b0759-8080 s6a0071-4bit-read"));
BRIEFLY_ON_BOARDS(fast_pins, is_named(board, "st7567s-6800 s6b0708"));

static int draw_fast(struct display *lcd, struct picture *picture, int tick_ns)
{
	int ret;

	/* The ST7567 is slowest at its lowest VDD. */
	if (lcd->panel.chip->strapped)
		sim_supplies(lcd->sim, 1800, 3300);
	ret = display_plug(lcd);
	if (ret)
		return ret;
	panel_picture(&lcd->panel, picture);
	sim_slow_clock(lcd->sim, tick_ns, SLOWER);
	return draw_a_little(lcd, picture);
}

TEST_F(fast_pins, keep_the_timing)
{
	ASSERT_OK(draw_fast(&self->lcd, &self->picture, PI_TICK_NS));
}

TEST_F(fast_pins, keep_it_by_a_coarse_clock)
{
	ASSERT_OK(draw_fast(&self->lcd, &self->picture, PI_ZERO_TICK_NS));
	/* Only the first edge of an update falls anywhere between two ticks. */
	for (int update = 0; update < 12 && self->lcd.fb[0]; update++)
		ASSERT_OK(draw_a_little(&self->lcd, &self->picture));
}

TEST_F(fast_pins, keep_it_with_posted_writes)
{
	sim_post_writes(self->lcd.sim);
	ASSERT_OK(draw_fast(&self->lcd, &self->picture, PI_TICK_NS));
}

DISPLAY_FIXTURE(fast_reads, UNPLUGGED);
ON_BOARD(fast_reads, s6b0759_8080_read);

/* Only the probe reads, and this chip's reads are slower than its writes. */
TEST_F(fast_reads, keep_the_timing)
{
	sim_slow_clock(self->lcd.sim, 1, SLOWER);
	ASSERT_OK(display_plug(&self->lcd));
	EXPECT_LT(0, sim_counters(self->lcd.sim).reads);
}

DISPLAY_FIXTURE(watch_crystal, PLUGGED_SIM);
ON_BOARD(watch_crystal, s6b0759_8080);

#define WATCH_TICK_NS	(1000000000 / 32768)

/* To wait for a tick of so coarse a clock, a driver must sleep or go on reading it. */
TEST_F(watch_crystal, costs_no_tick_a_byte)
{
	struct sim_counters traffic;

	sim_slow_clock(self->lcd.sim, WATCH_TICK_NS, 1);
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));
	traffic = display_traffic(&self->lcd);
	ASSERT_LT(1000, traffic.bytes);

	/* The worker may sleep between two updates, and reads the clock at each edge. */
	EXPECT_GT(traffic.bytes / 100, traffic.sleeps);
	EXPECT_LE(2 * traffic.bytes, traffic.clock_reads);
	EXPECT_GT(3 * traffic.bytes, traffic.clock_reads);
}

DISPLAY_FIXTURE(slow_chip, PLUGGED_SIM);
ON_BOARDS(slow_chip, is_named(board, "s6a0071-4bit s6a0071-8bit-read"));

#define ROW_OF_24	"abcdefghijklmnopqrstuvwx"

/*
 * The kernel's own work counts towards a wait, and too short a rest is not worth a
 * sleep. By the slow clock that work takes next to no time, even on the debug kernel.
 */
TEST_F(slow_chip, waits_sleep)
{
	struct sim_counters traffic;

	sim_slow_clock(self->lcd.sim, 1, SLOWER);
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(text_show(&self->lcd, ROW_OF_24 "\n" ROW_OF_24, ROW_OF_24 "\n" ROW_OF_24));
	traffic = display_traffic(&self->lcd);
	ASSERT_EQ(48, traffic.data_bytes);

	/* A wait follows each byte, and each read that finds BUSY. Other tasks may fill a few. */
	EXPECT_LE(traffic.bytes * 9 / 10, traffic.sleeps);
	EXPECT_LE((traffic.reads - traffic.bytes) * 9 / 10, traffic.sleeps);
}

DISPLAY_FIXTURE(slow_pins, PLUGGED_SIM);
ON_BOARDS(slow_pins, is_named(board, "s6b0759-6800 s6b0708-read s6b0708-sleep s6a0071-4bit-read"));

TEST_F(slow_pins, keep_the_timing)
{
	sim_slow_bus(self->lcd.sim, 3000);
	ASSERT_OK(display_exercise(&self->lcd));
}

DISPLAY_FIXTURE(posted_writes, UNPLUGGED);
ON_BOARD(posted_writes, ks0108_64);
ON_BOARD(posted_writes, s6a0071_4bit);
ON_BOARD(posted_writes, s6a0071_8bit_read);

TEST_F(posted_writes, keep_the_timing)
{
	sim_post_writes(self->lcd.sim);
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
}

DISPLAY_FIXTURE(long_update, PLUGGED_SIM);
ON_BOARD(long_update, ks0108_64);

/* The guest has one processor, so this program sees a byte count only if it gets a turn. */
TEST_F(long_update, lets_others_run)
{
	long long whole = self->picture.width * self->picture.height / 8, last = 0;
	int turns = 0;

	ASSERT_OK(display_restart_counts(&self->lcd));
	sim_slow_bus(self->lcd.sim, 50000);
	picture_fill(&self->picture, WHITE);
	ASSERT_OK(display_write(&self->lcd, &self->picture));
	for (int64_t start = now_us(); last < whole && keep_waiting(start);) {
		long long bytes = sim_counters(self->lcd.sim).data_bytes;

		turns += bytes != last;
		last = bytes;
	}
	EXPECT_LE(5, turns);
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

DISPLAY_FIXTURE(late, UNPLUGGED);
ON_BOARDS(late, board->sleeps || is_named(board, "s6b0759-spi4"));

TEST_F(late, probe_waits_for_the_gpio_chip)
{
	ASSERT_OK(klog_mark());
	ASSERT_FALSE(sim_plug_late(self->lcd.sim, 1));
	EXPECT_EQ(0, sim_counters(self->lcd.sim).bytes);
	ASSERT_TRUE(sim_add_gpio(self->lcd.sim));
	ASSERT_OK(display_attach(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	EXPECT_EQ(0, klog_count("(s6b07..|s6a0071) .*(error|cannot)"));
}

DISPLAY_FIXTURE(absent, UNPLUGGED);
ON_BOARD(absent, s6b0741_6800_absent);
ON_BOARD(absent, s6b0708_absent);
ON_BOARD(absent, s6a0071_absent);

TEST_F(absent, probe_says_that_no_chip_answers)
{
	/* The seed sets the levels that the open lines start with. */
	for (unsigned int seed = 1; seed <= 8; seed++) {
		ASSERT_OK(klog_mark());
		ASSERT_FALSE(sim_plug(self->lcd.sim, seed));
		ASSERT_OK(klog_expect("no chip answers: check its supply and wiring"));
		sim_unplug(self->lcd.sim);
	}
}

DISPLAY_FIXTURE(busy_flag, PLUGGED_SIM);
ON_BOARDS(busy_flag, board->reads && board->chip.busy_flag);

TEST_F(busy_flag, is_read_before_each_byte)
{
	struct sim_counters traffic;

	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	traffic = display_traffic(&self->lcd);
	EXPECT_LT(0, traffic.bytes);
	EXPECT_LE(traffic.bytes, traffic.reads);
}

DISPLAY_FIXTURE(no_busy_flag, PLUGGED_SIM);
ON_BOARDS(no_busy_flag, board->reads && !board->chip.busy_flag);

TEST_F(no_busy_flag, only_the_probe_reads)
{
	EXPECT_LT(0, sim_counters(self->lcd.sim).reads);
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	EXPECT_EQ(0, display_traffic(&self->lcd).reads);
}

DISPLAY_FIXTURE(write_delay, UNPLUGGED);
ON_BOARD(write_delay, ks0108_64);

TEST_F(write_delay, follows_each_byte)
{
	struct sim_counters traffic;

	sim_set(self->lcd.sim, "samsung,write-delay-ns = <200000>");
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	traffic = display_traffic(&self->lcd);
	EXPECT_LE((traffic.bytes - 1) * 200000, traffic.last_ns - traffic.first_ns);
}

TEST_HARNESS_MAIN
