# SPDX-License-Identifier: GPL-2.0
# Prints the glass: in colour if the terminal has the columns, else in braille dots.

function print_blocks(    x, y) {
	for (y = -1; y <= height; y += 2) {
		for (x = -1; x <= width; x++)
			printf "\033[38;2;%s;48;2;%sm▀", tint(at(x, y), ";"), tint(at(x, y + 1), ";")
		print "\033[0m"
	}
}

# A dot is a light pixel; the two grays are patterns.
function dot(x, y) {
	if (x >= width || y >= height)
		return 0
	return at(x, y) > (x % 2 != y % 2 ? 127 : x % 2 ? 212 : 42)
}

function print_braille(    x, y, bits) {
	for (y = 0; y < height; y += 4) {
		for (x = 0; x < width; x += 2) {
			bits = dot(x, y) + 2 * dot(x, y + 1) + 4 * dot(x, y + 2) + \
			       8 * dot(x + 1, y) + 16 * dot(x + 1, y + 1) + 32 * dot(x + 1, y + 2)
			# U+2800 and up, as the bytes of UTF-8
			printf "\342%c%c", 160 + dot(x, y + 3) + 2 * dot(x + 1, y + 3), 128 + bits
		}
		print ""
	}
}

END {
	if (columns >= width + 2)
		print_blocks()
	else
		print_braille()
}
