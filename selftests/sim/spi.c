// SPDX-License-Identifier: GPL-2.0
/* The board's SPI controller. */

#include <linux/delay.h>
#include <linux/math64.h>
#include <linux/mm.h>
#include <linux/of.h>
#include <linux/sched/task_stack.h>
#include <linux/spi/spi.h>

#include "board.h"

#define CHIP_SELECTS	3
#define MAX_HZ		100000000
#define MESSAGE_COST_NS	25000

static struct sim_board *board_of(struct spi_controller *host)
{
	return spi_controller_get_devdata(host);
}

void sim_spi_check_clock(struct sim_board *board, u32 hz)
{
	u32 limit = board->chip.model->max_spi_hz(&board->chip);

	board->spi_hz = hz;
	if (hz > limit)
		sim_violation(&board->chip, "clock", "%u Hz is over %u", hz, limit);
}

void sim_spi_select(struct sim_board *board, bool selected)
{
	if (selected == board->spi_selected)
		return;

	board->spi_selected = selected;
	sim_log(&board->chip, 'S', !selected);
	if (!selected)
		board->chip.model->deselect(&board->chip);
}

static void host_set_cs(struct spi_device *spi, bool high)
{
	struct sim_board *board = board_of(spi->controller);
	unsigned long flags;

	if (spi_get_chipselect(spi, 0) != board->wiring.spi_select)
		return;

	sim_lock(board, flags);
	if (!high) {
		sim_count(&board->chip, SIM_MESSAGES);
		board->chip.record.count[SIM_BUS_NS] += MESSAGE_COST_NS;
	}
	sim_spi_select(board, !high);
	sim_unlock(board, flags);
}

static void deliver(struct sim_board *board, struct spi_device *spi,
		    const struct spi_transfer *transfer, unsigned int length)
{
	struct sim_chip *chip = &board->chip;
	const u8 *bytes = transfer->tx_buf;
	unsigned int i;

	sim_spi_check_clock(board, transfer->speed_hz);
	board->spi_mode = spi->mode & SPI_MODE_X_MASK;
	if (board->spi_mode != SPI_MODE_0 && board->spi_mode != SPI_MODE_3)
		sim_violation(chip, "clock", "mode %u moves data on the rising edge",
			      board->spi_mode);
	if (!virt_addr_valid(bytes) || object_is_on_stack(bytes))
		sim_violation(chip, "buffer", "the buffer is not safe for DMA");

	chip->record.count[SIM_BUS_NS] += div_u64(8ULL * NSEC_PER_SEC * length, transfer->speed_hz);
	for (i = 0; i < length && !board->wiring.no_chip; i++)
		sim_chip_write(chip, BIT(0), board->pins.levels & SIM_WIRE_RS, bytes[i]);
}

static size_t host_max_message_size(struct spi_device *spi)
{
	return board_of(spi->controller)->quirks.max_spi_message ?: SIZE_MAX;
}

static int host_transfer_one(struct spi_controller *host, struct spi_device *spi,
			     struct spi_transfer *transfer)
{
	struct sim_board *board = board_of(host);
	struct sim_faults *faults = &board->faults;
	unsigned int length = transfer->len;
	unsigned long flags;
	int ret = 0;

	if (!transfer->tx_buf || transfer->rx_buf)
		return -EINVAL;
	if (READ_ONCE(faults->slow_ns))
		fsleep(DIV_ROUND_UP_ULL((u64)length * READ_ONCE(faults->slow_ns), NSEC_PER_USEC));

	sim_lock(board, flags);
	sim_count(&board->chip, SIM_TRANSFERS);
	if (host->cur_msg->frame_length > host_max_message_size(spi)) {
		sim_violation(&board->chip, "buffer", "a message of %u bytes is too long",
			      host->cur_msg->frame_length);
		length = 0;
		ret = -EMSGSIZE;
	} else if (sim_fault_is_due(&faults->fail_in) || faults->dead) {
		sim_count(&board->chip, SIM_FAULTS);
		length = faults->dead ? 0 : faults->fail_bytes % length;
		ret = -EIO;
	}
	if (board->spi_selected)
		deliver(board, spi, transfer, length);
	sim_unlock(board, flags);
	return ret;
}

int sim_add_spi(struct sim_board *board)
{
	struct device_node *node = of_get_child_by_name(board->dev->of_node, "spi");
	struct spi_controller *host;

	/* The board's node holds its children. */
	of_node_put(node);
	if (!of_device_is_available(node))
		return 0;

	host = devm_spi_alloc_host(board->dev, 0);
	if (!host)
		return -ENOMEM;

	spi_controller_set_devdata(host, board);
	device_set_node(&host->dev, of_fwnode_handle(node));
	host->num_chipselect = CHIP_SELECTS;
	host->mode_bits = SPI_CPOL | SPI_CPHA;
	host->bits_per_word_mask = SPI_BPW_MASK(8);
	host->max_speed_hz = MAX_HZ;
	host->max_message_size = host_max_message_size;
	host->set_cs = host_set_cs;
	host->transfer_one = host_transfer_one;
	return devm_spi_register_controller(board->dev, host);
}
