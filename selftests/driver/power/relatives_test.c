// SPDX-License-Identifier: GPL-2.0
/* What only the 132x65 family, the ST7541, the KS0108 and I2C have. Other tests have the rest. */
#include <math.h>

#include "lib/harness.h"

#define RATIO(r)	"samsung,regulator-ratio = <" #r ">; "
#define BIAS(n)		"samsung,bias = <" #n ">; "
#define DUTY(lines)	"samsung,duty = <" #lines ">; "
#define BOOSTER(times)	"samsung,booster = <" #times ">; "
#define MAX_V0(mv)	"samsung,max-v0-millivolt = <" #mv ">; "

#define MIDWAY_RMS_MV	1495

static int expect_refusal(struct display *lcd, const char *message)
{
	int ret = klog_mark();

	if (!ret && sim_plug(lcd->sim, 1))
		return complain(-EPROTO, "%s is not refused for its %s", lcd->board, message);

	return ret ?: klog_expect(message) ?: display_unplug(lcd);
}

/* Halfway between the RMS voltages of a pixel that is on and of one that is off */
static int midway_rms_mv(const struct sim_state *state)
{
	double lines = state->duty + 1, bias = state->bias;
	double on = sqrt((bias * bias + lines - 1) / lines);
	double off = sqrt(((bias - 2) * (bias - 2) + lines - 1) / lines);

	return state->v0_mv / bias * (on + off) / 2;
}

DISPLAY_FIXTURE(family, UNPLUGGED);
ON_BOARDS(family, is_named(board, "st7565r-spi4 st7567s-i2c uc1701x-spi4 nt7534-spi4"));
ON_BOARD(family, ks0713_8080_read);

TEST_F(family, each_duty_with_each_bias)
{
	static const struct {
		int duty, biases[2];
	} straps[] = {
		{ 33, { 6, 5 } }, { 49, { 8, 6 } }, { 53, { 8, 6 } }, { 55, { 8, 6 } },
		{ 65, { 9, 7 } },
	};
	struct display *lcd = &self->lcd;
	bool lacks_53 = is_named(lcd->panel.board, "st7567s-i2c uc1701x-spi4 ks0713-8080-read");
	bool lacks_55 = is_named(lcd->panel.board, "ks0713-8080-read");

	for (size_t i = 0; i < 2 * ARRAY_SIZE(straps); i++) {
		int duty = straps[i / 2].duty, bias = straps[i / 2].biases[i % 2];
		struct sim_state state;

		sim_restore(lcd->sim);
		sim_set(lcd->sim, "samsung,duty = <%d>", duty);
		if ((duty == 53 && lacks_53) || (duty == 55 && lacks_55)) {
			ASSERT_OK(expect_refusal(lcd, "samsung,duty is 5"));
			continue;
		}

		lcd->panel.geometry.height = duty - 1;
		lcd->panel.geometry.flip_vertical = i % 2;
		if (i % 2) {
			sim_set(lcd->sim, "flip-vertical");
			sim_set(lcd->sim, "samsung,bias = <%d>", bias);
		}
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(display_exercise(lcd)) TH_LOG("duty %d, bias %d", duty, bias);
		state = sim_state(lcd->sim);
		EXPECT_EQ(bias, state.bias);
		EXPECT_GE(MIDWAY_RMS_MV / 50, abs(midway_rms_mv(&state) - MIDWAY_RMS_MV));
		EXPECT_EQ(0, klog_count_warnings()) klog_print();
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(family, ratio_or_contrast_alone_fixes_the_other)
{
	struct display *lcd = &self->lcd;
	int usual_ratio = is_named(lcd->panel.board, "ks0713-8080-read") ? 6 : 4;

	for (int ratio = 0; ratio <= 1; ratio++) {
		sim_restore(lcd->sim);
		display_edit(lcd, ratio ? RATIO(6) : "samsung,contrast = <9>");
		ASSERT_OK(display_plug(lcd));
		EXPECT_EQ(ratio ? 6 : usual_ratio, display_state(lcd).ratio);
		EXPECT_EQ(ratio ? 32 : 9, display_state(lcd).contrast);
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(family, runs_on_the_boards_own_voltages)
{
	static const char * const supplied[] = { "vout", "v0", "all" };
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(supplied); i++) {
		sim_set(lcd->sim, "samsung,external-power = \"%s\"", supplied[i]);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(display_exercise(lcd));
		EXPECT_EQ(3 >> i, sim_state(lcd->sim).power);
		ASSERT_OK(display_unplug(lcd));
		/* In reset, an ST7565R shorts V0 to ground. */
		EXPECT_FALSE(i && sim_state(lcd->sim).in_reset);
	}
}

/* With no reset line to help, as a UC1701x keeps its charge unless it is told to drain it. */
TEST_F(family, blanking_leaves_no_voltage)
{
	static const char * const steps[] = { "C ae", "C a5", "C a4", "C af" };
	struct display *lcd = &self->lcd;

	if (lcd->panel.board->reset)
		sim_remove(lcd->sim, "reset-gpios");
	display_set_geometry(lcd, &(struct geometry){ 128, 64, 3, 0, 180, .negative = true });
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_show_noise(lcd, &self->picture));
	ASSERT_OK(display_restart_counts(lcd));

	ASSERT_OK(display_blank(lcd, FB_BLANK_POWERDOWN));
	EXPECT_TRUE(display_state(lcd).sleep);
	EXPECT_FALSE(display_state(lcd).driven);
	ASSERT_OK(display_blank(lcd, FB_BLANK_UNBLANK));
	ASSERT_OK(display_expect(lcd, &self->picture));
	EXPECT_OK(display_expect_sequence(lcd, steps, ARRAY_SIZE(steps)));
}

TEST_F(family, has_no_partial_mode)
{
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_OK(kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture));
	kms_resize_mode(&self->kms, self->picture.width, 32);
	EXPECT_EQ(-EINVAL, kms_modeset(&self->kms, &self->buffer));
}

/* A board with edits, and the value that they should lead to */
struct setting {
	const char *board, *edits;
	int value;
	int mv;			/* of both supplies, if not 3.3 V */
	const char *warning;
};

static void open_board(struct __test_metadata *_metadata, struct display *lcd,
		       const struct setting *setting)
{
	display_setup(_metadata, lcd, setting->board, UNPLUGGED);
	display_edit(lcd, setting->edits);
	if (setting->mv)
		sim_supplies(lcd->sim, setting->mv, setting->mv);
}

static void check_highest_contrast(struct __test_metadata *_metadata, const struct setting *limit)
{
	struct display lcd;

	open_board(_metadata, &lcd, limit);
	sim_set(lcd.sim, "samsung,contrast = <%d>", limit->value);
	ASSERT_OK(display_plug(&lcd)) TH_LOG("%s with %s", limit->board, limit->edits);
	EXPECT_EQ(-EINVAL, display_set(&lcd, "contrast", "%d", limit->value + 1))
		TH_LOG("%s with %s", limit->board, limit->edits);
	EXPECT_EQ(limit->value, display_get(&lcd, "contrast"));
	EXPECT_EQ(limit->value, display_state(&lcd).contrast);
	EXPECT_TRUE(display_state(&lcd).lit);
	EXPECT_OK(display_unplug(&lcd));

	sim_set(lcd.sim, "samsung,contrast = <%d>", limit->value + 1);
	EXPECT_OK(expect_refusal(&lcd, limit->value < 63 ? "V0" : "samsung,contrast is 64"));
	EXPECT_OK(display_close(&lcd));
}

TEST(contrast_ends_at_the_rating)
{
	static const struct setting limits[] = {
		{ "st7565r-spi4", RATIO(5), 63 },
		{ "st7565r-spi4", RATIO(6), 55 },
		{ "st7565r-spi4", RATIO(7), 43 },
		{ "st7567s-i2c", RATIO(7), 55 },
		{ "uc1701x-spi4", RATIO(5), 61 },
		{ "uc1701x-spi4", RATIO(6), 48 },
		{ "uc1701x-spi4", RATIO(7), 37 },
		{ "st7541-spi4", RATIO(7), 61 },
		{ "ks0713-spi4", RATIO(7), 63 },
		/* The segments' share of V0 reaches its own limit first. */
		{ "st7567s-i2c", RATIO(6) BIAS(7), 40 },
		{ "st7567s-i2c", RATIO(3) DUTY(33) BIAS(5), 33 },
		{ "st7567s-i2c", RATIO(6) "vci-supply = <&vci>", 45, 2700 },
		{ "uc1701x-spi4", RATIO(4) BIAS(7), 43 },
		/* Without a datasheet, each of the family's ratings holds, or else the node's. */
		{ "nt7534-spi4", RATIO(7), 37 },
		{ "s6b0724-8080-read", RATIO(4) BIAS(7), 43 },
		{ "nt7534-spi4", RATIO(6) "vci-supply = <&vci>", 45, 2700 },
		{ "nt7534-spi4", RATIO(7) BIAS(7) MAX_V0(13000), 55 },
		{ "s6b0724-8080-read", RATIO(4) MAX_V0(9000), 39 },
		/* Here the driver cannot know V0. */
		{ "st7565r-spi4", RATIO(7) "samsung,external-reference", 63 },
	};

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++)
		check_highest_contrast(_metadata, &limits[i]);
}

TEST(a_refusal_says_what_to_change)
{
	static const struct setting nodes[] = {
		{ "nt7534-spi4", RATIO(7) "samsung,contrast = <63>",
		  .warning = "or raise that by samsung,max-v0-millivolt" },
		{ "nt7534-spi4", MAX_V0(15), .warning = "samsung,max-v0-millivolt is 15" },
		{ "st7565r-spi4", MAX_V0(13000), .warning = "leave out samsung,max-v0-millivolt" },
		{ "st7541-spi4", BOOSTER(6) "vci-supply = <&vci>", 0, 3400, "over 20000 mV" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(nodes); i++) {
		struct display lcd;

		open_board(_metadata, &lcd, &nodes[i]);
		EXPECT_OK(expect_refusal(&lcd, nodes[i].warning));
		EXPECT_OK(display_close(&lcd));
	}
}

TEST(booster_stays_within_the_rating)
{
	/* An ST7565R has one code for 2 to 4, among which its capacitors choose. */
	static const struct setting boosters[] = {
		{ "st7565r-spi4", "", 4 },
		{ "st7565r-spi4", BOOSTER(3) RATIO(3), 4 },
		{ "st7565r-spi4", BOOSTER(5), 5, 2700 },
		{ "st7565r-spi4", BOOSTER(6), 6, 2250 },
		{ "st7565r-spi4", BOOSTER(6), 5, 2400, "booster" },
		{ "st7565r-spi4", BOOSTER(5), 4, 2800, "booster" },
		{ "st7565r-spi4", BOOSTER(4), 0, 3600, "the glass stays off" },
		{ "st7567s-i2c", "", 4 },
		{ "st7567s-i2c", BOOSTER(5), 5 },
		/* The KS0713's is wired, so all that the driver can do is not to start it. */
		{ "ks0713-spi4", BOOSTER(5), 5, 3000 },
		{ "ks0713-spi4", BOOSTER(5), 0, 3100, "the glass stays off" },
		{ "st7541-spi4", "", 5 },
		{ "st7541-spi4", "", 6, 2750 },
		{ "st7541-spi4", BOOSTER(4), 4 },
		{ "st7541-spi4", BOOSTER(6), 5, 2800, "booster" },
	};

	for (const struct setting *s = boosters; s < boosters + ARRAY_SIZE(boosters); s++) {
		struct sim_state state;
		struct display lcd;

		open_board(_metadata, &lcd, s);
		display_edit(&lcd, "vdd-supply = <&vdd>; vci-supply = <&vdd>");
		ASSERT_OK(display_plug(&lcd)) TH_LOG("%s with %s", s->board, s->edits);
		state = display_state(&lcd);
		EXPECT_EQ(s->value, state.power ? state.booster : 0)
			TH_LOG("%s with %s", s->board, s->edits);
		EXPECT_STREQ(s->value ? "on" : "off", display_get_text(&lcd, "state"));
		EXPECT_EQ(!!s->warning, klog_count("samsung,")) klog_print();
		if (s->warning)
			EXPECT_OK(klog_expect(s->warning));
		EXPECT_OK(display_close(&lcd));
	}
}

/* The simulator objects to a bus that is too fast; this is that it is not far too slow. */
TEST(buses_go_by_the_supply)
{
	static const struct setting clocks[] = {
		{ "st7565r-spi4", "", 20000000, 3300 },
		{ "st7565r-spi4", "", 10000000, 2800 },
		{ "st7565r-spi4", "", 5000000, 2600 },
		{ "uc1701x-spi4", "", 33000000, 2500 },
		{ "uc1701x-spi4", "", 16000000, 2400 },
		{ "ks0713-spi4", "", 2200000, 2400 },
		{ "st7541-spi4", "", 20000000, 3300 },
		{ "st7541-spi4", "", 10000000, 3000 },
		{ "st7541-spi4", "", 5000000, 2600 },
		{ "st7567s-6800", "", 0, 2700 },
		{ "st7541-8080-read", "", 0, 2600 },
	};

	for (const struct setting *s = clocks; s < clocks + ARRAY_SIZE(clocks); s++) {
		struct display lcd;

		open_board(_metadata, &lcd, s);
		display_edit(&lcd, "vdd-supply = <&vdd>; spi-max-frequency = <50000000>");
		ASSERT_OK(display_plug(&lcd));
		EXPECT_OK(display_exercise(&lcd));
		EXPECT_LE(s->value, sim_state(lcd.sim).spi_hz) TH_LOG("%s at %d", s->board, s->mv);
		EXPECT_OK(display_close(&lcd));
	}
}

DISPLAY_FIXTURE(ks0713, UNPLUGGED);
ON_BOARD(ks0713, ks0713_spi4);

/* The simulator checks the waits. */
TEST_F(ks0713, follows_its_flow_charts)
{
	static const char * const steps[] = {
		"C a3", "C 2c", "C 2e", "C 2f", "C 25\nC 81", "D ", "C af",
		"C ae", "C 2d", "C 2c", "C 28",
	};

	display_edit(&self->lcd, "vdd-supply = <&vdd>");
	ASSERT_OK(display_plug(&self->lcd));
	sim_unbind(self->lcd.sim);
	EXPECT_OK(display_expect_sequence(&self->lcd, steps, ARRAY_SIZE(steps)));
	EXPECT_FALSE(sim_state(self->lcd.sim).powered);
}

TEST_F(ks0713, the_contrast_alone_reaches_the_glass_at_each_duty)
{
	struct display *lcd = &self->lcd;

	for (int duty = 33; duty <= 65; duty += 16) {
		struct sim_state lightest, darkest;

		sim_set(lcd->sim, "samsung,duty = <%d>", duty);
		sim_set(lcd->sim, "samsung,contrast = <0>");
		ASSERT_OK(display_plug(lcd));
		lightest = display_state(lcd);
		ASSERT_OK(display_set(lcd, "contrast", "63"));
		darkest = display_state(lcd);
		EXPECT_GT(MIDWAY_RMS_MV, midway_rms_mv(&lightest)) TH_LOG("duty %d", duty);
		EXPECT_LT(MIDWAY_RMS_MV, midway_rms_mv(&darkest)) TH_LOG("duty %d", duty);
		ASSERT_OK(display_unplug(lcd));
	}
}

DISPLAY_FIXTURE(ks0108, UNPLUGGED);
ON_BOARD(ks0108, ks0108_64);

TEST_F(ks0108, write_delays_suit_the_clocks_that_the_manual_names)
{
	static const char * const boards[] = {
		"../clock-hz = <150000>",
		"../clock-hz = <50000>; samsung,write-delay-ns = <60000>",
	};

	/* At the usual pace, the GPIO calls would make up for a wait that is too short. */
	sim_slow_clock(self->lcd.sim, 1, 16);

	for (size_t i = 0; i < ARRAY_SIZE(boards); i++) {
		display_edit(&self->lcd, boards[i]);
		ASSERT_OK(display_plug(&self->lcd));
		EXPECT_OK(display_exercise(&self->lcd)) TH_LOG("with %s", boards[i]);
		ASSERT_OK(display_unplug(&self->lcd));
	}
}

DISPLAY_FIXTURE(st7541, PLUGGED_SIM);
ON_BOARD(st7541, st7541_spi4);

TEST_F(st7541, shows_four_grays)
{
	for (int level = 0; level < 4; level++)
		picture_fill_rect(&self->picture, (struct rect){ 32 * level, 0, 32, 128 },
				  GRAY(85 * level));
	ASSERT_OK(display_show(&self->lcd, &self->picture));

	for (int level = 0; level < 4; level++)
		EXPECT_EQ(85 * level, sim_glass(self->lcd.sim)->pixel[64][32 * level]);
}

DISPLAY_FIXTURE(i2c, UNPLUGGED);
ON_BOARD(i2c, st7567s_i2c);

TEST_F(i2c, full_change_takes_9900_clocks_at_most)
{
	struct display *lcd = &self->lcd;

	display_set_geometry(lcd, &(struct geometry){ 128, 64, .flip_vertical = true });
	ASSERT_OK(display_plug(lcd));
	panel_picture(&lcd->panel, &self->picture);
	ASSERT_OK(kms_start(&self->kms, lcd->card, &self->buffer, &self->picture));
	ASSERT_OK(display_expect(lcd, &self->picture));
	ASSERT_OK(display_restart_counts(lcd));

	picture_fill(&self->picture, WHITE);
	kms_buffer_draw(&self->buffer, &self->picture);
	ASSERT_OK(kms_dirty(&self->kms, &self->buffer, NULL, 0));
	ASSERT_OK(display_expect(lcd, &self->picture));
	EXPECT_EQ(1024, sim_counters(lcd->sim).data_bytes);
	EXPECT_GE(9900, sim_counters(lcd->sim).clocks);
	TH_LOG("%lld clocks", sim_counters(lcd->sim).clocks);
}

TEST_F(i2c, keeps_to_the_adapters_longest_write)
{
	static const int limits[] = { 5, 6, 32, 132 };
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(limits); i++) {
		sim_set(lcd->sim, "../max-write-length = <%d>", limits[i]);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(display_exercise(lcd)) TH_LOG("%d bytes", limits[i]);
		ASSERT_OK(display_set(lcd, "contrast", "5"));
		EXPECT_EQ(5, display_state(lcd).contrast);
		EXPECT_EQ(0, display_counters(lcd).errors);
		ASSERT_OK(display_unplug(lcd));
	}

	sim_set(lcd->sim, "../max-write-length = <4>");
	EXPECT_OK(expect_refusal(lcd, "the bus takes 3 bytes a message"));
}

TEST_F(i2c, shows_its_picture_once_it_acknowledges)
{
	struct display *lcd = &self->lcd;

	/* A Pi's adapter and a bit-banged one give different errors. */
	for (int bit_banged = 0; bit_banged <= 1; bit_banged++) {
		if (bit_banged)
			sim_set(lcd->sim, "../can-ignore-nak");
		sim_no_ack(lcd->sim);
		ASSERT_OK(display_plug(lcd));
		picture_noise(&self->picture);
		ASSERT_OK(display_write(lcd, &self->picture));
		sleep_ms(2000);
		EXPECT_EQ(1, klog_count("does not acknowledge")) klog_print();
		EXPECT_EQ(0, sim_counters(lcd->sim).bytes);

		sim_heal(lcd->sim);
		ASSERT_OK(display_expect(lcd, &self->picture));
		ASSERT_OK(display_unplug(lcd));
	}
}

DISPLAY_FIXTURE(i2c_gpio, UNPLUGGED);
ON_BOARD(i2c_gpio, st7567s_i2c_gpio);

TEST_F(i2c_gpio, works_with_an_acknowledge_too_weak_to_see)
{
	struct display *lcd = &self->lcd;

	sim_weak_ack(lcd->sim);
	ASSERT_OK(display_plug(lcd));
	EXPECT_OK(klog_expect("does not acknowledge"));
	EXPECT_FALSE(sim_state(lcd->sim).lit);
	ASSERT_OK(display_unplug(lcd));

	sim_set(lcd->sim, "samsung,ignore-nak");
	sim_weak_ack(lcd->sim);
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_exercise(lcd));
	EXPECT_EQ(0, display_counters(lcd).errors);
}

TEST_HARNESS_MAIN
