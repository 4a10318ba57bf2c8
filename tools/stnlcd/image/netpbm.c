// SPDX-License-Identifier: GPL-2.0
/* PBM, PGM, PPM and PAM, by libnetpbm, which can take a stream one frame at a time. */
#include <ctype.h>
#include <err.h>
#include <netpbm/pam.h>
#include <string.h>
#include <sys/stat.h>

#include "image/file.h"

/* Blanks and comments, in a header or a row. An endless stream of them must not keep us. */
#define MAX_FILLER	65536
#define MAX_DIGITS	32

/* libnetpbm reads the parts that are text through this, a byte at a time. */
static struct {
	struct image_source *source;
	FILE *file;
	size_t budget;
	int last;
	bool crlf;		/* a line of this frame has ended in CR LF */
} text;

static int next_char(void)
{
	if (!text.budget--)
		image_refuse(text.source, "damaged PNM: over %d bytes of comment or space",
			     MAX_FILLER);

	return getc(text.source->file);
}

static ssize_t read_text(void *cookie, char *buffer, size_t size)
{
	int c = next_char();

	/* libnetpbm trips over a long comment in a PAM, and would read "1.5" as two samples. */
	if (c == '#')
		while (c != '\n' && c != '\r' && c != EOF)
			c = next_char();
	if (isdigit(text.last) && ispunct(c))
		image_refuse(text.source, "damaged PNM: a number has \"%c\" in it", c);
	if (c == '\f' || c == '\v')
		c = ' ';
	if (c == EOF && text.last == EOF)
		return 0;

	text.crlf |= text.last == '\r' && c == '\n';
	text.last = c;
	/* Editors may leave out the last line end, which libnetpbm needs. */
	*buffer = c == EOF ? '\n' : c;

	return 1;
}

static void on_error(const char *message)
{
	if (feof(text.source->file) || ferror(text.source->file))
		image_refuse_short(text.source);
	image_refuse(text.source, "damaged PNM: %s", message);
}

static int peek(FILE *file)
{
	return ungetc(getc(file), file);
}

static bool is_plain(const struct pam *pam)
{
	return pam->format == PBM_FORMAT || pam->format == PGM_FORMAT || pam->format == PPM_FORMAT;
}

static void read_header(const struct image_source *source, struct pam *pam)
{
	text.budget = MAX_FILLER;
	text.crlf = false;
	pnm_readpaminit(text.file, pam, PAM_STRUCT_SIZE(tuple_type));

	if (!pam->maxval)
		image_refuse(source, "damaged PNM: the maximum value is 0");
	if (strstr(pam->tuple_type, "CMYK") || pam->depth > 4)
		image_refuse(source, "the PAM is not gray or RGB, but CMYK or deeper than 4");
	if (is_plain(pam))
		return;

	/*
	 * One blank ends the header, so an LF after a CR is by rights the first pixel.
	 * Take it for a line end only in a header whose other lines end that way.
	 */
	if (text.crlf && text.last == '\r' && peek(source->file) == '\n')
		getc(source->file);
	pam->file = source->file;
}

static struct image read_frame(const struct image_source *source)
{
	struct image image;
	struct pam pam;
	tuple *row;

	read_header(source, &pam);
	image = image_reserve(source, pam.width, pam.height);
	row = pnm_allocpamrow(&pam);

	for (unsigned int y = 0; y < image.height; y++) {
		text.budget = MAX_FILLER + MAX_DIGITS * image.width * pam.depth;
		pnm_readpamrow(&pam, row);
		for (unsigned int x = 0; x < image.width; x++) {
			__u8 samples[4];

			for (unsigned int i = 0; i < pam.depth; i++)
				samples[i] = pnm_scalesample(row[x][i], pam.maxval, 255);
			*image_pixel(&image, x, y) = image_flatten(source, samples, pam.depth);
		}
	}
	pnm_freepamrow(row);

	return image;
}

static bool has_next_frame(const struct image_source *source)
{
	int ended;

	text.budget = MAX_FILLER;
	pm_nextimage(text.file, &ended);
	if (ferror(source->file))
		image_refuse_short(source);
	if (ended)
		return false;
	if (peek(text.file) == 'P')
		return true;

	warnx("%s: what follows frame %lu is not PNM; ignored", source->name, source->frames);

	return false;
}

void image_read_netpbm(struct image_source *source)
{
	struct stat status;
	/* A pipe has the pace of its writer. A file has none, and would pass unseen. */
	bool stored = !fstat(fileno(source->file), &status) && S_ISREG(status.st_mode);

	text.source = source;
	text.file = fopencookie(NULL, "r", (cookie_io_functions_t){ .read = read_text });
	if (!text.file || setvbuf(text.file, NULL, _IONBF, 0))
		image_refuse(source, "out of memory");
	pm_init("stnlcd", 0);
	pm_setusererrormsgfn(on_error);

	do {
		struct image frame = read_frame(source);

		source->take(source, &frame, stored ? IMAGE_DEFAULT_DELAY_MS : 0);
		source->frames++;
		image_free(&frame);
	} while (has_next_frame(source));
	fclose(text.file);
}
