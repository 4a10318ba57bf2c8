# SPDX-License-Identifier: GPL-2.0
# Prints the glass as a plain PPM: enlarged, with lines between its pixels, in a bezel.

function shade(px, py,    x, y) {
	x = int(px / zoom) - border
	y = int(py / zoom) - border
	if (x < -margin || y < -margin || x >= width + margin || y >= height + margin)
		return "36 38 42"
	if (!((x, y) in glass))
		return tint(275, " ")
	if (px % zoom == zoom - 1 || py % zoom == zoom - 1)
		return tint(50 + at(x, y) * 225 / 255, " ")
	return tint(at(x, y), " ")
}

END {
	zoom = cells ? 5 : 3
	margin = 3
	border = 6
	print "P3", zoom * (width + 2 * border), zoom * (height + 2 * border), 255
	for (py = 0; py < zoom * (height + 2 * border); py++)
		for (px = 0; px < zoom * (width + 2 * border); px++)
			print shade(px, py)
}
