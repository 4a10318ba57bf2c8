// SPDX-License-Identifier: GPL-2.0
/* SPI controllers and I2C adapters that behave as those of real boards do. */
#include "lib/harness.h"

DISPLAY_FIXTURE(pi5_spi, UNPLUGGED);
ON_BOARDS(pi5_spi, is_named(board, "s6b0759-spi3 st7565r-spi4"));

static int exercise_with(struct display *lcd, const char *edits, int hz)
{
	int ret;

	display_edit(lcd, "../designware");
	display_edit(lcd, edits);
	sim_set(lcd->sim, "spi-max-frequency = <%d>", hz);

	ret = display_plug(lcd) ?: display_exercise(lcd) ?: display_unplug(lcd);

	return ret ? complain(ret, "at %d Hz", hz) : 0;
}

TEST_F(pi5_spi, last_byte_ends_before_the_select)
{
	static const int clocks[] = { 2000000, 100000, 4000000, 8000000 };

	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++)
		ASSERT_OK(exercise_with(&self->lcd, "", clocks[i]));
}

TEST_F(pi5_spi, mode_3_gains_no_bit_from_a_late_polarity)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(exercise_with(lcd, "spi-cpol; spi-cpha", 8000000));
	EXPECT_EQ(3, sim_state(lcd->sim).spi_mode);

	sim_limit_spi(lcd->sim, 32);
	ASSERT_OK(exercise_with(lcd, "spi-cpol; spi-cpha", 1000000));
}

TEST_F(pi5_spi, mode_0_takes_one_transfer_a_message)
{
	struct sim_counters traffic;

	display_edit(&self->lcd, "../designware");
	ASSERT_OK(display_plug(&self->lcd));
	traffic = display_traffic(&self->lcd);
	EXPECT_LT(0, traffic.bytes);
	EXPECT_EQ(display_counters(&self->lcd).messages, traffic.transfers);
}

DISPLAY_FIXTURE(ignore_nak, UNPLUGGED);
ON_BOARD(ignore_nak, st7567s_i2c);

TEST_F(ignore_nak, is_refused_where_the_adapter_only_advertises_it)
{
	struct display *lcd = &self->lcd;

	display_edit(lcd, "samsung,ignore-nak");
	ASSERT_OK(klog_mark());
	EXPECT_FALSE(sim_plug(lcd->sim, 1));
	EXPECT_OK(klog_expect("samsung,ignore-nak needs .* i2c-gpio"));
	EXPECT_EQ(0, sim_counters(lcd->sim).transfers);
}

TEST_F(ignore_nak, works_where_the_adapter_carries_on)
{
	static const char * const adapters[] = {
		"../can-omit-start",
		"../adapter-name = \"rk3x-i2c\"",
	};
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		sim_restore(lcd->sim);
		display_edit(lcd, "samsung,ignore-nak; ../can-ignore-nak");
		display_edit(lcd, adapters[i]);
		sim_weak_ack(lcd->sim);
		ASSERT_OK(display_plug(lcd)) TH_LOG("with %s", adapters[i]);
		ASSERT_OK(display_exercise(lcd));
		EXPECT_EQ(0, display_counters(lcd).errors);
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_HARNESS_MAIN
