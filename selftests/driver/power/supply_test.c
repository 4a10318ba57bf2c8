// SPDX-License-Identifier: GPL-2.0
/*
 * The reset line and the supplies. The simulator objects to a supply that moves
 * while RESETB is high, and to DC that is left on the glass.
 */
#include "lib/harness.h"
#include "lib/system.h"

#define VDD		"vdd-supply = <&vdd>; "
#define VCI		"vci-supply = <&vci>; "
#define EXTERNAL(what)	"samsung,external-power = \"" what "\"; "

DISPLAY_FIXTURE(switched, UNPLUGGED);
ON_BOARDS(switched, is_named(board, "s6b0741-spi4 st7565r-spi4 st7567s-6800 uc1701x-spi4"));
ON_BOARD(switched, s6b0708_read);

TEST_F(switched, reset_is_low_whenever_a_supply_moves)
{
	static const char * const nodes[] = { VDD, VDD VCI, VCI, VDD EXTERNAL("all") };
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < (lcd->panel.chip->analog ? ARRAY_SIZE(nodes) : 1); i++) {
		struct sim_state state;

		sim_restore(lcd->sim);
		display_edit(lcd, nodes[i]);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(system_suspend());
		ASSERT_OK(display_exercise(lcd));

		sim_unbind(lcd->sim);
		state = sim_state(lcd->sim);
		EXPECT_TRUE(state.in_reset);
		EXPECT_FALSE(state.vdd_enabled || state.vci_enabled);
		EXPECT_OK(display_unplug(lcd)) TH_LOG("with %s", nodes[i]);
	}
}

DISPLAY_FIXTURE(discharge, UNPLUGGED);
ON_BOARD(discharge, st7565r_spi4);

TEST_F(discharge, has_its_time_when_only_the_reset_line_stops_the_glass)
{
	display_edit(&self->lcd, VDD);
	ASSERT_OK(display_plug(&self->lcd));
	sim_dead_bus(self->lcd.sim);
	sim_unbind(self->lcd.sim);
	EXPECT_FALSE(sim_state(self->lcd.sim).powered);
}

DISPLAY_FIXTURE(failed_probe, UNPLUGGED);
ON_BOARD(failed_probe, s6b0741_6800_absent);

TEST_F(failed_probe, leaves_reset_low_and_the_supplies_off)
{
	display_edit(&self->lcd, VDD VCI);
	ASSERT_FALSE(sim_plug(self->lcd.sim, 1));
	EXPECT_LT(0, sim_counters(self->lcd.sim).reads);
	EXPECT_TRUE(sim_state(self->lcd.sim).in_reset);
	EXPECT_FALSE(sim_state(self->lcd.sim).powered);
}

/* The board makes the drive voltages, and the chip keeps its VDD. */
DISPLAY_FIXTURE(external, UNPLUGGED);
ON_BOARD(external, s6b0759_spi4);

static bool is_asleep(struct display *lcd)
{
	struct sim_state state = sim_state(lcd->sim);

	return state.sleep && !state.dc && !state.in_reset;
}

TEST_F(external, off_is_sleep)
{
	static const char * const nodes[] = {
		EXTERNAL("v0"), EXTERNAL("all"), EXTERNAL("all") VCI, EXTERNAL("all") VDD,
	};
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		sim_restore(lcd->sim);
		display_edit(lcd, nodes[i]);
		if (strstr(nodes[i], VDD))
			sim_keep_supplies(lcd->sim);
		ASSERT_OK(display_plug(lcd));

		ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
		EXPECT_TRUE(is_asleep(lcd)) TH_LOG("blank with %s", nodes[i]);
		ASSERT_OK(system_suspend());
		display_sync(lcd);
		EXPECT_TRUE(is_asleep(lcd)) TH_LOG("resume with %s", nodes[i]);

		ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
		ASSERT_OK(system_suspend());
		ASSERT_OK(display_exercise(lcd));
		sim_unbind(lcd->sim);
		EXPECT_TRUE(is_asleep(lcd)) TH_LOG("unbind with %s", nodes[i]);
		EXPECT_OK(display_unplug(lcd)) TH_LOG("with %s", nodes[i]);
	}
}

TEST_F(external, a_blanked_chip_is_put_to_sleep_when_vdd_returns)
{
	struct display *lcd = &self->lcd;

	display_edit(lcd, EXTERNAL("all") VDD);
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	ASSERT_OK(system_suspend());
	display_sync(lcd);
	EXPECT_TRUE(is_asleep(lcd));
}

/* A glass that is still driven does no harm. After a reset, only the bus could end the DC. */
TEST_F(external, a_dead_bus_brings_no_reset)
{
	struct display *lcd = &self->lcd;
	int resets;

	display_edit(lcd, EXTERNAL("all"));
	ASSERT_OK(display_plug(lcd));
	resets = sim_state(lcd->sim).resets;

	sim_dead_bus(lcd->sim);
	ASSERT_OK(display_set(lcd, "repair", "1"));
	sleep_ms(QUIET_MS);
	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	sleep_ms(QUIET_MS);
	EXPECT_EQ(resets, sim_state(lcd->sim).resets);
	EXPECT_FALSE(sim_state(lcd->sim).dc);

	sim_heal(lcd->sim);
	EXPECT_TRUE(eventually(is_asleep(lcd)));
	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	ASSERT_OK(display_exercise(lcd));
}

DISPLAY_FIXTURE(outside_v0, UNPLUGGED);
ON_BOARD(outside_v0, st7565r_spi4);

/* In reset, an ST7565R shorts V0 to ground. */
TEST_F(outside_v0, gets_only_the_first_reset)
{
	struct display *lcd = &self->lcd;

	display_edit(lcd, EXTERNAL("v0"));
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	ASSERT_OK(system_suspend());
	ASSERT_OK(display_exercise(lcd));

	sim_dead_bus(lcd->sim);
	ASSERT_OK(display_set(lcd, "repair", "1"));
	sim_heal(lcd->sim);
	ASSERT_OK(display_exercise(lcd));
	EXPECT_EQ(1, sim_state(lcd->sim).resets);
}

TEST_HARNESS_MAIN
