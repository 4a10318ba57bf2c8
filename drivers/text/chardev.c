// SPDX-License-Identifier: GPL-2.0
/*
 * /dev/lcdN. A write only changes the grid, so it never waits for the bus.
 */

#include <linux/device.h>
#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/kref.h>
#include <linux/miscdevice.h>
#include <linux/module.h>
#include <linux/mutex.h>
#include <linux/sched/signal.h>
#include <linux/sizes.h>
#include <linux/uio.h>

#include "../compat/slab.h"
#include "parser.h"
#include "text.h"

/* A write of up to this size is never mixed with another, nor seen half done. */
#define STNLCD_ATOMIC_WRITE	SZ_4K

/**
 * struct stnlcd_chardev - a device node. Its open files keep it past an unbind.
 * @misc: the node
 * @name: its name
 * @id: the number in that
 * @ref: held by the display and by each open file
 * @lock: guards @text and the parsers of the open files. Taken before &stnlcd.lock.
 * @text: the display; NULL once it is gone
 */
struct stnlcd_chardev {
	struct miscdevice misc;
	char name[sizeof("lcd2147483647")];
	int id;
	struct kref ref;
	struct mutex lock; /* see above */
	struct stnlcd_text *text;
};

struct stnlcd_writer {
	struct stnlcd_chardev *chardev;
	struct stnlcd_parser parser;
};

static DEFINE_IDA(stnlcd_chardev_ids);

static void stnlcd_chardev_free(struct kref *ref)
{
	struct stnlcd_chardev *chardev = container_of(ref, struct stnlcd_chardev, ref);

	mutex_destroy(&chardev->lock);
	kfree(chardev);
}

/* The misc core holds its lock here, so the node cannot be on its way out. */
static int stnlcd_chardev_open(struct inode *inode, struct file *file)
{
	struct stnlcd_writer *writer;
	struct stnlcd_text *text;

	if (file->f_mode & FMODE_READ)
		return -EPERM;

	writer = kzalloc_obj(*writer);
	if (!writer)
		return -ENOMEM;

	writer->chardev = container_of(file->private_data, struct stnlcd_chardev, misc);
	kref_get(&writer->chardev->ref);
	file->private_data = writer;

	text = writer->chardev->text;
	writer->parser.escape.rom_mode = READ_ONCE(text->encoding) == STNLCD_ENCODING_ROM;

	return stream_open(inode, file);
}

static int stnlcd_writer_parse(struct stnlcd_writer *writer, const u8 *bytes, size_t len)
{
	struct stnlcd_chardev *chardev = writer->chardev;
	struct stnlcd_text *text;

	if (mutex_lock_killable(&chardev->lock))
		return -EINTR;

	text = chardev->text;
	if (text) {
		mutex_lock(&text->lcd.lock);
		stnlcd_parse(&writer->parser, &text->grid, bytes, len);
		mutex_unlock(&text->lcd.lock);
	}

	mutex_unlock(&chardev->lock);

	return text ? 0 : -ENODEV;
}

static void stnlcd_writer_commit(struct stnlcd_writer *writer, bool closing)
{
	struct stnlcd_chardev *chardev = writer->chardev;
	struct stnlcd_text *text;

	mutex_lock(&chardev->lock);

	text = chardev->text;
	if (text && closing) {
		mutex_lock(&text->lcd.lock);
		stnlcd_parse_finish(&writer->parser, &text->grid);
		mutex_unlock(&text->lcd.lock);
	}
	if (text)
		stnlcd_text_commit(text);

	mutex_unlock(&chardev->lock);
}

/* User memory is read with no lock held: a page fault may take any time. */
static ssize_t stnlcd_chardev_write_iter(struct kiocb *iocb, struct iov_iter *from)
{
	size_t size = min_t(size_t, iov_iter_count(from), STNLCD_ATOMIC_WRITE);
	struct stnlcd_writer *writer = iocb->ki_filp->private_data;
	ssize_t written = 0;
	u8 *bytes;
	int ret;

	if (!size)
		return 0;

	bytes = kmalloc(size, GFP_KERNEL);
	if (!bytes)
		return -ENOMEM;

	do {
		size_t len = copy_from_iter(bytes, size, from);

		ret = len ? stnlcd_writer_parse(writer, bytes, len) : -EFAULT;
		if (ret)
			break;

		written += len;
		cond_resched();
	} while (iov_iter_count(from) && !signal_pending(current));

	kfree(bytes);
	if (!written)
		return ret;

	stnlcd_writer_commit(writer, false);

	return written;
}

static int stnlcd_chardev_release(struct inode *inode, struct file *file)
{
	struct stnlcd_writer *writer = file->private_data;

	if (writer->parser.utf8_len)
		stnlcd_writer_commit(writer, true);

	kref_put(&writer->chardev->ref, stnlcd_chardev_free);
	kfree(writer);

	return 0;
}

static const struct file_operations stnlcd_chardev_fops = {
	.owner = THIS_MODULE,
	.open = stnlcd_chardev_open,
	.write_iter = stnlcd_chardev_write_iter,
	.release = stnlcd_chardev_release,
};

static void stnlcd_chardev_unregister(void *data)
{
	struct stnlcd_chardev *chardev = data;

	misc_deregister(&chardev->misc);
	ida_free(&stnlcd_chardev_ids, chardev->id);

	mutex_lock(&chardev->lock);
	chardev->text = NULL;
	mutex_unlock(&chardev->lock);

	kref_put(&chardev->ref, stnlcd_chardev_free);
}

int devm_stnlcd_chardev_register(struct stnlcd_text *text)
{
	struct device *dev = text->lcd.dev;
	struct stnlcd_chardev *chardev;
	int ret;

	chardev = kzalloc_obj(*chardev);
	if (!chardev)
		return -ENOMEM;

	kref_init(&chardev->ref);
	mutex_init(&chardev->lock);
	chardev->text = text;

	ret = ida_alloc(&stnlcd_chardev_ids, GFP_KERNEL);
	if (ret < 0)
		goto err_put;

	chardev->id = ret;
	snprintf(chardev->name, sizeof(chardev->name), "lcd%d", chardev->id);
	chardev->misc.minor = MISC_DYNAMIC_MINOR;
	chardev->misc.name = chardev->name;
	chardev->misc.fops = &stnlcd_chardev_fops;
	chardev->misc.parent = dev;

	ret = misc_register(&chardev->misc);
	if (ret)
		goto err_free_id;

	return devm_add_action_or_reset(dev, stnlcd_chardev_unregister, chardev);

err_free_id:
	ida_free(&stnlcd_chardev_ids, chardev->id);
err_put:
	kref_put(&chardev->ref, stnlcd_chardev_free);

	return dev_err_probe(dev, ret, "cannot add the character device\n");
}
