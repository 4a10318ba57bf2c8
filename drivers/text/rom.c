// SPDX-License-Identifier: GPL-2.0
/*
 * What the known character ROMs have beyond the ASCII that all share. Codes
 * whose shape is in doubt are left out, so that those characters are drawn.
 */

#include <linux/kernel.h>

#include "font.h"
#include "rom.h"

/* Characters at consecutive codes. Those that share a shape share a code. */
static const struct stnlcd_rom_run {
	enum stnlcd_rom rom;
	u8 code;
	const u16 *chars;
} stnlcd_rom_runs[] = {
	{ STNLCD_ROM_A00, 0x5c, L"¥" },
	{ STNLCD_ROM_A00, 0x7e, L"→←" },
	{ STNLCD_ROM_A00, 0xa1, L"｡｢｣､･ｦｧｨｩｪｫｬｭｮｯ" },
	{ STNLCD_ROM_A00, 0xa5, L"·" },
	{ STNLCD_ROM_A00, 0xb0, L"ｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿ" },
	{ STNLCD_ROM_A00, 0xc0, L"ﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏ" },
	{ STNLCD_ROM_A00, 0xd0, L"ﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝﾞﾟ" },
	{ STNLCD_ROM_A00, 0xdf, L"°αäβεµσρ" },
	{ STNLCD_ROM_A00, 0xe2, L"ß" },
	{ STNLCD_ROM_A00, 0xe8, L"√" },
	{ STNLCD_ROM_A00, 0xec, L"¢" },
	{ STNLCD_ROM_A00, 0xee, L"ñö" },
	{ STNLCD_ROM_A00, 0xf2, L"θ∞ΩüΣπ" },
	{ STNLCD_ROM_A00, 0xfa, L"千万円÷" },
	{ STNLCD_ROM_A00, 0xff, L"█" },

	{ STNLCD_ROM_A02, 0x10, L"▶◀" },
	{ STNLCD_ROM_A02, 0x14, L"⏫⏬●↵↑↓→←≤≥▲▼" },
	{ STNLCD_ROM_A02, 0x5c, L"\\" },
	{ STNLCD_ROM_A02, 0x7e, L"~⌂" },
	{ STNLCD_ROM_A02, 0x80, L"БДЖЗИЙЛПУЦЧШЩЪЫЭ" },
	{ STNLCD_ROM_A02, 0x90, L"α♪ГπΣσ♫τ⍾θΩδ∞♥ε∩" },
	{ STNLCD_ROM_A02, 0x99, L"Θ" },
	{ STNLCD_ROM_A02, 0xa0, L"⏸¡¢£¤¥¦§ƒ©ª«ЮЯ®" },
	{ STNLCD_ROM_A02, 0xb0, L"°±²³₧µ¶·ω¹" },
	{ STNLCD_ROM_A02, 0xbb, L"»¼½¾¿" },
	{ STNLCD_ROM_A02, 0xc0, L"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏ" },
	{ STNLCD_ROM_A02, 0xd0, L"ĐÑÒÓÔÕÖ×" },
	{ STNLCD_ROM_A02, 0xd9, L"ÙÚÛÜÝÞß" },
	{ STNLCD_ROM_A02, 0xe0, L"àáâãäåæçèéêëìíîï" },
	{ STNLCD_ROM_A02, 0xf0, L"ðñòóôõö÷" },
	{ STNLCD_ROM_A02, 0xf9, L"ùúûüýþÿ" },
};

int stnlcd_rom_code(enum stnlcd_rom rom, u16 ch)
{
	unsigned int i;

	if (stnlcd_char_in_every_rom(ch) || stnlcd_char_is_raw(ch))
		return ch & STNLCD_CHAR_RAW_CODE;

	for (i = 0; i < ARRAY_SIZE(stnlcd_rom_runs); i++) {
		const struct stnlcd_rom_run *run = &stnlcd_rom_runs[i];
		int index = run->rom == rom ? stnlcd_char_index(run->chars, ch) : -1;

		if (index >= 0)
			return run->code + index;
	}

	return -1;
}
