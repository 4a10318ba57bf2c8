// SPDX-License-Identifier: GPL-2.0
/*
 * The PCF8574 backpack as an I2C device of its own. The simulator gives each
 * byte to the pins at its time on the bus, and the chip objects to any haste.
 */
#include "lib/harness.h"
#include "lib/scene.h"
#include "lib/system.h"

#define LINES		8
#define RECOVERY_MS	1000

static struct scene scene;

static int show_new_scene(struct display *lcd)
{
	scene_invent(lcd, &scene);

	return scene_draw(lcd, &scene) ?: scene_expect(lcd, &scene, RECOVERY_MS);
}

DISPLAY_FIXTURE(backpack, UNPLUGGED);
ON_BOARD(backpack, ks0066_pcf8574);

TEST_F(backpack, keeps_the_waits_at_any_clock_and_length)
{
	static const char * const adapters[] = {
		"../clock-frequency = <100000>",
		"../clock-frequency = <250000>",
		"../clock-frequency = <400000>",
		"-../clock-frequency",
		"../clock-frequency = <400000>; ../max-write-length = <1>",
		"../clock-frequency = <400000>; ../max-write-length = <7>",
	};
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(adapters); i++) {
		sim_restore(lcd->sim);
		display_edit(lcd, adapters[i]);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(show_new_scene(lcd)) TH_LOG("with %s", adapters[i]);
		ASSERT_OK(display_set(lcd, "repair", "1"));
		EXPECT_TRUE(scene_shows(lcd, &scene));
		EXPECT_EQ(0, display_counters(lcd).errors);
		ASSERT_OK(display_unplug(lcd)) TH_LOG("with %s", adapters[i]);
	}
}

TEST_F(backpack, a_new_screen_takes_35_ms_at_100_khz)
{
	struct display *lcd = &self->lcd;
	struct sim_counters traffic;
	char rows[4 * sizeof("12345678901234567890")];

	for (size_t i = 0; i < sizeof(rows); i++)
		rows[i] = i % 21 == 20 ? '\n' : random_between('a', 'z');
	rows[sizeof(rows) - 1] = '\0';

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_restart_counts(lcd));
	ASSERT_OK(text_show(lcd, rows, rows));
	traffic = display_traffic(lcd);
	TH_LOG("%lld us in %lld transfers", traffic.bus_ns / 1000, traffic.transfers);
	EXPECT_EQ(80, traffic.data_bytes);
	EXPECT_EQ(traffic.clocks * 10000, traffic.bus_ns);
	EXPECT_GE(35000000, traffic.bus_ns);
	/* Waits are bytes on the bus, not sleeps between transfers. */
	EXPECT_GE(4, traffic.transfers);
}

/* Gives a wire to the board, and the property that describes it to the node. */
static void wire(struct display *lcd, const char *name, const char *property, int line)
{
	sim_set(lcd->sim, "../../%s-pins = <%d>", name, line);
	if (property)
		sim_set(lcd->sim, "samsung,%s = <%d>", property, line);
}

static void wire_at_random(struct display *lcd)
{
	int lines[LINES] = {};

	for (int i = 0; i < LINES; i++) {
		int other = random_below(i + 1);

		lines[i] = lines[other];
		lines[other] = i;
	}

	sim_set(lcd->sim, "../../data-pins = <%d %d %d %d>",
		lines[0], lines[1], lines[2], lines[3]);
	sim_set(lcd->sim, "samsung,data-pins = <%d %d %d %d>",
		lines[0], lines[1], lines[2], lines[3]);
	wire(lcd, "rs", "rs-pin", lines[4]);
	wire(lcd, "rw", NULL, lines[5]);
	wire(lcd, "enable", "enable-pins", lines[6]);
	wire(lcd, "backlight", "backlight-pin", lines[7]);
}

TEST_F(backpack, any_pin_map_with_its_backlight)
{
	struct display *lcd = &self->lcd;

	for (int round = 0; round < 6; round++) {
		/* The simulator gives the level of the backlight's pin. */
		int on = round % 2;

		sim_restore(lcd->sim);
		wire_at_random(lcd);
		if (!on)
			sim_set(lcd->sim, "samsung,backlight-active-low");
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(show_new_scene(lcd));
		EXPECT_EQ(on, display_state(lcd).backlight);

		ASSERT_OK(text_write(lcd, LCD "-"));
		EXPECT_EQ(!on, display_state(lcd).backlight);
		ASSERT_OK(show_new_scene(lcd));
		EXPECT_EQ(!on, display_state(lcd).backlight);
		ASSERT_OK(text_write(lcd, LCD "+"));
		EXPECT_EQ(on, display_state(lcd).backlight);

		sim_unbind(lcd->sim);
		EXPECT_EQ(!on, sim_state(lcd->sim).backlight);
		ASSERT_OK(display_unplug(lcd));
	}
}

/* The second E takes the line of R/W, or that of the backlight. */
TEST_F(backpack, two_enables)
{
	static const char * const wirings[] = {
		"../../enable-pins = <2 1>; samsung,enable-pins = <2 1>; -../../rw-pins",
		"../../enable-pins = <2 3>; samsung,enable-pins = <2 3>; -../../backlight-pins; "
		"../clock-frequency = <400000>",
	};
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(wirings); i++) {
		sim_restore(lcd->sim);
		display_edit(lcd, "display-width-chars = <40>");
		display_edit(lcd, wirings[i]);
		ASSERT_OK(display_plug(lcd));
		ASSERT_EQ(40, sim_cells(lcd->sim)->columns);
		ASSERT_OK(show_new_scene(lcd));
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(backpack, a_missing_one_is_named_and_shows_its_text_when_it_comes)
{
	struct display *lcd = &self->lcd;

	sim_pull_out(lcd->sim);
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(klog_expect("does not acknowledge"));
	scene_invent(lcd, &scene);
	ASSERT_OK(scene_draw(lcd, &scene));

	sim_heal(lcd->sim);
	ASSERT_OK(scene_expect(lcd, &scene, RECOVERY_MS));
	EXPECT_EQ(1, display_state(lcd).backlight);
}

/* Whenever it comes back, the chip must get its time after power-on. */
TEST_F(backpack, may_be_plugged_in_again_at_any_moment)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(text_write(lcd, LCD "-"));
	for (int absent_ms = 0; absent_ms < 120; absent_ms += 13) {
		display_sync(lcd);
		sim_pull_out(lcd->sim);
		ASSERT_OK(text_write(lcd, "\fgone"));
		ASSERT_TRUE(eventually(sim_counters(lcd->sim).faults));
		sleep_ms(absent_ms);

		sim_heal(lcd->sim);
		ASSERT_OK(text_show(lcd, "\fback", "back"));
		EXPECT_EQ(0, sim_state(lcd->sim).backlight);
		ASSERT_OK(display_restart_counts(lcd)) TH_LOG("after %d ms", absent_ms);
	}
}

static void replug_unseen(struct display *lcd)
{
	display_sync(lcd);
	sim_pull_out(lcd->sim);
	sleep_ms(100);
	sim_heal(lcd->sim);
}

TEST_F(backpack, the_next_write_or_repair_finds_one_that_was_away)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(text_show(lcd, LCD "-still", "still"));
	replug_unseen(lcd);
	ASSERT_OK(text_show(lcd, " here", "still here"));
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);

	replug_unseen(lcd);
	ASSERT_OK(display_set(lcd, "repair_interval_ms", "200"));
	ASSERT_OK(text_expect(lcd, "still here"));
	EXPECT_EQ(0, sim_state(lcd->sim).backlight);
}

TEST_F(backpack, loses_its_supply_in_suspend_without_an_error)
{
	struct display *lcd = &self->lcd;

	sim_set(lcd->sim, "vdd-supply = <&vdd>");
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(text_show(lcd, "awake", "awake"));
	ASSERT_OK(system_suspend());
	ASSERT_OK(text_expect(lcd, "awake"));
	EXPECT_EQ(1, sim_state(lcd->sim).backlight);
	EXPECT_EQ(0, display_counters(lcd).errors);
}

TEST_HARNESS_MAIN
