/* SPDX-License-Identifier: GPL-2.0 */
/* The newest kernel's shmem buffers, on older ones. */
#ifndef STNLCD_COMPAT_SHMEM_H
#define STNLCD_COMPAT_SHMEM_H

#include <linux/dma-buf.h>
#include <linux/module.h>

#include <drm/drm_gem_shmem_helper.h>

/* 6.18 pads the rows, fbdev's too. No header shows that, and this is harmless elsewhere. */
static inline int stnlcd_dumb_create(struct drm_file *file, struct drm_device *drm,
				     struct drm_mode_create_dumb *args)
{
	int ret = drm_gem_shmem_dumb_create(file, drm, args);

	args->pitch = min(args->pitch, args->width * DIV_ROUND_UP(args->bpp, BITS_PER_BYTE));

	return ret;
}

#define drm_gem_shmem_dumb_create stnlcd_dumb_create

#ifndef STNLCD_HAVE_IMPORT_NO_MAP
MODULE_INFO(import_ns, "DMA_BUF");

/* Only the CPU reads the buffer. Mapping it for DMA would fail on SPI, with a warning. */
static inline struct drm_gem_object *stnlcd_prime_import(struct drm_device *drm,
							 struct dma_buf *buf)
{
	struct drm_gem_object *obj = buf->priv;
	struct dma_buf_attachment *attach;

	if (buf->ops->release == drm_gem_dmabuf_release && obj->dev == drm)
		return drm_gem_prime_import(drm, buf);

	attach = dma_buf_attach(buf, drm->dev);
	if (IS_ERR(attach))
		return ERR_CAST(attach);

	obj = drm_gem_shmem_prime_import_sg_table(drm, attach, NULL);
	if (IS_ERR(obj)) {
		dma_buf_detach(buf, attach);
		return obj;
	}

	get_dma_buf(buf);
	obj->import_attach = attach;
	obj->resv = buf->resv;

	return obj;
}

#define STNLCD_COMPAT_PRIME_IMPORT	.gem_prime_import = stnlcd_prime_import,
#else
#define STNLCD_COMPAT_PRIME_IMPORT
#endif

#endif
