// SPDX-License-Identifier: GPL-2.0
/* Pictures in memory, and what the file formats have in common. */
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "image.h"

struct image image_new(unsigned int width, unsigned int height, __u8 brightness)
{
	struct image image = { width, height, calloc(height, width) };

	if (!image.pixels)
		err(EXIT_FAILURE, "cannot hold %ux%u pixels", width, height);

	/* Untouched pages cost nothing, should a large file turn out to be damaged. */
	if (brightness)
		memset(image.pixels, brightness, (size_t)width * height);

	return image;
}

void image_free(struct image *image)
{
	free(image->pixels);
	*image = (struct image){};
}

bool image_refuse(struct image_source *source, const char *reason, ...)
{
	va_list args;

	va_start(args, reason);
	vsnprintf(source->error, sizeof(source->error), reason, args);
	va_end(args);

	return false;
}

bool image_refuse_short(struct image_source *source)
{
	return image_refuse(source, "%s",
			    ferror(source->file) ? strerror(errno) : "the file is cut short");
}

bool image_reserve(struct image_source *source, struct image *image, unsigned long width,
		   unsigned long height)
{
	if (!width || !height)
		return image_refuse(source, "the picture has no pixels (%lux%lu)", width, height);

	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		return image_refuse(source,
				    "%lux%lu is too large: the limit is %d a side and %d megapixels",
				    width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS / 1000000);

	*image = image_new(width, height, BLACK);

	return true;
}

__u8 image_flatten(const struct image_source *source, const __u8 *samples, unsigned int channels)
{
	unsigned int gray = channels < 3 ? samples[0] : luma(samples[0], samples[1], samples[2]);
	unsigned int alpha = channels % 2 ? 255 : samples[channels - 1];

	return (gray * alpha + source->background * (255 - alpha) + 127) / 255;
}

bool image_load(struct image_source *source, struct image *image)
{
	char magic[2] = "";
	size_t length = fread(magic, 1, sizeof(magic), source->file);
	bool loaded;

	*image = (struct image){};

	if (ferror(source->file))
		loaded = image_refuse_short(source);
	else if (!length)
		loaded = image_refuse(source, "the file is empty");
	else if (!memcmp(magic, "\x89P", 2))
		loaded = image_read_png(source, image);
	else if (magic[0] == 'P' && magic[1] >= '1' && magic[1] <= '7')
		loaded = image_read_pnm(source, image, magic[1]);
	else if (!memcmp(magic, "\xff\xd8", 2))
		loaded = image_refuse(source, "this is a JPEG; try: djpeg FILE | stnlcd show -");
	else
		loaded = image_refuse(source, "not a PNG or PNM file");

	if (!loaded)
		image_free(image);

	return loaded;
}
