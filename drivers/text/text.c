// SPDX-License-Identifier: GPL-2.0
/*
 * A character display: its probe, its size, its backlight, and the
 * hand-over from the writers to the worker.
 */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/module.h>

#include "../dt/property.h"
#include "text.h"
#include "tiles.h"

#define STNLCD_DEFAULT_COLUMNS	24
#define STNLCD_DEFAULT_ROWS	2
#define STNLCD_REFRESH_HZ	70
#define STNLCD_FLASH_MS		4000

static void stnlcd_text_update_light(struct stnlcd_text *text)
{
	lockdep_assert_held(&text->lcd.lock);

	text->lcd.goal.light = text->grid.light || delayed_work_pending(&text->flash);
}

static void stnlcd_text_end_flash(struct work_struct *work)
{
	struct stnlcd_text *text = container_of(work, struct stnlcd_text, flash.work);

	mutex_lock(&text->lcd.lock);
	stnlcd_text_update_light(text);
	mutex_unlock(&text->lcd.lock);

	stnlcd_kick(&text->lcd);
}

void stnlcd_text_commit(struct stnlcd_text *text)
{
	struct stnlcd_grid *grid = &text->grid;
	struct stnlcd *lcd = &text->lcd;

	mutex_lock(&lcd->lock);

	if (grid->flash)
		mod_delayed_work(system_power_efficient_wq, &text->flash,
				 msecs_to_jiffies(STNLCD_FLASH_MS));
	stnlcd_text_update_light(text);
	lcd->goal.repair |= grid->rewrite;
	lcd->goal.relight |= grid->relight || grid->flash;
	grid->flash = false;
	grid->relight = false;
	grid->rewrite = false;

	mutex_unlock(&lcd->lock);

	stnlcd_kick(lcd);
	stnlcd_count_frame(lcd);
}

const struct stnlcd_layout *stnlcd_text_lay_out(struct stnlcd_text *text)
{
	struct stnlcd_text_view view;

	mutex_lock(&text->lcd.lock);
	stnlcd_view_text(&view, &text->grid);
	if (text->screen)
		stnlcd_tiles_cut(text->tiles, &text->screen->picture);
	mutex_unlock(&text->lcd.lock);

	stnlcd_lay_out(&text->layout, &view, text->tiles);

	return &text->layout;
}
EXPORT_SYMBOL_GPL(stnlcd_text_lay_out);

static ssize_t stnlcd_text_show(struct stnlcd *lcd, char *buf)
{
	struct stnlcd_text *text = to_stnlcd_text(lcd);
	struct stnlcd_text_view view;

	BUILD_BUG_ON(STNLCD_VIEW_TEXT_MAX >= PAGE_SIZE);

	mutex_lock(&text->lcd.lock);
	stnlcd_view_text(&view, &text->grid);
	mutex_unlock(&text->lcd.lock);

	return stnlcd_view_to_utf8(&view, buf);
}

static int stnlcd_text_redraw(struct stnlcd *lcd)
{
	return stnlcd_kms_redraw(to_stnlcd_text(lcd)->screen);
}

static const struct stnlcd_control_funcs stnlcd_text_control_funcs = {
	.redraw = stnlcd_text_redraw,
	.show_text = stnlcd_text_show,
};

static int stnlcd_text_read_size(struct stnlcd_text *text, const struct stnlcd_text_chip *chip)
{
	u32 columns = STNLCD_DEFAULT_COLUMNS, rows = STNLCD_DEFAULT_ROWS;
	struct device *dev = text->lcd.dev;
	u32 max_columns;
	int ret;

	ret = stnlcd_read_range(dev, "display-height-chars", 1, chip->rows, &rows);
	if (ret)
		return ret;

	/* Three rows take the RAM of four. */
	max_columns = min(chip->columns, STNLCD_MAX_CELLS / (rows == 3 ? 4 : rows));

	ret = stnlcd_read_range(dev, "display-width-chars", 1, max_columns, &columns);
	if (ret)
		return ret;
	if (columns > max_columns)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is missing; with display-height-chars %u it must be 1 to %u\n",
				     rows, max_columns);

	stnlcd_grid_init(&text->grid, columns, rows);
	text->lcd.settings.columns = columns;
	text->lcd.settings.rows = rows;

	return 0;
}

static int devm_stnlcd_text_init_pixels(struct stnlcd_text *text)
{
	const struct stnlcd_matrix matrix = {
		.columns = text->grid.columns * STNLCD_GLYPH_WIDTH,
		.rows = text->grid.rows * STNLCD_GLYPH_HEIGHT,
		.bpp = 1,
		.refresh_hz = STNLCD_REFRESH_HZ,
		.whole = true,
	};

	text->screen = devm_stnlcd_kms_init(&text->lcd, &matrix);

	return PTR_ERR_OR_ZERO(text->screen);
}

int stnlcd_text_probe(struct device *dev)
{
	const struct stnlcd_text_chip *chip = device_get_match_data(dev);
	struct stnlcd_text *text;
	struct stnlcd *lcd;
	int ret;

	if (!chip)
		return -ENODEV;

	text = devm_kzalloc(dev, sizeof(*text), GFP_KERNEL);
	if (!text)
		return -ENOMEM;

	lcd = &text->lcd;
	ret = devm_stnlcd_init(lcd, dev, &chip->buses, chip->funcs);
	if (ret)
		return ret;

	lcd->control_funcs = &stnlcd_text_control_funcs;
	lcd->controls |= BIT(STNLCD_COLUMNS) | BIT(STNLCD_ROWS) | BIT(STNLCD_TEXT);

	ret = devm_stnlcd_stream_init(lcd, STNLCD_MAX_CELLS);
	if (ret)
		return ret;

	ret = stnlcd_text_read_size(text, chip);
	if (ret)
		return ret;

	if (READ_ONCE(*chip->pixels)) {
		ret = devm_stnlcd_text_init_pixels(text);
		if (ret)
			return ret;
	}

	ret = devm_stnlcd_start(lcd);
	if (ret)
		return ret;

	ret = devm_delayed_work_autocancel(lcd->dev, &text->flash, stnlcd_text_end_flash);
	if (ret)
		return ret;

	ret = devm_stnlcd_chardev_register(text);
	if (ret)
		return ret;

	/* Text shows at once, whether or not a DRM client ever sets a mode. */
	stnlcd_set_enabled(lcd, true);

	return text->screen ? devm_stnlcd_kms_register(text->screen) : 0;
}
EXPORT_SYMBOL_GPL(stnlcd_text_probe);

MODULE_DESCRIPTION("Character device for STN LCD controllers");
MODULE_LICENSE("GPL");
