// SPDX-License-Identifier: GPL-2.0
/* The analog properties reach the chip's registers, and dangerous ones draw a warning. */
#include <stddef.h>

#include "lib/harness.h"

#define GRAY_CHIP	"s6b0741-spi4"
#define MONO_CHIP	"s6b0759-spi4"

#define REGISTER(name)	offsetof(struct sim_state, name)
#define ROWS(count)	"panel-timing/hactive = <128>; panel-timing/vactive = <" #count ">"
#define VCI		"vci-supply = <&vci>; "

struct setting {
	const char *board;
	const char *edits;
	size_t offset;
	int value;
	const char *warning;	/* NULL: the log stays clean */
	int vci_mv;
};

static const struct setting defaults[] = {
	{ GRAY_CHIP, "", REGISTER(booster), 4 },
	{ GRAY_CHIP, "", REGISTER(ratio), 6 },
	{ MONO_CHIP, "", REGISTER(ratio), 4 },
	{ GRAY_CHIP, "", REGISTER(contrast), 32 },
	{ GRAY_CHIP, "", REGISTER(power), 7 },
	{ GRAY_CHIP, "", REGISTER(n_line), 0 },
	{ GRAY_CHIP, "", REGISTER(pwm_steps), 9 },
	{ GRAY_CHIP, "", REGISTER(frc_frames), 4 },
	{ GRAY_CHIP, "", REGISTER(icons), 0 },
	{ GRAY_CHIP, "", REGISTER(bias), 12 },
	{ GRAY_CHIP, ROWS(100), REGISTER(bias), 11 },
	{ GRAY_CHIP, ROWS(99), REGISTER(bias), 10 },
	{ GRAY_CHIP, ROWS(8), REGISTER(bias), 5 },
	{ GRAY_CHIP, ROWS(8), REGISTER(duty), 16 },
	{ MONO_CHIP, "", REGISTER(bias), 9 },
	{ MONO_CHIP, ROWS(32), REGISTER(bias), 6 },
};

static const struct setting properties[] = {
	{ GRAY_CHIP, "samsung,booster = <3>; samsung,regulator-ratio = <3>", REGISTER(booster), 3 },
	{ MONO_CHIP, VCI "samsung,booster = <5>", REGISTER(booster), 5, NULL, 3000 },
	{ GRAY_CHIP, VCI "samsung,booster = <6>", REGISTER(booster), 6, NULL, 2400 },
	{ GRAY_CHIP, "samsung,regulator-ratio = <1>", REGISTER(ratio), 1 },
	{ MONO_CHIP, "samsung,regulator-ratio = <7>", REGISTER(ratio), 7 },
	{ GRAY_CHIP, "samsung,contrast = <0>", REGISTER(contrast), 0 },
	{ MONO_CHIP, "samsung,contrast = <63>", REGISTER(contrast), 63 },
	{ GRAY_CHIP, "samsung,bias = <5>", REGISTER(bias), 5 },
	{ GRAY_CHIP, ROWS(64) "; samsung,bias = <12>", REGISTER(bias), 12 },
	{ MONO_CHIP, "samsung,bias = <4>", REGISTER(bias), 4 },
	{ MONO_CHIP, "samsung,bias = <11>", REGISTER(bias), 11 },
	{ GRAY_CHIP, "samsung,external-power = \"vout\"", REGISTER(power), 3 },
	{ MONO_CHIP, "samsung,external-power = \"v0\"", REGISTER(power), 1 },
	{ GRAY_CHIP, "samsung,external-power = \"all\"", REGISTER(power), 0 },
	{ GRAY_CHIP, ROWS(99) "; samsung,n-line-inversion = <3>", REGISTER(n_line), 3 },
	{ GRAY_CHIP, ROWS(99) "; samsung,n-line-inversion = <33>", REGISTER(n_line), 33 },
	{ MONO_CHIP, "samsung,n-line-inversion = <16>", REGISTER(n_line), 16 },
	{ GRAY_CHIP, "samsung,pwm-steps = <12>", REGISTER(pwm_steps), 12 },
	{ GRAY_CHIP, "samsung,pwm-steps = <15>", REGISTER(gray[3]), 60 },
	{ GRAY_CHIP, "samsung,frc-frames = <3>", REGISTER(frc_frames), 3 },
	{ GRAY_CHIP, "samsung,frc-frames = <3>; samsung,pwm-steps = <15>", REGISTER(gray[1]), 15 },
	{ GRAY_CHIP, "samsung,gray-levels = <0 7 22 36>", REGISTER(gray[1]), 7 },
	{ GRAY_CHIP, "samsung,gray-levels = <0 7 22 36>", REGISTER(gray[2]), 22 },
};

static const struct setting protections[] = {
	/* 16.5 V is past the rating, though short of what destroys the chip. */
	{ GRAY_CHIP, "samsung,booster = <5>", REGISTER(booster), 5, "booster" },
	{ MONO_CHIP, VCI "samsung,booster = <6>", REGISTER(booster), 6, "booster", 2800 },
	/* A V0 of 11.6 V from a VOUT of 9.9 V and of 10 V; then one of 15.1 V. */
	{ GRAY_CHIP, "samsung,booster = <3>", REGISTER(booster), 3, "V0" },
	{ GRAY_CHIP, VCI, REGISTER(booster), 4, "V0", 2500 },
	{ GRAY_CHIP, "samsung,external-power = \"vout\"; samsung,regulator-ratio = <7>; "
		     "samsung,contrast = <63>", REGISTER(contrast), 63, "V0" },
	/* Where the board sets a voltage, the driver has nothing to warn of. */
	{ GRAY_CHIP, "samsung,external-reference; samsung,booster = <3>", REGISTER(booster), 3 },
	{ GRAY_CHIP, "samsung,external-power = \"vout\"; samsung,booster = <3>",
	  REGISTER(power), 3 },
	/* The duty divided by N is even. */
	{ GRAY_CHIP, "samsung,n-line-inversion = <16>", REGISTER(n_line), 16, "n-line-inversion" },
	{ MONO_CHIP, "samsung,n-line-inversion = <20>", REGISTER(n_line), 20, "n-line-inversion" },
};

static void check_setting(struct __test_metadata *_metadata, const struct setting *setting)
{
	struct sim_state state;
	struct display lcd;

	display_setup(_metadata, &lcd, setting->board, UNPLUGGED);
	display_edit(&lcd, setting->edits);
	if (setting->vci_mv)
		sim_supplies(lcd.sim, 3300, setting->vci_mv);

	ASSERT_OK(display_plug(&lcd)) TH_LOG("with %s", setting->edits);
	ASSERT_TRUE(eventually(display_state(&lcd).lit)) TH_LOG("with %s", setting->edits);

	state = sim_state(lcd.sim);
	EXPECT_EQ(setting->value, *(int *)((char *)&state + setting->offset))
		TH_LOG("%s with %s", setting->board, setting->edits);
	EXPECT_EQ(!!setting->warning, !!klog_count_warnings()) {
		TH_LOG("%s with %s", setting->board, setting->edits);
		klog_print();
	}

	if (setting->warning) {
		EXPECT_OK(klog_expect(setting->warning));
		/* The chip may object too: the owner of the board has been told. */
		sim_unplug(lcd.sim);
		sim_clear(lcd.sim);
	}
	EXPECT_OK(display_close(&lcd)) TH_LOG("%s with %s", setting->board, setting->edits);
}

FIXTURE(settings) {
};

FIXTURE_VARIANT(settings) {
	const struct setting *table;
	size_t count;
};

FIXTURE_VARIANT_ADD(settings, defaults) { defaults, ARRAY_SIZE(defaults) };
FIXTURE_VARIANT_ADD(settings, properties) { properties, ARRAY_SIZE(properties) };
FIXTURE_VARIANT_ADD(settings, protections) { protections, ARRAY_SIZE(protections) };

FIXTURE_SETUP(settings)
{
}

FIXTURE_TEARDOWN(settings)
{
}

TEST_F_TIMEOUT(settings, reach_the_chip, SWEEP_TIMEOUT_S)
{
	for (size_t i = 0; i < variant->count; i++)
		check_setting(_metadata, &variant->table[i]);
}

DISPLAY_FIXTURE(analog, UNPLUGGED);
ON_BOARD(analog, s6b0741_spi4);
ON_BOARD(analog, ks0741_spi4);
ON_BOARD(analog, s6b0759_spi3);

TEST_F(analog, spi_clock_is_capped)
{
	static const struct {
		int vdd_mv, asked_hz, lowest_hz, highest_hz;
	} clocks[] = {
		{ 3300, 1000000, 1000000, 1000000 },
		{ 3300, 50000000, 16000000, 16666666 },
		{ 2700, 50000000, 16000000, 16666666 },
		{ 2600, 50000000, 8000000, 8333333 },
	};
	struct display *lcd = &self->lcd;

	sim_set(lcd->sim, "vdd-supply = <&vdd>");
	for (size_t i = 0; i < ARRAY_SIZE(clocks); i++) {
		sim_supplies(lcd->sim, clocks[i].vdd_mv, 3300);
		sim_set(lcd->sim, "spi-max-frequency = <%d>", clocks[i].asked_hz);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(display_exercise(lcd));
		EXPECT_LE(clocks[i].lowest_hz, sim_state(lcd->sim).spi_hz);
		EXPECT_GE(clocks[i].highest_hz, sim_state(lcd->sim).spi_hz);
		ASSERT_OK(display_unplug(lcd));
	}
}

TEST_F(analog, spi_mode_3)
{
	display_edit(&self->lcd, "spi-cpol; spi-cpha");
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_OK(display_exercise(&self->lcd));
	EXPECT_EQ(3, sim_state(self->lcd.sim).spi_mode);
}

TEST_F(analog, contrast_past_the_booster_warns)
{
	sim_set(self->lcd.sim, "samsung,regulator-ratio = <7>");
	ASSERT_OK(display_plug(&self->lcd));
	ASSERT_EQ(0, klog_count_warnings());
	ASSERT_OK(display_restart_counts(&self->lcd));

	/* 14.4 V from 13.2 V */
	ASSERT_OK(display_set(&self->lcd, "contrast", "53"));
	EXPECT_EQ(53, display_state(&self->lcd).contrast);
	EXPECT_OK(klog_expect("V0"));
	sim_unplug(self->lcd.sim);
	sim_clear(self->lcd.sim);
}

TEST_HARNESS_MAIN
