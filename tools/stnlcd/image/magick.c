// SPDX-License-Identifier: GPL-2.0
/*
 * GraphicsMagick tells formats apart, reads JPEG, BMP, WebP and EXIF, and writes
 * every format. It sees only bytes in memory: it would take a name for an order.
 */
#include <err.h>
#include <limits.h>
#include <magick/api.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "image/file.h"

static void on_signal(int number)
{
	/* This removes its temporary files. */
	PanicDestroyMagick();
	signal(number, SIG_DFL);
	raise(number);
}

static void start_magick(void)
{
	static const int stops[] = { SIGHUP, SIGINT, SIGTERM };
	static bool started;
	ExceptionInfo error;

	if (started)
		return;
	started = true;

	/* Its own handlers would exit with a status, and a shell's loop would go on. */
	GetExceptionInfo(&error);
	InitializeMagickEx(NULL, MAGICK_OPT_NO_SIGNAL_HANDER, &error);
	DestroyExceptionInfo(&error);
	for (size_t i = 0; i < ARRAY_SIZE(stops); i++)
		if (signal(stops[i], on_signal) == SIG_IGN)
			signal(stops[i], SIG_IGN);
	atexit(DestroyMagick);

	SetMagickResourceLimit(ThreadsResource, 1);
}

bool image_detect(const __u8 *head, size_t length, char *format, size_t size)
{
	ExceptionInfo error;

	start_magick();
	GetExceptionInfo(&error);

	return GetMagickFileFormat(head, length, format, size, &error);
}

int image_exif_orientation(const void *exif, size_t size)
{
	/* GraphicsMagick looks for the mark that only a JPEG is sure to have. */
	static const char mark[6] = "Exif";
	size_t lacking = size < sizeof(mark) || memcmp(exif, mark, sizeof(mark)) ? sizeof(mark) : 0;
	unsigned char *marked = malloc(lacking + size);
	const ImageAttribute *tag;
	int orientation;
	Image *holder;

	start_magick();
	holder = AllocateImage(NULL);
	if (!holder || !marked)
		err(EXIT_FAILURE, "cannot read the EXIF block");
	memcpy(mempcpy(marked, mark, lacking), exif, size);
	SetImageProfile(holder, "EXIF", marked, lacking + size);
	free(marked);

	tag = GetImageAttribute(holder, "EXIF:Orientation");
	orientation = tag ? atoi(tag->value) : 0;
	DestroyImage(holder);

	return orientation;
}

static Image *decode(const struct image_source *source, struct blob blob, ImageInfo *info,
		     ExceptionInfo *error)
{
	Image *decoded;

	/* A prefix binds it to one decoder unless a file has that name, so it is overlong. */
	format(info->filename, sizeof(info->filename), "%s:%0*d", source->format, NAME_MAX, 0);
	info->subrange = 1;
	GetExceptionInfo(error);
	decoded = BlobToImage(info, blob.bytes, blob.size, error);
	DestroyImageInfo(info);

	return decoded;
}

/* As the header gives it; 0 until that has been read. */
static unsigned long shorter_side;

static bool check_header(struct image_source *source, struct blob start)
{
	ImageInfo *info = CloneImageInfo(NULL);
	ExceptionInfo error;
	Image *header;

	info->ping = MagickTrue;
	header = decode(source, start, info, &error);
	if (error.severity == ResourceLimitError)
		image_refuse_large(source, "the picture");
	if (header && header->columns) {
		image_check_size(source, header->columns, header->rows);
		shorter_side = MIN(header->columns, header->rows);
	}
	DestroyImageList(header);
	DestroyExceptionInfo(&error);

	return shorter_side;
}

static void set_limits(void)
{
	SetMagickResourceLimit(WidthResource, IMAGE_MAX_SIDE);
	SetMagickResourceLimit(HeightResource, IMAGE_MAX_SIDE);
	SetMagickResourceLimit(PixelsResource, IMAGE_MAX_PIXELS);
}

/* By the flag in its extended header. GraphicsMagick would call the file empty. */
static bool is_animated_webp(struct blob blob)
{
	return blob.size > 20 && !memcmp(blob.bytes + 8, "WEBPVP8X", 8) && blob.bytes[20] & 2;
}

static Image *decode_whole(const struct image_source *source, struct blob blob, bool shrink)
{
	ImageInfo *info = CloneImageInfo(NULL);
	ExceptionInfo error;
	const char *reason;
	Image *decoded;
	char size[32];

	if (is_animated_webp(blob))
		image_refuse(source, "the WebP is animated; only GIF and PNM can be played");

	if (shrink && source->detail)
		CloneString(&info->size,
			    format(size, sizeof(size), "%ux%u", source->detail, source->detail));
	decoded = decode(source, blob, info, &error);
	reason = error.reason ?: "no cause given";

	/* libjpeg only warns of these two, and makes up the rest of the picture. */
	if (strstr(reason, "Premature end of JPEG file"))
		image_refuse_short(source);
	if (strstr(reason, "premature end of data segment"))
		image_refuse(source, "damaged JPEG: some of its data is missing");
	if (error.severity == ResourceLimitError || error.severity == CacheError ||
	    strstr(reason, "Backing store"))
		image_refuse(source, "no room to unpack it: %s", reason);
	if (!decoded || error.severity >= ErrorException)
		image_refuse(source, "the %s is damaged or cut short: %s", source->format, reason);
	if (error.severity == CorruptImageWarning)
		warnx("%s: %s", source->name, reason);
	DestroyExceptionInfo(&error);

	return decoded;
}

/* Windows pads its pixels with a zero byte, which GraphicsMagick takes for alpha. */
static bool is_padded_bmp(const struct image_source *source, Image *decoded)
{
	ImageStatistics statistics;

	return !strcmp(source->format, "BMP") &&
	       GetImageStatistics(decoded, &statistics, &decoded->exception) &&
	       statistics.opacity.minimum == 1;
}

static struct image to_gray(const struct image_source *source, Image *decoded)
{
	struct image image = image_reserve(source, decoded->columns, decoded->rows);
	__u8 row[IMAGE_MAX_SIDE * 4];
	const char *channels;
	size_t count;

	if (decoded->colorspace == CMYKColorspace)
		TransformColorspace(decoded, RGBColorspace);
	channels = decoded->matte && !is_padded_bmp(source, decoded) ? "RGBA" : "RGB";
	count = strlen(channels);

	for (unsigned int y = 0; y < image.height; y++) {
		if (!DispatchImage(decoded, 0, y, image.width, 1, channels, CharPixel, row,
				   &decoded->exception))
			image_refuse(source, "no room to unpack it: %s", decoded->exception.reason);
		for (unsigned int x = 0; x < image.width; x++)
			*image_pixel(&image, x, y) = image_flatten(source, &row[x * count], count);
	}

	return image;
}

void image_read_magick(struct image_source *source)
{
	bool jpeg = !strcmp(source->format, "JPEG");
	const unsigned char *exif;
	struct image image;
	struct blob blob;
	size_t exif_size;
	Image *decoded;

	start_magick();
	/* Pixels that would fill more than half of the memory go to a temporary file. */
	SetMagickResourceLimit(MemoryResource, GetMagickResourceLimit(MemoryResource) / 2);

	/* Asked for its size, it unpacks a progressive JPEG unless that is over its limits. */
	if (jpeg)
		set_limits();
	blob = image_map(source, check_header);
	set_limits();

	decoded = decode_whole(source, blob, jpeg && shorter_side > source->detail);
	image = to_gray(source, decoded);
	exif = GetImageProfile(decoded, "EXIF", &exif_size);
	if (exif)
		image_orient(&image, image_exif_orientation(exif, exif_size));
	DestroyImageList(decoded);
	image_unmap(blob);

	source->take(source, &image, 0);
	image_free(&image);
}

void *image_encode(const struct image *image, const char *coder, size_t *size)
{
	ExceptionInfo error;
	void *bytes = NULL;
	ImageInfo *info;
	Image *gray;

	start_magick();
	GetExceptionInfo(&error);
	info = CloneImageInfo(NULL);
	info->type = GrayscaleType;
	info->dither = MagickFalse;
	if (!strcmp(coder, "JPEG"))
		info->quality = 95;
	AddDefinition(info, "webp", "lossless", "true", &error);

	gray = ConstituteImage(image->width, image->height, "I", CharPixel, image->pixels, &error);
	if (gray) {
		gray->depth = 8;
		format(gray->magick, sizeof(gray->magick), "%s", coder);
		bytes = ImageToBlob(info, gray, size, &error);
	}
	if (!bytes)
		errx(EXIT_FAILURE, "cannot make a %s: %s", coder, error.reason ?: "no cause given");

	DestroyImage(gray);
	DestroyImageInfo(info);
	DestroyExceptionInfo(&error);

	return bytes;
}
