# SPDX-License-Identifier: GPL-2.0
# Reads a plain PGM into width, height and glass[x, y], for the program that
# follows. With cells=1 it parts the 5x8 cells by gaps, where glass[] is unset.

{
	for (i = 1; i <= NF; i++)
		word[words++] = $i
}

END {
	for (i = 0; i < word[1] * word[2]; i++) {
		x = i % word[1]
		y = int(i / word[1])
		x += cells * int(x / 5)
		y += cells * int(y / 8)
		glass[x, y] = word[4 + i]
	}
	width = x + 1
	height = y + 1
}

# The colour of yellow-green STN glass, from driven (0) to clear (255).
function tint(value, separator,    part) {
	part = value / 255
	return int(24 + 160 * part) separator int(40 + 164 * part) separator int(40 + 68 * part)
}

function at(x, y) {
	return (x, y) in glass ? glass[x, y] : 255
}
