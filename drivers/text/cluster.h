/* SPDX-License-Identifier: GPL-2.0 */
#ifndef STNLCD_CLUSTER_H
#define STNLCD_CLUSTER_H

#include <linux/types.h>

/**
 * struct stnlcd_cluster - the code points so far of what a reader counts as one character
 * @first: the one that began it; zero if none has, or if it is a whole flag
 * @joining: the last one was a zero width joiner
 */
struct stnlcd_cluster {
	u32 first;
	bool joining;
};

/* Returns true if @code_point belongs to @cluster. If not, it begins the next. */
bool stnlcd_cluster_add(struct stnlcd_cluster *cluster, u32 code_point);

#endif
