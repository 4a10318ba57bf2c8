// SPDX-License-Identifier: GPL-2.0
/*
 * A character display: its size, its backlight, its sysfs files, and the
 * hand-over from the writers to the worker.
 */

#include <linux/device.h>
#include <linux/devm-helpers.h>
#include <linux/jiffies.h>
#include <linux/module.h>

#include "../core/property.h"
#include "chardev.h"
#include "text.h"
#include "tiles.h"

#define STNLCD_DEFAULT_COLUMNS	24
#define STNLCD_DEFAULT_ROWS	2
#define STNLCD_REFRESH_HZ	70
#define STNLCD_FLASH_MS		4000

static void stnlcd_text_update_light(struct stnlcd_text *text)
{
	lockdep_assert_held(&text->lcd.lock);

	text->lcd.wanted.light = text->grid.light || delayed_work_pending(&text->flash);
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
	lcd->wanted.repair |= grid->rewrite;
	lcd->wanted.relight |= grid->relight || grid->flash;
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
	if (text->screen.picture.pages)
		stnlcd_tiles_cut(text->tiles, &text->screen.picture);
	mutex_unlock(&text->lcd.lock);

	stnlcd_lay_out(&text->layout, &view, text->tiles);

	return &text->layout;
}
EXPORT_SYMBOL_GPL(stnlcd_text_lay_out);

static struct stnlcd_text *stnlcd_text_of(struct device *dev)
{
	struct stnlcd *lcd = dev_get_drvdata(dev);

	return container_of(lcd, struct stnlcd_text, lcd);
}

static ssize_t columns_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", stnlcd_text_of(dev)->grid.columns);
}
static DEVICE_ATTR_RO(columns);

static ssize_t rows_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	return sysfs_emit(buf, "%u\n", stnlcd_text_of(dev)->grid.rows);
}
static DEVICE_ATTR_RO(rows);

static ssize_t text_show(struct device *dev, struct device_attribute *attr, char *buf)
{
	struct stnlcd_text *text = stnlcd_text_of(dev);
	struct stnlcd_text_view view;

	BUILD_BUG_ON(STNLCD_VIEW_TEXT_MAX >= PAGE_SIZE);

	mutex_lock(&text->lcd.lock);
	stnlcd_view_text(&view, &text->grid);
	mutex_unlock(&text->lcd.lock);

	return stnlcd_view_to_utf8(&view, buf);
}
static DEVICE_ATTR_RO(text);

static struct attribute *stnlcd_text_attrs[] = {
	&dev_attr_columns.attr,
	&dev_attr_rows.attr,
	&dev_attr_text.attr,
	NULL
};

const struct attribute_group stnlcd_text_group = {
	.attrs = stnlcd_text_attrs,
};
EXPORT_SYMBOL_GPL(stnlcd_text_group);

static int stnlcd_text_read_size(struct stnlcd_text *text, const struct stnlcd_text_limits *limits)
{
	u32 columns = STNLCD_DEFAULT_COLUMNS, rows = STNLCD_DEFAULT_ROWS;
	struct device *dev = text->lcd.dev;
	u32 max_columns;
	int ret;

	ret = stnlcd_read_range(dev, "display-height-chars", 1, limits->rows, &rows);
	if (ret)
		return ret;

	/* Three rows take the RAM of four. */
	max_columns = min(limits->columns, STNLCD_MAX_CELLS / (rows == 3 ? 4 : rows));

	ret = stnlcd_read_range(dev, "display-width-chars", 1, max_columns, &columns);
	if (ret)
		return ret;
	if (columns > max_columns)
		return dev_err_probe(dev, -EINVAL,
				     "display-width-chars is missing; with display-height-chars %u it must be 1 to %u\n",
				     rows, max_columns);

	stnlcd_grid_init(&text->grid, columns, rows);

	return 0;
}

static int devm_stnlcd_text_init_pixels(struct stnlcd_text *text)
{
	text->matrix = (struct stnlcd_matrix){
		.columns = text->grid.columns * STNLCD_GLYPH_WIDTH,
		.rows = text->grid.rows * STNLCD_GLYPH_HEIGHT,
		.bpp = 1,
		.refresh_hz = STNLCD_REFRESH_HZ,
		.whole = true,
	};

	return devm_stnlcd_kms_init(&text->lcd, &text->matrix, &text->screen);
}

int devm_stnlcd_text_start(struct stnlcd_text *text, const struct stnlcd_text_limits *limits,
			   bool pixels)
{
	struct stnlcd *lcd = &text->lcd;
	int ret;

	ret = stnlcd_text_read_size(text, limits);
	if (ret)
		return ret;

	if (pixels) {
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

	return pixels ? devm_stnlcd_kms_register(lcd) : 0;
}
EXPORT_SYMBOL_GPL(devm_stnlcd_text_start);

MODULE_DESCRIPTION("Character device for STN LCD controllers");
MODULE_LICENSE("GPL");
