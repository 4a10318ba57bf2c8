// SPDX-License-Identifier: GPL-2.0
/* For the host: prints the board, the test and the rounds of each pair that pairing.h runs. */
#include "lib/pairing.h"

FIXTURE(probe) {
};

FIXTURE_VARIANT(probe) {
	const char *board;
};

FIXTURE_SETUP(probe)
{
	printf("# ran %s.%s.%d\n", strchr(variant->board, '_') + 1, _metadata->name,
	       sweep_rounds(8));
	fflush(stdout);
}

FIXTURE_TEARDOWN(probe)
{
}

ON_BOARD(probe, ks0066_16x2);
ON_BOARDS(probe, is_named(board, "s6a0071-4bit s6a0071-absent"));
BRIEFLY_ON_BOARDS(probe, is_named(board, "ks0066-16x2 ks0066-20x4"));

TEST_F(probe, a)
{
}

TEST_F(probe, b)
{
}

TEST_F(probe, c)
{
}

TEST_HARNESS_MAIN
