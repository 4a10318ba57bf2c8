// SPDX-License-Identifier: GPL-2.0
/* The controls in sysfs: which exist, what they do, what they refuse, what they outlast. */
#include "lib/harness.h"
#include "lib/system.h"

enum kind { EVERY, GRAPHIC, ANALOG, MONO, GRAYS, TEXT };

static const struct control {
	const char *name;
	enum kind kind;
	const char *initial;	/* NULL: not checked here */
	const char *good[3];
	const char *bad[10];
} controls[] = {
	{ "contrast", ANALOG, NULL, { "0", "63", "40" }, { "64", "-1", "4294967328" } },
	{ "invert", GRAPHIC, "0", { "0", "1" }, { "2", "-1", "10" } },
	{ "threshold", MONO, "128", { "1", "255", "77" }, { "0", "256", "-1", "384" } },
	{ "dither", GRAPHIC, "none", { "ordered", "none" }, { "order", "ordered2", "1" } },
	{ "gray_levels", GRAYS, "0 12 24 36", { "0 0 36 36", "1 2 3 4", "0 9 20 36" },
	  { "0 12 24", "0 12 24 36 36", "0 12 24 37", "-1 12 24 36", "0,12,24,36", "0 12 24 36x",
	    "0 12 24 292", "0 12 24 4294967332" } },
	{ "repair_interval_ms", EVERY, NULL, { "0", "86400000", "60000" },
	  { "-1", "4294967296" } },
	{ "repair", EVERY, NULL, {}, { "0", "2", "-1" } },
	{ "columns", TEXT, "24" },
	{ "rows", TEXT, "2" },
	{ "text", TEXT },
	{ "encoding", TEXT, "utf-8", { "rom", "utf-8" }, { "latin1", "0" } },
};

static const char * const never_good[] = {
	"\n", " ", "x", "1x", "1.5", "1 1", "99999999999999999999999", "\xff\xfe",
};

static bool applies(const struct display *lcd, const struct control *control)
{
	const struct chip *chip = lcd->panel.chip;
	const bool kinds[] = {
		[EVERY] = true,
		[GRAPHIC] = !chip->text,
		[ANALOG] = chip->analog,
		[MONO] = !chip->text && chip->levels == 2,
		[GRAYS] = chip->levels == 4,
		[TEXT] = chip->text,
	};

	return kinds[control->kind];
}

DISPLAY_FIXTURE(files, PLUGGED_SIM);
ON_BOARDS(files, board->typical || is_named(board, "s6b0759-8080"));

TEST_F(files, only_those_that_apply_exist)
{
	struct display *lcd = &self->lcd;

	for (const struct control *c = controls; c < controls + ARRAY_SIZE(controls); c++) {
		ASSERT_EQ(applies(lcd, c), file_exists("%s/%s", lcd->sysfs, c->name))
			TH_LOG("%s", c->name);
		if (applies(lcd, c) && c->initial)
			EXPECT_STREQ(c->initial, display_get_text(lcd, c->name));
		if (c->kind == TEXT)
			EXPECT_NE(0, display_set(lcd, c->name, "1"));
	}

	/* The library has switched self-repair off. */
	sim_unbind(lcd->sim);
	ASSERT_TRUE(sim_bind(lcd->sim));
	EXPECT_EQ(10000, display_get(lcd, "repair_interval_ms"));
}

TEST_F(files, good_values_read_back)
{
	struct display *lcd = &self->lcd;

	for (const struct control *c = controls; c < controls + ARRAY_SIZE(controls); c++) {
		for (size_t i = 0; applies(lcd, c) && i < ARRAY_SIZE(c->good) && c->good[i]; i++) {
			EXPECT_OK(display_set(lcd, c->name, i % 2 ? "%s\n" : "%s", c->good[i]))
				TH_LOG("%s = %s", c->name, c->good[i]);
			EXPECT_STREQ(c->good[i], display_get_text(lcd, c->name));
		}
	}
}

static int expect_refusal(struct display *lcd, const char *name, const char *value)
{
	const char *before = strdupa(display_get_text(lcd, name));
	int ret = file_write(value, "%s/%s", lcd->sysfs, name);

	if (ret == -EINVAL && !strcmp(before, display_get_text(lcd, name)))
		return 0;

	return complain(-EPROTO, "%s = \"%.40s\" gave %d and left \"%s\"",
			name, value, ret, display_get_text(lcd, name));
}

TEST_F(files, bad_values_change_nothing)
{
	struct display *lcd = &self->lcd;
	char page[4096] = {};

	memset(page, '1', sizeof(page) - 1);
	ASSERT_OK(display_exercise(lcd));
	ASSERT_OK(display_restart_counts(lcd));

	for (const struct control *c = controls; c < controls + ARRAY_SIZE(controls); c++) {
		if (!applies(lcd, c) || !c->bad[0])
			continue;

		for (size_t i = 0; c->bad[i]; i++)
			EXPECT_OK(expect_refusal(lcd, c->name, c->bad[i]));
		for (size_t i = 0; i < ARRAY_SIZE(never_good); i++)
			EXPECT_OK(expect_refusal(lcd, c->name, never_good[i]));
		EXPECT_OK(expect_refusal(lcd, c->name, page));
	}
	EXPECT_EQ(0, display_traffic(lcd).bytes);
}

DISPLAY_FIXTURE(effect, UNPLUGGED);
ON_BOARDS(effect, is_named(board, "s6b0741-spi3 s6b0759-spi4 s6b0708 uc1701x-spi4"));
BRIEFLY_ON_BOARDS(effect, is_graphic(board) && board->typical);

TEST_F(effect, invert_on_either_glass)
{
	struct display *lcd = &self->lcd;

	for (int negative = 0; negative <= 1; negative++) {
		lcd->panel.geometry.negative = negative;
		display_set_geometry(lcd, &lcd->panel.geometry);
		ASSERT_OK(display_plug(lcd));
		ASSERT_OK(display_show_noise(lcd, &self->picture));

		for (int invert = 1; invert >= 0; invert--) {
			lcd->panel.invert = invert;
			ASSERT_OK(display_set(lcd, "invert", "%d", invert));
			ASSERT_OK(display_expect(lcd, &self->picture));
			ASSERT_OK(display_show_noise(lcd, &self->picture));
		}
		EXPECT_EQ(0, sim_counters(lcd->sim).blinks);
		ASSERT_OK(display_unplug(lcd));
	}
}

/* Moves every control that the chip has off its default. */
static int change_controls(struct display *lcd)
{
	struct panel *panel = &lcd->panel;
	int ret = panel->chip->analog ? display_set(lcd, "contrast", "17") : 0;

	panel->invert = true;
	ret = ret ?: display_set(lcd, "invert", "1");

	if (panel->chip->levels == 2) {
		panel->threshold = 43;
		return ret ?: display_set(lcd, "threshold", "43");
	}

	/* Shares of 36 that come out whole in 255 */
	panel->shade[1] = UNDRIVEN;
	panel->shade[2] = 170;

	return ret ?: display_set(lcd, "gray_levels", "0 0 12 36");
}

static int expect_controls(struct display *lcd, const struct picture *picture)
{
	int ret = display_expect(lcd, picture);

	if (!ret && lcd->panel.chip->analog && sim_state(lcd->sim).contrast != 17)
		return complain(-EPROTO, "the contrast is %d", sim_state(lcd->sim).contrast);

	return ret;
}

TEST_F(effect, controls_outlast_blanking_suspend_and_repair)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_show_noise(lcd, &self->picture));
	ASSERT_OK(change_controls(lcd));
	ASSERT_OK(expect_controls(lcd, &self->picture));
	EXPECT_EQ(0, sim_counters(lcd->sim).blinks);

	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	ASSERT_OK(fbdev_blank(&self->fb, true));
	ASSERT_OK(fbdev_blank(&self->fb, false));
	ASSERT_OK(expect_controls(lcd, &self->picture));

	ASSERT_OK(system_suspend());
	ASSERT_OK(expect_controls(lcd, &self->picture));

	sim_reset_chip(lcd->sim);
	ASSERT_OK(display_set(lcd, "repair", "1"));
	ASSERT_OK(expect_controls(lcd, &self->picture));
}

TEST_F(effect, controls_set_while_blanked_wait)
{
	struct display *lcd = &self->lcd;

	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_show_noise(lcd, &self->picture));
	ASSERT_OK(fbdev_open(&self->fb, lcd->fb));
	ASSERT_OK(fbdev_blank(&self->fb, true));
	ASSERT_OK(display_restart_counts(lcd));

	ASSERT_OK(change_controls(lcd));
	EXPECT_EQ(0, display_traffic(lcd).bytes);
	ASSERT_OK(fbdev_blank(&self->fb, false));
	ASSERT_OK(expect_controls(lcd, &self->picture));
}

DISPLAY_FIXTURE(sweep, PLUGGED_SIM);
ON_BOARD(sweep, s6b0741_spi3);

TEST_F(sweep, contrast)
{
	for (int contrast = 0; contrast <= 63; contrast++) {
		ASSERT_OK(display_set(&self->lcd, "contrast", "%d", contrast));
		ASSERT_EQ(contrast, display_state(&self->lcd).contrast);
	}
	EXPECT_EQ(0, sim_counters(self->lcd.sim).blinks);
}

TEST_F(sweep, gray_levels)
{
	for (int level = 0; level <= 36; level++) {
		const int wanted[4] = { level / 4, level / 2, level, 36 };
		struct sim_state state;

		ASSERT_OK(display_set(&self->lcd, "gray_levels", "%d %d %d %d",
				      wanted[0], wanted[1], wanted[2], wanted[3]));
		state = display_state(&self->lcd);
		ASSERT_OK(memcmp(wanted, state.gray, sizeof(wanted))) TH_LOG("level %d", level);
	}
}

TEST_HARNESS_MAIN
