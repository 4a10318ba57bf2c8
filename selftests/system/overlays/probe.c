// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: probe NODES
 *
 * In the guest: plugs each board. A line of NODES has the board, a title and the
 * property that the probe must refuse and name, if any, with "|" between them.
 */

#include <errno.h>
#include <string.h>

#include "lib/klog.h"
#include "lib/sim.h"
#include "lib/util.h"
#include "rows.h"

static int try_node(const char *board, char *refused)
{
	struct sim *sim = sim_open(board);
	bool bound;

	/* A display that is not the board's own child has had its first probe at boot. */
	klog_mark();
	bound = sim_plug(sim, 1) || sim_bind(sim);

	if (!*refused && !bound) {
		klog_print();
		return complain(-ENODEV, "no driver took the display");
	}
	if (*refused && bound)
		return complain(-EPROTO, "the driver took the display");

	return *refused ? klog_expect(refused) : 0;
}

int main(int argc, char **argv)
{
	return run_rows(argv[argc - 1], try_node);
}
