// SPDX-License-Identifier: GPL-2.0
/* Draws each workload on each wiring and on mainline's drivers, and prints the cost of a frame. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../lib/cost.h"
#include "../lib/kms.h"
#include "../lib/workload.h"
#include "meter_request.h"

#define FRAMES		16
#define MESSAGE_NS	10000
#define BYTE_NS		1000

#define TIMING(name, value)	"panel-timing/" name " = <" #value ">; "
#define GLASS(rows)		"panel-timing/hactive = <128>; " TIMING("vactive", rows)

#define ST7571	"compatible = \"sitronix,st7571\"; sitronix,grayscale; " GLASS(128)	\
		"width-mm = <40>; height-mm = <40>; "					\
		TIMING("clock-frequency", 0) TIMING("hsync-len", 0) TIMING("vsync-len", 0)	\
		TIMING("hfront-porch", 0) TIMING("hback-porch", 0)			\
		TIMING("vfront-porch", 0) TIMING("vback-porch", 0)
#define SSD130X	"compatible = \"solomon,ssd1306\"; solomon,width = <128>; solomon,height = <64>"

enum damage { EVERYTHING, ONE_BOX, BOX_PER_PAGE };

/* A peer sits on one of our boards. Only the SPI controller's counts matter then. */
struct contender {
	const char *name, *board, *edits;
	unsigned long meter;
};

static const struct contender gray[] = {
	{ "S6B0741, 4-wire", "s6b0741-spi4", "", METER_STNLCD },
	{ "S6B0741, 3-wire", "s6b0741-spi3", "", METER_STNLCD },
	{ "S6B0741, parallel", "s6b0741-8080", "", METER_STNLCD },
	{ "st7571", "s6b0741-spi4", ST7571, METER_ST7571 },
	{}
}, mono[] = {
	{ "S6B0759, 4-wire", "s6b0759-spi4", GLASS(64), METER_STNLCD },
	{ "S6B0759, 3-wire", "s6b0759-spi3", GLASS(64), METER_STNLCD },
	{ "S6B0759, parallel", "s6b0759-8080", GLASS(64), METER_STNLCD },
	{ "S6B0708, write-only", "s6b0708", "", METER_STNLCD },
	{ "ssd130x", "s6b0759-spi4", SSD130X, METER_SSD130X },
	{}
};

/* Sums over all frames */
struct result {
	long long bytes, messages, bus_ns, wire_ns, floor, instructions;
};

struct rig {
	const struct contender *contender;
	struct display lcd;
	struct kms kms;
	struct kms_buffer buffer;
	struct picture before, after;
};

static void must(int ret, const char *what)
{
	if (ret)
		errx(EXIT_FAILURE, "%s: %s", what, strerror(-ret));
}

static bool is_peer(const struct contender *contender)
{
	return contender->meter != METER_STNLCD;
}

static void set_up(struct rig *rig)
{
	struct display *lcd = &rig->lcd;

	must(display_open(lcd, rig->contender->board), rig->contender->board);
	display_edit(lcd, rig->contender->edits);
	if (!sim_plug(lcd->sim, 1))
		errx(EXIT_FAILURE, "%s does not probe", rig->contender->name);
	snprintf(lcd->sysfs, sizeof(lcd->sysfs), "%s", sim_sysfs(lcd->sim));
	display_find_nodes(lcd);
	if (!is_peer(rig->contender))
		must(display_attach(lcd), "attach");

	rig->buffer = (struct kms_buffer){};
	must(kms_open(&rig->kms, lcd->card), lcd->card);
	must(kms_buffer_create(&rig->kms, &rig->buffer) ?: kms_modeset(&rig->kms, &rig->buffer),
	     "mode");
	picture_init(&rig->after, rig->kms.mode.hdisplay, rig->kms.mode.vdisplay);
	lcd->panel.geometry.height = rig->after.height;
}

static void tear_down(struct rig *rig)
{
	kms_buffer_destroy(&rig->kms, &rig->buffer);
	kms_close(&rig->kms);
	sim_close(rig->lcd.sim);
}

/* The box around the pixels of rows @top up to @bottom whose level has changed */
static bool find_damage(const struct rig *rig, int top, int bottom, struct rect *box)
{
	const struct panel *panel = &rig->lcd.panel;
	int x1 = rig->after.width, x2 = 0, y1 = bottom, y2 = 0;

	for (int y = top; y < bottom; y++) {
		for (int x = 0; x < rig->after.width; x++) {
			if (cost_darkness(panel, &rig->before, x, y) ==
			    cost_darkness(panel, &rig->after, x, y))
				continue;
			x1 = x < x1 ? x : x1;
			x2 = x < x2 ? x2 : x + 1;
			y1 = y < y1 ? y : y1;
			y2 = y + 1;
		}
	}
	*box = (struct rect){ x1, y1, x2 - x1, y2 - y1 };
	return x2;
}

static void send_frame(struct rig *rig, enum damage damage)
{
	int step = damage == BOX_PER_PAGE ? 8 : rig->after.height, count = 0;
	struct rect clips[16];

	for (int top = 0; damage != EVERYTHING && top < rig->after.height; top += step)
		count += find_damage(rig, top, top + step, &clips[count]);

	kms_buffer_draw(&rig->buffer, &rig->after);
	sim_clear(rig->lcd.sim);
	if (count || damage == EVERYTHING)
		must(kms_dirty(&rig->kms, &rig->buffer, clips, count), "dirty");
	if (!is_peer(rig->contender))
		must(display_expect(&rig->lcd, &rig->after), "glass");
}

static long count_instructions(struct rig *rig, int meter)
{
	static struct meter_request request;
	long instructions;

	request.chip = cost_chip(&rig->lcd);
	request.width = rig->after.width;
	request.height = rig->after.height;
	memcpy(request.pixels, rig->after.pixels, sizeof(request.pixels));
	instructions = ioctl(meter, rig->contender->meter, &request);
	if (instructions < 0)
		err(EXIT_FAILURE, METER_FILE);
	return instructions;
}

static void add_traffic(struct rig *rig, struct result *result)
{
	struct sim_counters traffic = sim_counters(rig->lcd.sim);

	if (is_peer(rig->contender)) {
		/* Each message of st7571 starts with a control byte, which is not counted. */
		traffic.bytes = (traffic.bus_ns - traffic.messages * MESSAGE_NS) / BYTE_NS -
				(rig->contender->meter == METER_ST7571 ? traffic.messages : 0);
		result->bus_ns += traffic.bytes * BYTE_NS + traffic.messages * MESSAGE_NS;
	} else {
		result->bus_ns += cost_spent_ns(&rig->lcd);
	}
	result->bytes += traffic.bytes;
	result->messages += traffic.messages;
	result->wire_ns += traffic.last_ns - traffic.first_ns;
}

static struct result measure(const struct contender *contender, const struct workload *workload,
			     enum damage damage)
{
	int meter = open("/sys/kernel/debug/" METER_FILE, O_RDWR);
	struct result result = {};
	static struct rig rig;

	rig.contender = contender;
	set_up(&rig);
	workload->draw(&rig.after, 0);
	send_frame(&rig, EVERYTHING);
	count_instructions(&rig, meter);

	for (int frame = 1; frame <= FRAMES; frame++) {
		rig.before = rig.after;
		workload->draw(&rig.after, frame);
		send_frame(&rig, damage);
		add_traffic(&rig, &result);
		result.floor += cost_changed_bytes(&rig.lcd.panel, &rig.before, &rig.after);
		result.instructions += count_instructions(&rig, meter);
	}
	tear_down(&rig);
	close(meter);
	return result;
}

static double mean(long long sum)
{
	return (double)sum / FRAMES;
}

static void print_traffic(const struct result *result)
{
	printf(" %.0f | %.0f | %.0f |", mean(result->bytes), mean(result->messages),
	       mean(result->bus_ns) / 1000);
}

static void compare(const struct workload *workload, const struct contender *contenders)
{
	const struct contender *contender = contenders;
	struct result result, by_pages;

	for (; contender->name; contender++) {
		result = measure(contender, workload, EVERYTHING);
		if (contender == contenders)
			printf("| **%s** (%.0f) |", workload->name, mean(result.floor));
		else
			printf("| |");
		printf(" %s |", contender->name);
		print_traffic(&result);
		printf(" %.0f |\n", mean(result.instructions) / 1000);
	}

	contender--;
	result = measure(contender, workload, ONE_BOX);
	by_pages = measure(contender, workload, BOX_PER_PAGE);
	printf("| | %s, exact damage |", contender->name);
	print_traffic(by_pages.bus_ns < result.bus_ns ? &by_pages : &result);
	printf(" |\n");
}

static void print_table(const char *title, const struct contender *contenders)
{
	printf("\n### %s\n\n", title);
	puts("| Workload (floor) | Driver | Bytes | Messages | Bus, µs | Instructions, k |");
	puts("|---|---|--:|--:|--:|--:|");
	for (int i = 0; i < WORKLOADS; i++)
		compare(&workloads[i], contenders);
}

int main(void)
{
	const struct contender one_half = { "one half", "ks0108-64", "", METER_STNLCD };
	const struct workload *noise = &workloads[WORKLOADS - 1];
	double in_turn, in_sequence;

	print_table("128×128, four grays", gray);
	print_table("128×64, monochrome", mono);

	in_turn = mean(measure(&mono[3], noise, EVERYTHING).wire_ns) / 1000;
	in_sequence = 2 * mean(measure(&one_half, noise, EVERYTHING).wire_ns) / 1000;
	printf("\nBy the guest's clock, noise takes %.0f µs on the S6B0708:\n", in_turn);
	printf("%.2f of the %.0f µs of filling a single half twice.\n", in_turn / in_sequence,
	       in_sequence);
	return EXIT_SUCCESS;
}
