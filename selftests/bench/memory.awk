# SPDX-License-Identifier: GPL-2.0
# Given /proc/allocinfo from before and after a bind: what the driver holds, and
# what the kernel's frameworks add for it, in bytes. The framebuffer is left out.
# devres.c, drm_drv.c and regmap.c allocate the structures that the driver asks for.

NR == FNR { before[$3] += $1; next }
{ after[$3] += $1; line[$3] = $0 }

END {
	for (site in after) {
		bytes = after[site] - before[site]
		if (bytes <= 0 || site ~ /mm\/shmem|mm\/vmalloc|fb_defio/)
			continue
		if (line[site] ~ /\[(stnlcd|s6[ab]0)|devres\.c|drm_drv\.c|regmap\.c/)
			own += bytes
		else
			added += bytes
	}
	printf "| %s | %d | %d |\n", board, own, added
}
