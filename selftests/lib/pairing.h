/* SPDX-License-Identifier: GPL-2.0 */
/*
 * Pairs the tests of a fixture with the boards that it wants, and runs them.
 * BOARDS in the environment says how many of the pairs:
 *
 *   each	(default) every test on the boards of ON_BOARDS(), and one test in
 *		turn, with its sweeps cut short, on those of BRIEFLY_ON_BOARDS()
 *   spread	only the boards of ON_BOARDS(), and just enough pairs that each
 *		test and each of those boards is in one; repeated rounds are fewer
 *   sample	the same, but each test on just one of them
 *   all	every pair, in full; also what the options -v and -r choose from
 *
 * TURN says whose turn is first. This is a header as the harness is one, with no library to link.
 */
#ifndef SELFTESTS_PAIRING_H
#define SELFTESTS_PAIRING_H

#include "kselftest_harness.h"

#include "board.h"
#include "sweep.h"
#include "util.h"

enum depth {
	NOT_AT_ALL,
	BRIEFLY,
	IN_FULL,
};

/* The harness gives a test its variant as a pointer to the first member. */
struct board_variant {
	const char *board;	/* with "_" for "-", as in the names of tests */
	enum depth depth;
	struct __fixture_variant_metadata metadata;
};

struct board_wish {
	struct __fixture_metadata *fixture;
	bool (*wants)(const struct board *board);
	enum depth depth;
};

static struct board_wish board_wishes[64];
static size_t board_wish_count;

static inline void wish_boards(struct board_wish wish)
{
	if (board_wish_count == ARRAY_SIZE(board_wishes))
		ksft_exit_fail_msg("too many wishes for boards\n");
	board_wishes[board_wish_count++] = wish;
}

#define WISH_BOARDS(fixture, id, depth, condition)				\
	static bool wants_##id(const struct board *board)			\
	{									\
		return condition;						\
	}									\
	static void __attribute__((constructor)) wish_##id(void)		\
	{									\
		wish_boards((struct board_wish){				\
			&_##fixture##_fixture_object, wants_##id, depth });	\
	}									\
	static bool wants_##id(const struct board *board)

#define WISH_ON_LINE(fixture, line, ...)	WISH_BOARDS(fixture, line, __VA_ARGS__)

/* These add up. @condition looks at "board". */
#define ON_BOARDS(fixture, condition) \
	WISH_ON_LINE(fixture, __LINE__, IN_FULL, is_ordinary(board) && (condition))
#define BRIEFLY_ON_BOARDS(fixture, condition) \
	WISH_ON_LINE(fixture, __LINE__, BRIEFLY, is_ordinary(board) && (condition))
/* For tests that are written for one board. Only this takes a board that is not ordinary. */
#define ON_BOARD(fixture, name) \
	WISH_ON_LINE(fixture, __LINE__, IN_FULL, is_named(board, #name))

static bool wishes_boards(const struct __fixture_metadata *fixture)
{
	for (size_t i = 0; i < board_wish_count; i++) {
		if (board_wishes[i].fixture == fixture)
			return true;
	}

	return false;
}

static enum depth wished_depth(const struct __fixture_metadata *fixture, const struct board *board)
{
	enum depth depth = NOT_AT_ALL;

	for (size_t i = 0; i < board_wish_count; i++) {
		const struct board_wish *wish = &board_wishes[i];

		if (wish->fixture == fixture && wish->depth > depth && wish->wants(board))
			depth = wish->depth;
	}

	return depth;
}

static void add_board(struct __fixture_metadata *fixture, const struct board *board,
		      enum depth depth)
{
	struct board_variant *variant = malloc(sizeof(*variant));
	char *name = strdup(board->name);

	for (char *dash = name; (dash = strchr(dash, '-'));)
		*dash = '_';
	*variant = (struct board_variant){ name, depth, { .name = name, .data = variant } };
	__register_fixture_variant(fixture, &variant->metadata);
}

static void add_boards(struct __fixture_metadata *fixture)
{
	bool in_full = false;

	for (const struct board *board = board_table; board->name; board++) {
		enum depth depth = wished_depth(fixture, board);

		if (depth != NOT_AT_ALL)
			add_board(fixture, board, depth);
		in_full |= depth == IN_FULL;
	}
	if (!in_full)
		ksft_exit_fail_msg("no board gets all the tests of %s\n", fixture->name);
}

enum coverage {
	SAMPLE_OF_BOARDS,
	SPREAD_OF_BOARDS,
	EACH_BOARD,
	ALL_PAIRS,
};

static enum coverage chosen_coverage(int argc, char **argv)
{
	static const char * const names[] = { "sample", "spread", "each", "all" };
	const char *boards = getenv("BOARDS");

	for (int i = 1; i < argc; i++) {
		if (!strncmp(argv[i], "-v", 2) || !strncmp(argv[i], "-r", 2))
			return ALL_PAIRS;
	}
	if (!boards || !boards[0])
		return EACH_BOARD;
	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		if (!strcmp(boards, names[i]))
			return i;
	}

	ksft_exit_fail_msg("BOARDS is sample, spread, each or all, not '%s'\n", boards);
}

struct pair {
	struct __fixture_metadata *fixture;
	struct __fixture_variant_metadata *variant;
	struct __test_metadata *test;
	bool brief;
};

static struct pair *pairs;
static size_t pair_count;

static enum depth depth_of(const struct pair *pair, enum coverage coverage)
{
	const struct board_variant *variant = pair->variant->data;

	return coverage == ALL_PAIRS ? IN_FULL : variant->depth;
}

/* A place among @count tests, or among the @count boards of the same depth */
struct place {
	unsigned int index, count;
};

/*
 * A parallel bus costs several times as much to simulate, and its boards differ little. So
 * they sit out every other round of the tests, unless one test is all that a fixture has.
 */
static bool sits_out(const struct board_variant *variant, unsigned int turn, unsigned int tests)
{
	return is_parallel(board_find(variant->board)) && tests > 1 && turn / tests % 2;
}

static bool is_chosen(const struct pair *pair, enum coverage coverage, struct place test,
		      struct place board)
{
	unsigned int turn = strtoul(getenv("TURN") ?: "0", NULL, 0);
	unsigned int fewer = test.count < board.count ? test.count : board.count;

	if (pair->brief)
		return coverage == EACH_BOARD && test.index == (board.index + turn) % test.count &&
		       !sits_out(pair->variant->data, board.index + turn, test.count);
	if (coverage == SPREAD_OF_BOARDS)
		return test.index % fewer == (board.index + turn) % fewer;
	/* Spaced evenly over the table, the boards differ in their chips. */
	if (coverage == SAMPLE_OF_BOARDS)
		return board.index == (test.index * board.count / test.count + turn) % board.count;

	return true;
}

static void add_pairs(struct __fixture_metadata *fixture, enum coverage coverage,
		      int argc, char **argv)
{
	static struct __fixture_variant_metadata no_variant = { .name = "" };
	struct __fixture_variant_metadata *first = fixture->variant ?: &no_variant;
	struct place test = {}, boards[IN_FULL + 1] = {};
	struct pair pair = { fixture };

	/* A fixture with variants of its own, or none, has no boards to choose among. */
	if (!wishes_boards(fixture))
		coverage = ALL_PAIRS;

	for (pair.test = fixture->tests; pair.test; pair.test = pair.test->next)
		test.count++;
	for (pair.variant = first; pair.variant; pair.variant = pair.variant->next)
		boards[depth_of(&pair, coverage)].count++;

	for (pair.variant = first; pair.variant; pair.variant = pair.variant->next) {
		enum depth depth = depth_of(&pair, coverage);

		pair.brief = depth == BRIEFLY;
		test.index = 0;
		for (pair.test = fixture->tests; pair.test; pair.test = pair.test->next) {
			if (is_chosen(&pair, coverage, test, boards[depth]) &&
			    test_enabled(argc, argv, fixture, pair.variant, pair.test)) {
				pairs = reallocarray(pairs, pair_count + 1, sizeof(pair));
				pairs[pair_count++] = pair;
			}
			test.index++;
		}
		boards[depth].index++;
	}
}

static int run_pairs(enum coverage coverage)
{
	static const enum sweep_effort efforts[] = {
		[SAMPLE_OF_BOARDS] = SWEEP_SHORT,
		[SPREAD_OF_BOARDS] = SWEEP_SHORT,
		[EACH_BOARD] = SWEEP_USUAL,
		[ALL_PAIRS] = SWEEP_THOROUGH,
	};
	struct __test_results *results = mmap(NULL, sizeof(*results), PROT_READ | PROT_WRITE,
					      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
	bool passed = pair_count;

	ksft_print_header();
	ksft_set_plan(pair_count);
	for (struct pair *pair = pairs; pair < pairs + pair_count; pair++) {
		sweep_effort = pair->brief ? SWEEP_BRIEF : efforts[coverage];
		pair->test->results = results;
		__run_test(pair->fixture, pair->variant, pair->test);
		passed &= __test_passed(pair->test);
	}
	ksft_print_cnts();

	return passed ? KSFT_PASS : KSFT_FAIL;
}

static int pair_and_run(int argc, char **argv)
{
	enum coverage coverage = chosen_coverage(argc, argv);
	struct __fixture_metadata *fixture;
	int ret;

	for (fixture = __fixture_list; fixture; fixture = fixture->next) {
		if (wishes_boards(fixture))
			add_boards(fixture);
	}

	ret = test_harness_argv_check(argc, argv);
	if (ret != KSFT_PASS)
		return ret;

	for (fixture = __fixture_list; fixture; fixture = fixture->next)
		add_pairs(fixture, coverage, argc, argv);

	return run_pairs(coverage);
}

/* The harness's own loop goes unused. */
#undef TEST_HARNESS_MAIN
#define TEST_HARNESS_MAIN				\
	int main(int argc, char **argv)			\
	{						\
		(void)test_harness_run;			\
		exit(pair_and_run(argc, argv));		\
	}

#endif
