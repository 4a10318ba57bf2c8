// SPDX-License-Identifier: GPL-2.0
/*
 * What the benchmark needs to count instructions: a counter that programs can
 * read, and GPIO lines that cost as little as a SoC's, with no simulator behind them.
 */
#include <linux/bitmap.h>
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/of.h>

#include <asm/sysreg.h>

#define EVENT_INSTRUCTIONS	0x08
#define FIRST_COUNTER		BIT(0)
#define CONTROL_ENABLE		BIT(0)
#define USER_READS_COUNTERS	BIT(3)

#define LINES			16

/* Older kernels give the setters no result. */
#define set_result	typeof(((struct gpio_chip *)NULL)->set(NULL, 0, 0))

static unsigned long levels;

static int bare_get(struct gpio_chip *gc, unsigned int line)
{
	return test_bit(line, &levels);
}

static set_result bare_set(struct gpio_chip *gc, unsigned int line, int value)
{
	__assign_bit(line, &levels, value);

	return (set_result)0;
}

static set_result bare_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	bitmap_replace(&levels, &levels, bits, mask, LINES);

	return (set_result)0;
}

static int bare_direction_output(struct gpio_chip *gc, unsigned int line, int value)
{
	bare_set(gc, line, value);

	return 0;
}

static int bare_get_direction(struct gpio_chip *gc, unsigned int line)
{
	return GPIO_LINE_DIRECTION_OUT;
}

static struct gpio_chip bare_lines = {
	.label = KBUILD_MODNAME,
	.owner = THIS_MODULE,
	.base = -1,
	.ngpio = LINES,
	.get = bare_get,
	.set = bare_set,
	.set_multiple = bare_set_multiple,
	.direction_output = bare_direction_output,
	.get_direction = bare_get_direction,
};

static int __init meter_init(void)
{
	/* The guest has one processor, and nothing else in it uses the counters. */
	write_sysreg(EVENT_INSTRUCTIONS, pmevtyper0_el0);
	write_sysreg(FIRST_COUNTER, pmcntenset_el0);
	write_sysreg(CONTROL_ENABLE, pmcr_el0);
	write_sysreg(USER_READS_COUNTERS, pmuserenr_el0);

	bare_lines.fwnode = of_fwnode_handle(of_find_node_by_path("/bare-lines"));

	return gpiochip_add_data(&bare_lines, NULL);
}
module_init(meter_init);

MODULE_DESCRIPTION("Instruction counts for the stnlcd benchmark");
MODULE_LICENSE("GPL");
