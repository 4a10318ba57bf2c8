/* SPDX-License-Identifier: GPL-2.0 */
/*
 * The cheapest update, by brute force. It shares nothing with the driver's
 * planner, and is plain C so that plan_test.c can use it too.
 */
#ifndef STNLCD_FRAME_SEARCH_H
#define STNLCD_FRAME_SEARCH_H

#define SEARCH_BANKS	3
#define SEARCH_ROWS	128
#define SEARCH_COLUMNS	192
#define SEARCH_NEVER	0x7fffffffU
#define SEARCH_UNKNOWN	(-1)

/* A RAM on its bus. The members mean what they do in drivers/frame/shadow.h. */
struct search_chip {
	int banks, columns, pages, bpp;
	bool split_column;
	unsigned int byte_ns, busy_ns, switch_ns, run_bytes, start_line_bytes;
};

/* Where a bank's counters stand, and what it took to get there. */
struct search_state {
	int page, column;
	bool in_commands;
	unsigned int ns;
};

/* Pixels hold their darkness. The picture has @rows rows, in columns @x1 up to @x2. */
struct search {
	struct search_chip chip;
	int start_line;
	struct search_state counters[SEARCH_BANKS];
	unsigned char ram[SEARCH_ROWS][SEARCH_COLUMNS];
	unsigned char picture[SEARCH_ROWS][SEARCH_COLUMNS];
	int x1, x2, rows;
	struct search_state states[SEARCH_ROWS / 8 * SEARCH_COLUMNS + 1];
	int count;
};

static inline bool search_is_dirty(const struct search *s, int line, int page, int x)
{
	int i, ring = s->chip.pages * 8;

	for (i = page * 8; i < page * 8 + 8 && x >= s->x1 && x < s->x2; i++) {
		int y = i < line ? i + ring - line : i - line;

		if (y < s->rows && s->picture[y][x] != s->ram[i][x])
			return true;
	}

	return false;
}

/* The time at which a run that is started from state @from can send its first byte. */
static inline unsigned int search_open_run(const struct search_chip *chip,
					   const struct search_state *from, int page, int column)
{
	unsigned int commands = from->page != page;

	if (from->column != column)
		commands += chip->split_column ? 2 : 1;

	return from->ns + (commands + chip->run_bytes) * chip->byte_ns +
	       (commands && !from->in_commands ? 2 : 1) * chip->switch_ns;
}

static inline unsigned int search_least(const struct search *s)
{
	unsigned int ns = SEARCH_NEVER;
	int i;

	for (i = 0; i < s->count; i++)
		if (s->states[i].ns < ns)
			ns = s->states[i].ns;

	return ns;
}

/*
 * Tries every way to write a bank in the order of its addresses: a run may begin
 * and end at any column, dirty or not. The states are all those between runs
 * that leave no dirty column behind. Gives up once they have all reached @limit.
 */
static inline unsigned int search_bank(struct search *s, int line, int bank, unsigned int limit)
{
	const struct search_chip *chip = &s->chip;
	unsigned int any_address = 3 * chip->byte_ns + chip->switch_ns;
	int page, column, i;

	s->count = 1;
	s->states[0] = s->counters[bank];
	s->states[0].in_commands = line != s->start_line;
	s->states[0].ns = 0;
	if (line != s->start_line)
		s->states[0].ns = chip->start_line_bytes * chip->byte_ns + chip->switch_ns;

	for (page = 0; page < chip->pages && search_least(s) < limit; page++) {
		unsigned int ns = SEARCH_NEVER;

		for (column = 0; column < chip->columns; column++) {
			int next = column + 1 < chip->columns ? column + 1 : SEARCH_UNKNOWN;

			for (i = 0; i < s->count; i++)
				if (search_open_run(chip, &s->states[i], page, column) < ns)
					ns = search_open_run(chip, &s->states[i], page, column);
			ns += chip->bpp * chip->byte_ns;

			if (search_is_dirty(s, line, page, bank * chip->columns + column))
				s->count = 0;
			/* Or else the cheapest state and a whole address do as well. */
			if (ns < search_least(s) + any_address)
				s->states[s->count++] = (struct search_state) { page, next, 0, ns };
		}
	}

	return search_least(s);
}

/* Banks take turns on the bus, and each waits for its own last byte. */
static inline unsigned int search_bus_time(const struct search_chip *chip,
					   const unsigned int *bank_ns)
{
	unsigned int sum = 0, slowest = 0;
	int bank;

	for (bank = 0; bank < chip->banks; bank++) {
		sum += bank_ns[bank];
		if (bank_ns[bank] / chip->byte_ns * chip->busy_ns > slowest)
			slowest = bank_ns[bank] / chip->byte_ns * chip->busy_ns;
	}

	return sum > slowest ? sum : slowest;
}

/* The least bus time at start line @line, or anything from @limit up if it is no less. */
static inline unsigned int search_line(struct search *s, int line, unsigned int limit)
{
	unsigned int bank_ns[SEARCH_BANKS];
	int bank;

	for (bank = 0; bank < s->chip.banks; bank++)
		bank_ns[bank] = search_bank(s, line, bank, limit);

	return search_bus_time(&s->chip, bank_ns);
}

/* The least bus time at any start line, given that one of them takes @ns. */
static inline unsigned int search_all_lines(struct search *s, unsigned int ns)
{
	int line;

	for (line = 0; line < s->chip.pages * 8; line++) {
		unsigned int other = search_line(s, line, ns);

		if (other < ns)
			ns = other;
	}

	return ns;
}

#endif
