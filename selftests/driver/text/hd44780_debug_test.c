// SPDX-License-Identifier: GPL-2.0
/*
 * ROM mode against the kernel's hd44780 driver, each on a chip of its own. Only
 * the debug kernel has the source to build that driver from.
 */
#include <fcntl.h>

#include "lib/harness.h"
#include "lib/text.h"

/* The kernel's driver spins through its waits, which is dear in an emulator. */
#define PROGRAMS	8

FIXTURE(rom_mode) {
	struct display ours;
	struct sim *theirs;
	int our_fd, their_fd;
};

FIXTURE_VARIANT(rom_mode) {
	int columns, rows;
};

FIXTURE_VARIANT_ADD(rom_mode, 16x2) { 16, 2 };
FIXTURE_VARIANT_ADD(rom_mode, 20x4) { 20, 4 };

static void set_size(struct sim *sim, int columns, int rows)
{
	sim_set(sim, "display-width-chars = <%d>", columns);
	sim_set(sim, "display-height-chars = <%d>", rows);
}

FIXTURE_SETUP(rom_mode)
{
	display_setup(_metadata, &self->ours, "ks0066-16x2", UNPLUGGED);
	set_size(self->ours.sim, variant->columns, variant->rows);
	ASSERT_OK(display_plug(&self->ours));
	ASSERT_OK(display_set(&self->ours, "encoding", "rom"));
	self->our_fd = open(self->ours.text, O_WRONLY);

	ASSERT_OK(system("modprobe hd44780"));
	self->theirs = sim_open("ks0066-40x2");
	set_size(self->theirs, variant->columns, variant->rows);
	sim_set(self->theirs, "compatible = \"hit,hd44780\"");
	/* Its waits are too short for the simulated chip, which has the slowest oscillator. */
	sim_slow_bus(self->theirs, 5000);
	ASSERT_TRUE(sim_plug(self->theirs, 0));
	/* The first open clears the display. */
	self->their_fd = open("/dev/lcd", O_WRONLY);
	usleep(5000);
}

FIXTURE_TEARDOWN(rom_mode)
{
	close(self->our_fd);
	close(self->their_fd);
	sim_close(self->theirs);
	display_teardown(_metadata, &self->ours);
}

/*
 * One command. It never steps back from the end of a row, nor writes there after
 * a goto: that is where the kernel's driver loses track of the chip's address.
 */
static void put_command(FILE *out, int columns, int rows)
{
	static const char * const words[] = {
		"\n", "\r", "\r\n", "\t", "\033[H", LCD "k", LCD "L", LCD "R",
		"\rabc\b", "\rabc" LCD "l", "\r" LCD "r", "\xc3\xbd\xc4", "21\xdf", "\x7e\x7f\x5c",
	};

	switch (random_below(5)) {
	case 0:
		fprintf(out, LCD "x%dy%d;", random_below(columns), random_below(rows));
		break;
	case 1:
		for (int count = random_below(columns + 4); count; count--)
			fputc(random_below(4) ? random_between(' ', 0xff) : random_below(8), out);
		break;
	default:
		fputs(words[random_below(ARRAY_SIZE(words))], out);
	}
}

TEST_F(rom_mode, same_codes_in_the_same_cells)
{
	for (int program = 0; program < PROGRAMS; program++) {
		char bytes[4096];
		FILE *out = fmemopen(bytes, sizeof(bytes), "w");
		long len;

		/* The kernel's wait after a clear can be less than the chip needs. */
		dprintf(self->our_fd, program % 2 ? "\f" : "\033[2J");
		dprintf(self->their_fd, program % 2 ? "\f" : "\033[2J");
		usleep(5000);

		for (int slot = 0; slot < GLYPH_SLOTS; slot++)
			if (!program || slot == program % GLYPH_SLOTS)
				fprintf(out, LCD "G%d%08x%08x;", slot, random_u32(), random_u32());
		for (int i = 0; i < 20; i++)
			put_command(out, variant->columns, variant->rows);
		len = ftell(out);
		fclose(out);

		ASSERT_EQ(len, write(self->our_fd, bytes, len));
		ASSERT_EQ(len, write(self->their_fd, bytes, len));
		display_sync(&self->ours);
		ASSERT_OK(memcmp(sim_cells(self->ours.sim), sim_cells(self->theirs),
				 sizeof(struct sim_cells)))
			TH_LOG("in program %d", program);
	}
}

TEST_HARNESS_MAIN
