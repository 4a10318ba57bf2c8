// SPDX-License-Identifier: GPL-2.0
/*
 * PNG files, by libpng. GraphicsMagick would ignore their checksums and the
 * transparent color of an RGB picture, and take ten times the memory.
 */
#include <png.h>

#include "image/file.h"

static void on_error(png_structp png, const char *message)
{
	image_refuse(png_get_error_ptr(png), "damaged PNG: %s", message);
}

static void on_warning(png_structp png, const char *message)
{
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
	struct image_source *source = png_get_io_ptr(png);

	if (fread(bytes, 1, count, source->file) != count)
		image_refuse_short(source);
}

/* The pixels that one pass over the picture holds. */
struct pass {
	unsigned int x, y, x_step, y_step;
};

/* libpng would join the passes itself, but only in a full-color copy of the picture. */
static void read_pass(png_structp png, unsigned int channels, struct image *image,
		      struct pass pass)
{
	const struct image_source *source = png_get_io_ptr(png);
	__u8 row[IMAGE_MAX_SIDE * 4];

	if (pass.x >= image->width)
		return;

	for (unsigned int y = pass.y; y < image->height; y += pass.y_step) {
		const __u8 *samples = row;

		png_read_row(png, row, NULL);
		for (unsigned int x = pass.x; x < image->width; x += pass.x_step) {
			*image_pixel(image, x, y) = image_flatten(source, samples, channels);
			samples += channels;
		}
	}
}

static void read_pixels(png_structp png, png_infop info, struct image *image)
{
	unsigned int channels;

	png_set_expand(png);
	png_set_scale_16(png);
	png_read_update_info(png, info);
	channels = png_get_channels(png, info);

	if (png_get_interlace_type(png, info) == PNG_INTERLACE_NONE) {
		read_pass(png, channels, image, (struct pass){ 0, 0, 1, 1 });
		return;
	}

	for (int i = 0; i < PNG_INTERLACE_ADAM7_PASSES; i++)
		read_pass(png, channels, image, (struct pass){
			PNG_PASS_START_COL(i), PNG_PASS_START_ROW(i),
			PNG_PASS_COL_OFFSET(i), PNG_PASS_ROW_OFFSET(i),
		});
}

void image_read_png(struct image_source *source)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, source, on_error,
						 on_warning);
	png_infop info = png_create_info_struct(png);
	png_uint_32 exif_size;
	struct image image;
	png_bytep exif;

	if (!info)
		image_refuse(source, "out of memory");

	png_set_read_fn(png, source, read_bytes);
	/* image_reserve() has the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Skip text and profiles unread: they can inflate without bound. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_AS_DEFAULT, (png_bytep)"eXIf", 1);
	png_read_info(png, info);

	image = image_reserve(source, png_get_image_width(png, info),
			      png_get_image_height(png, info));
	read_pixels(png, info, &image);
	png_read_end(png, info);
	if (png_get_eXIf_1(png, info, &exif_size, &exif))
		image_orient(&image, image_exif_orientation(exif, exif_size));
	png_destroy_read_struct(&png, &info, NULL);

	source->take(source, &image, 0);
	image_free(&image);
}
