# SPDX-License-Identifier: GPL-2.0
# Turns the output of "dtc -O dts" into one "node property value" line for each
# property and for each GPIO of a list, with decimal numbers and with names for
# phandles. Nodes that a parameter may rename lose their unit address, and the
# path of the display is its "at".

function decimal(text,    value, i) {
	if (text !~ /^0x/)
		return text
	for (i = 3; i <= length(text); i++)
		value = 16 * value + index("0123456789abcdef", substr(text, i, 1)) - 1
	return value
}

function show(node, property, value,    cells, count, i, text) {
	count = split(value, cells, /[<> ]+/)
	for (i = 1; i <= count; i++) {
		if (cells[i] == "")
			continue
		if (i == 2 && property ~ /^(backlight|pwms)$|-supply$/ || property == "pinctrl-0" ||
		    property ~ /^(.*-)?gpios$/ && i % 3 == 2)
			cells[i] = "&" named[cells[i]]
		text = text " " decimal(cells[i])
		if (property ~ /^(.*-)?gpios$/ && i % 3 == 1) {
			print node, property "[" (i - 4) / 3 "]" text
			text = ""
		}
	}
	if (text != "" || value == "")
		print node, property text
}

/\{$/ {
	name[++depth] = $1
	if ($1 !~ /^spidev/)
		sub(/@.*/, "", name[depth])
	else if (name[depth - 1] == "other-spi")
		name[depth] = "other-" $1
	path[depth] = depth == 1 ? "" : path[depth - 1] "/" $1
	if (name[depth] == "display")
		print "display at", path[depth]
	next
}

/^\t*\};/ { depth--; next }

depth && NF && name[depth] != "__symbols__" {
	sub(/;$/, "")
	if ($1 == "phandle") {
		gsub(/[<>]/, "", $3)
		named[$3] = name[depth]
		next
	}
	nodes[++lines] = name[depth]
	properties[lines] = $1
	values[lines] = NF > 1 ? substr($0, index($0, "=") + 2) : ""
}

END {
	for (line = 1; line <= lines; line++)
		show(nodes[line], properties[line], values[line])
}
