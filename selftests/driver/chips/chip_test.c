// SPDX-License-Identifier: GPL-2.0
/* What the shared code makes of a chip's description. chips/odd-chips.c has them. */
#include "lib/harness.h"

DISPLAY_FIXTURE(description, UNPLUGGED);
ON_BOARD(description, ks0108_64);

TEST_F(description, needs_no_start_line)
{
	struct display *lcd = &self->lcd;

	sim_set(lcd->sim, "compatible = \"stnlcd,no-start-line\"");
	ASSERT_OK(display_plug(lcd));
	ASSERT_OK(display_show_noise(lcd, &self->picture));

	for (int rows = 1; rows < 30; rows += 7) {
		picture_roll(&self->picture, rows);
		ASSERT_OK(display_show(lcd, &self->picture));
		EXPECT_EQ(0, sim_state(lcd->sim).start_line);
	}

	ASSERT_OK(display_restart_counts(lcd));
	ASSERT_OK(display_show(lcd, &self->picture));
	EXPECT_EQ(0, display_traffic(lcd).bytes);
}

TEST_F(description, that_cannot_be_served_fails_the_probe_with_a_reason)
{
	static const struct {
		const char *name, *edits, *reason;
	} chips[] = {
		{ "too-wide", "", "cannot serve 1 banks of 129x64x2 bits" },
		{ "too-tall", "", "cannot serve 1 banks of 64x136x1 bits" },
		{ "too-deep", "", "cannot serve 1 banks of 64x64x4 bits" },
		{ "half-a-page", "", "cannot serve 1 banks of 64x60x1 bits" },
		{ "empty", "", "cannot serve 1 banks of 0x0x0 bits" },
		{ "no-start-line", "panel-timing/hactive = <64>; panel-timing/vactive = <32>; "
				   "panel-timing/vback-porch = <8>", "the chip has no start line" },
	};
	struct display *lcd = &self->lcd;

	for (size_t i = 0; i < ARRAY_SIZE(chips); i++) {
		sim_set(lcd->sim, "compatible = \"stnlcd,%s\"", chips[i].name);
		display_edit(lcd, chips[i].edits);
		ASSERT_OK(klog_mark());
		EXPECT_FALSE(sim_plug(lcd->sim, 1));
		EXPECT_OK(klog_expect(chips[i].reason));
		EXPECT_EQ(0, sim_counters(lcd->sim).bytes);
		sim_unplug(lcd->sim);
	}
}

TEST_HARNESS_MAIN
