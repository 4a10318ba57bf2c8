// SPDX-License-Identifier: GPL-2.0
/* Hands a file to the library for its format, and keeps the limits that all formats share. */
#include <err.h>
#include <errno.h>
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include "image/file.h"

#define MAX_MEBIBYTES	256
#define MAX_BYTES	(MAX_MEBIBYTES << 20)
#define FIRST_BYTES	65536
#define HEAD_BYTES	16

/* GraphicsMagick knows many more. Some of those are scripts, or run other programs. */
static const struct {
	const char *format;
	void (*read)(struct image_source *source);
} readers[] = {
	{ "PNG", image_read_png },
	{ "GIF", image_read_gif },
	{ "JPEG", image_read_magick },
	{ "BMP", image_read_magick },
	{ "WEBP", image_read_magick },
	{ "PBM", image_read_netpbm },
	{ "PGM", image_read_netpbm },
	{ "PPM", image_read_netpbm },
	{ "PAM", image_read_netpbm },
};

void image_refuse(const struct image_source *source, const char *reason, ...)
{
	char text[256];
	va_list args;

	va_start(args, reason);
	vsnprintf(text, sizeof(text), reason, args);
	va_end(args);

	/* A library may quote the file, which must not reach a terminal as escapes. */
	for (char *c = text; *c; c++)
		if (*c < ' ' || *c > '~')
			*c = '?';

	if (source->frames)
		errx(EXIT_FAILURE, "%s: frame %lu: %s", source->name, source->frames + 1, text);
	errx(EXIT_FAILURE, "%s: %s", source->name, text);
}

void image_refuse_short(const struct image_source *source)
{
	if (ferror(source->file))
		image_refuse(source, "%s", strerror(errno));
	image_refuse(source, "the file is cut short");
}

void image_refuse_large(const struct image_source *source, const char *what)
{
	image_refuse(source, "%s is too large: the limit is %d a side and %d megapixels", what,
		     IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS / 1000000);
}

void image_check_size(const struct image_source *source, unsigned long width, unsigned long height)
{
	char size[48];

	format(size, sizeof(size), "%lux%lu", width, height);
	if (!width || !height)
		image_refuse(source, "the picture has no pixels (%s)", size);
	if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
		image_refuse_large(source, size);
}

struct image image_reserve(const struct image_source *source, unsigned long width,
			   unsigned long height)
{
	image_check_size(source, width, height);

	return image_new(width, height, BLACK);
}

__u8 image_flatten(const struct image_source *source, const __u8 *samples, unsigned int channels)
{
	unsigned int gray = channels < 3 ? samples[0] : luma(samples[0], samples[1], samples[2]);
	unsigned int alpha = channels % 2 ? 255 : samples[channels - 1];

	return (gray * alpha + source->background * (255 - alpha) + 127) / 255;
}

static void check_length(const struct image_source *source, off_t length)
{
	if (length > MAX_BYTES)
		image_refuse(source, "the file is too large: the limit for %s is %d MiB",
			     source->format, MAX_MEBIBYTES);
}

static __u8 *mapped(const struct image_source *source, void *address)
{
	if (address == MAP_FAILED)
		image_refuse(source, "%s", strerror(errno));

	return address;
}

struct blob image_map(struct image_source *source,
		      bool (*check)(struct image_source *source, struct blob start))
{
	int fd = fileno(source->file);
	size_t room = FIRST_BYTES;
	struct blob blob = {};
	bool checked = false;
	struct stat status;

	if (!fstat(fd, &status) && S_ISREG(status.st_mode) && !ftell(source->file)) {
		check_length(source, status.st_size);
		blob.size = status.st_size;
		blob.bytes = mapped(source, mmap(NULL, blob.size, PROT_READ, MAP_PRIVATE, fd, 0));
		check(source, blob);
		return blob;
	}

	blob.bytes = mapped(source, mmap(NULL, room, PROT_READ | PROT_WRITE,
					 MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
	while (!feof(source->file)) {
		size_t next;

		blob.size += fread(blob.bytes + blob.size, 1, room - blob.size, source->file);
		if (ferror(source->file))
			image_refuse_short(source);
		check_length(source, blob.size);
		checked = checked || check(source, blob);

		next = feof(source->file) ? blob.size : MIN(2 * room, MAX_BYTES + 1);
		blob.bytes = mapped(source, mremap(blob.bytes, room, next, MREMAP_MAYMOVE));
		room = next;
	}

	return blob;
}

void image_unmap(struct blob blob)
{
	munmap(blob.bytes, blob.size);
}

/* Byte by byte, as a live stream may pause after a very small frame. */
static void detect_format(struct image_source *source)
{
	__u8 head[HEAD_BYTES];
	size_t length = 0;

	while (length < sizeof(head) && fread(&head[length], 1, 1, source->file))
		if (image_detect(head, ++length, source->format, sizeof(source->format)))
			break;

	if (ferror(source->file))
		image_refuse_short(source);
	if (!length)
		image_refuse(source, "the file is empty");

	while (length)
		if (ungetc(head[--length], source->file) == EOF)
			image_refuse(source, "cannot go back to its start");
}

void image_read(struct image_source *source, const char *path)
{
	bool piped = !strcmp(path, "-");

	source->name = piped ? "standard input" : path;
	source->file = piped ? stdin : fopen(path, "rb");
	if (!source->file)
		image_refuse(source, "%s", strerror(errno));

	detect_format(source);
	for (size_t i = 0; i < ARRAY_SIZE(readers); i++) {
		if (!strcmp(source->format, readers[i].format)) {
			readers[i].read(source);
			fclose(source->file);
			return;
		}
	}

	image_refuse(source, "not a PNG, JPEG, GIF, BMP, WebP or PNM file%s%s",
		     *source->format ? "; it looks like " : "", source->format);
}
