/* SPDX-License-Identifier: GPL-2.0 */
/* Detours around faults in the fbdev emulation of older kernels. */
#ifndef STNLCD_COMPAT_FBDEV_H
#define STNLCD_COMPAT_FBDEV_H

#include <linux/fb.h>

#include <drm/drm_device.h>
#include <drm/drm_drv.h>
#include <drm/drm_fb_helper.h>
#include <drm/drm_gem_framebuffer_helper.h>
#include <drm/drm_gem_shmem_helper.h>
#include <drm/drm_managed.h>

static inline struct fb_info *stnlcd_fbdev_info(struct drm_device *drm)
{
#ifdef STNLCD_HAVE_FB_HELPER_INFO
	return drm->fb_helper ? drm->fb_helper->info : NULL;
#else
	return drm->fb_helper ? drm->fb_helper->fbdev : NULL;
#endif
}

/* No header shows the fix of write(). Its detour is harmless where it is not needed. */
#if defined(STNLCD_HAVE_ATOMIC_COMMIT) || !defined(CONFIG_DRM_FBDEV_EMULATION)

static inline int stnlcd_fbdev_mend(struct drm_device *drm)
{
	return 0;
}

#else

struct stnlcd_fb_ops {
	struct fb_ops mended;	/* first */
	const struct fb_ops *original;
};

static inline const struct fb_ops *stnlcd_fbdev_original(struct fb_info *info)
{
	return ((const struct stnlcd_fb_ops *)info->fbops)->original;
}

/*
 * A write() that stays within one row and ends where the row does is never shown:
 * its damage comes out empty. A program that writes row by row would draw nothing.
 */
static inline ssize_t stnlcd_fbdev_write(struct fb_info *info, const char __user *buf, size_t count,
					 loff_t *ppos)
{
	const struct fb_ops *ops = stnlcd_fbdev_original(info);
	ssize_t written = ops->fb_write(info, buf, count, ppos);
	u32 pitch = info->fix.line_length, end = *ppos;
	struct fb_copyarea area = { .height = 1 };

	if (written <= 0 || written > pitch || end % pitch)
		return written;

	/* Copying the pixels onto themselves reports the damage. */
	area.sx = (pitch - written) * BITS_PER_BYTE / info->var.bits_per_pixel;
	area.sy = end / pitch - 1;
	area.dx = area.sx;
	area.dy = area.sy;
	area.width = info->var.xres - area.sx;
	if (area.sx < info->var.xres && area.sy < info->var.yres)
		ops->fb_copyarea(info, &area);

	return written;
}

/* Nor is a store to a last memory page that lies within the last row, as at 132x32. */
static inline void stnlcd_fbdev_deferred_io(struct fb_info *info, struct list_head *pages)
{
	unsigned long pitch = info->fix.line_length, last_row = (info->var.yres - 1) * pitch;
	struct fb_deferred_io_pageref *page, two_rows = { .offset = last_row - pitch };
	LIST_HEAD(wider);

	drm_fb_helper_deferred_io(info, pages);

	list_add(&two_rows.list, &wider);
	list_for_each_entry(page, pages, list) {
		if (last_row && page->offset >= last_row)
			drm_fb_helper_deferred_io(info, &wider);
	}
}

#if defined(STNLCD_HAVE_FBDEV_SHMEM_H) && !defined(STNLCD_HAVE_WRPROTECT_RANGE)
/*
 * Deferred I/O overwrites the mapping of each shmem page that a program touches.
 * Freeing the buffer then loops for ever, unless the pages get theirs back first.
 */
static inline void stnlcd_fbdev_destroy(struct fb_info *info)
{
	struct drm_fb_helper *helper = info->par;
	struct drm_gem_object *obj = drm_gem_fb_get_obj(helper->fb, 0);
	struct drm_gem_shmem_object *shmem = to_drm_gem_shmem_obj(obj);
	struct drm_device *drm = obj->dev;
	unsigned long i;
	int ret;

	drm_dev_get(drm);
	drm_gem_object_get(obj);
	ret = drm_gem_shmem_pin(shmem);

	stnlcd_fbdev_original(info)->fb_destroy(info);

	if (!drm_WARN_ON(drm, ret)) {
		for (i = 0; i < obj->size >> PAGE_SHIFT; i++)
			page_folio(shmem->pages[i])->mapping = obj->filp->f_mapping;
		drm_gem_shmem_unpin(shmem);
	}
	drm_gem_object_put(obj);
	drm_dev_put(drm);
}

static inline void stnlcd_fbdev_mend_destroy(struct fb_ops *ops)
{
	ops->fb_destroy = stnlcd_fbdev_destroy;
}
#else
static inline void stnlcd_fbdev_mend_destroy(struct fb_ops *ops)
{
}
#endif

#ifndef STNLCD_HAVE_FB_HELPER_DEFIO
/* All DRM devices share one list of written pages, and so lose them or corrupt it. */
static inline int stnlcd_fbdev_mend_defio(struct drm_device *drm, struct fb_info *info)
{
	struct fb_deferred_io *own = drmm_kzalloc(drm, sizeof(*own), GFP_KERNEL);
	int ret;

	if (!own)
		return -ENOMEM;

	own->delay = info->fbdefio->delay;
	own->deferred_io = info->fbdefio->deferred_io;

	lock_fb_info(info);
	mutex_lock(&info->mm_lock);
	fb_deferred_io_cleanup(info);
	info->fbdefio = own;
	ret = fb_deferred_io_init(info);
	if (ret)
		info->fbdefio = NULL;
	mutex_unlock(&info->mm_lock);
	unlock_fb_info(info);

	return ret;
}
#else
static inline int stnlcd_fbdev_mend_defio(struct drm_device *drm, struct fb_info *info)
{
	return 0;
}
#endif

static inline int stnlcd_fbdev_mend(struct drm_device *drm)
{
	struct fb_info *info = stnlcd_fbdev_info(drm);
	struct stnlcd_fb_ops *ops;
	int ret;

	if (!info)
		return 0;

	ops = drmm_kmalloc(drm, sizeof(*ops), GFP_KERNEL);
	if (!ops)
		return -ENOMEM;

	ops->original = info->fbops;
	ops->mended = *info->fbops;
	ops->mended.fb_write = stnlcd_fbdev_write;
	stnlcd_fbdev_mend_destroy(&ops->mended);
	/* The device is open to writers already. */
	smp_store_release(&info->fbops, &ops->mended);

	ret = stnlcd_fbdev_mend_defio(drm, info);
	if (ret)
		return ret;

	WRITE_ONCE(info->fbdefio->deferred_io, stnlcd_fbdev_deferred_io);

	return 0;
}

#endif

#endif
