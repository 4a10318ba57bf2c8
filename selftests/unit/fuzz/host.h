/* SPDX-License-Identifier: GPL-2.0 */
/* All that the pure parts of drivers/text need of the kernel's headers, for a host program. */
#ifndef SELFTESTS_FUZZ_HOST_H
#define SELFTESTS_FUZZ_HOST_H

#include <ctype.h>
#include <stdbool.h>
#include <stdint.h>
#include <string.h>
#include <uchar.h>

#define s8	int8_t
#define u8	uint8_t
#define u16	uint16_t
#define u32	uint32_t
#define u64	uint64_t
#define unicode_t	char32_t

#define U8_MAX		UINT8_MAX
#define U16_MAX		UINT16_MAX
#define BITS_PER_BYTE	8

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define DIV_ROUND_UP(n, d)	(((n) - 1) / (d) + 1)
#define round_up(n, d)		(DIV_ROUND_UP(n, d) * (d))
#define BIT(n)			(1UL << (n))
#define BIT_ULL(n)		(1ULL << (n))
#define GENMASK_ULL(high, low)	(~0ULL >> (63 - (high)) & ~0ULL << (low))
#define GENMASK			GENMASK_ULL
#define hweight64		__builtin_popcountll
#define hweight_long		__builtin_popcountl
#define __ffs			__builtin_ctzl
#define min_t(type, a, b)	min((type)(a), (type)(b))
#define clamp_t(type, n, low, high)	clamp((type)(n), (type)(low), (type)(high))

#define for_each_set_bit(bit, mask, size) \
	for ((bit) = next_bit(mask, 0); (bit) < (size); (bit) = next_bit(mask, (bit) + 1))

static inline unsigned int next_bit(const unsigned long *mask, unsigned int from)
{
	return *mask >> from ? from + __ffs(*mask >> from) : UINT8_MAX;
}

static inline unsigned int min(unsigned int a, unsigned int b)
{
	return a < b ? a : b;
}

static inline int clamp(int n, int low, int high)
{
	return n < low ? low : n > high ? high : n;
}

static inline void memset16(u16 *words, u16 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline int hex_to_bin(u8 digit)
{
	return isdigit(digit) ? digit - '0' : isxdigit(digit) ? tolower(digit) - 'a' + 10 : -1;
}

/* These two need a UTF-8 locale. */
static inline int utf8_to_utf32(const u8 *bytes, int len, unicode_t *code_point)
{
	int used = mbrtoc32(code_point, (const char *)bytes, len, &(mbstate_t){});

	return used < 0 || *code_point > 0x10ffff ? -1 : used;
}

static inline int utf32_to_utf8(unicode_t code_point, u8 *bytes, int len)
{
	return c32rtomb((char *)bytes, code_point, &(mbstate_t){});
}

#endif
