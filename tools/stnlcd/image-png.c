// SPDX-License-Identifier: GPL-2.0
/* PNG files. */
#include <png.h>

#include "image.h"

static void on_error(png_structp png, const char *message)
{
	image_refuse(png_get_error_ptr(png), "damaged PNG: %s", message);
	png_longjmp(png, 1);
}

static void on_warning(png_structp png, const char *message)
{
}

static void read_bytes(png_structp png, png_bytep bytes, size_t count)
{
	struct image_source *source = png_get_io_ptr(png);

	if (fread(bytes, 1, count, source->file) != count) {
		image_refuse_short(source);
		png_longjmp(png, 1);
	}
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

static bool decode(png_structp png, png_infop info, struct image_source *source,
		   struct image *image)
{
	if (setjmp(png_jmpbuf(png)))
		return false;

	png_set_read_fn(png, source, read_bytes);
	png_set_sig_bytes(png, 2);
	/* image_reserve() has the better message. */
	png_set_user_limits(png, PNG_UINT_31_MAX, PNG_UINT_31_MAX);
	/* Skip text and profiles unread: they can inflate without bound. */
	png_set_keep_unknown_chunks(png, PNG_HANDLE_CHUNK_NEVER, NULL, -1);
	png_read_info(png, info);

	if (!image_reserve(source, image, png_get_image_width(png, info),
			   png_get_image_height(png, info)))
		return false;

	read_pixels(png, info, image);
	png_read_end(png, NULL);

	return true;
}

bool image_read_png(struct image_source *source, struct image *image)
{
	png_structp png = png_create_read_struct(PNG_LIBPNG_VER_STRING, source, on_error,
						 on_warning);
	png_infop info = png_create_info_struct(png);
	bool loaded;

	loaded = info ? decode(png, info, source, image) : image_refuse(source, "out of memory");
	png_destroy_read_struct(&png, &info, NULL);

	return loaded;
}

bool image_save_png(const struct image *image, FILE *file)
{
	png_image png = {
		.version = PNG_IMAGE_VERSION,
		.width = image->width,
		.height = image->height,
		.format = PNG_FORMAT_GRAY,
	};

	return png_image_write_to_stdio(&png, file, 0, image->pixels, 0, NULL);
}
