// SPDX-License-Identifier: GPL-2.0
/* The Netpbm formats: PBM, PGM and PPM, both plain (P1 to P3) and raw (P4 to P6), and PAM (P7). */
#include <ctype.h>
#include <string.h>

#include "image.h"

/* Blanks and comments in a row. An endless stream of them must not keep us. */
#define MAX_FILLER	65536
#define MAX_PAM_FIELDS	32
#define MAX_NUMBER	2147483647

struct pnm {
	struct image_source *source;
	unsigned long width, height, channels, maxval;
	bool plain, bitmap;
	int last;		/* the character that ended the last word */
	bool crlf;		/* a line so far has ended in CR LF */
	int bits;		/* the current byte of a raw bitmap */
};

/* A comment reads as the line end that closes it. */
static int next_char(struct pnm *pnm, unsigned int *budget)
{
	int c = getc_unlocked(pnm->source->file);

	if (c == '#')
		for (; *budget && c != '\n' && c != '\r' && c != EOF; --*budget)
			c = getc_unlocked(pnm->source->file);

	pnm->crlf |= pnm->last == '\r' && c == '\n';
	pnm->last = c;

	return c;
}

/* Reads a word and the blank after it. With @size 2 it takes one character, and no blank. */
static bool read_word(struct pnm *pnm, char *word, size_t size)
{
	unsigned int budget = MAX_FILLER;
	size_t length = 0;
	int c;

	while (isspace(c = next_char(pnm, &budget)) && budget)
		budget--;
	if (c == EOF)
		return image_refuse_short(pnm->source);

	for (; budget && c != EOF && !isspace(c); c = next_char(pnm, &budget)) {
		if (length == size - 1)
			return image_refuse(pnm->source, "damaged PNM: a field is too long");
		word[length++] = isprint(c) ? c : '?';
		if (size == 2)
			break;
	}
	word[length] = '\0';

	return budget || image_refuse(pnm->source, "damaged PNM: over %d bytes of comment or space",
				      MAX_FILLER);
}

static bool read_number(struct pnm *pnm, size_t digits, unsigned long *number)
{
	char word[32];
	long value;

	if (!read_word(pnm, word, digits ? digits + 1 : sizeof(word)))
		return false;
	if (!word[strspn(word, "0123456789")] && parse_number(word, 0, MAX_NUMBER, &value)) {
		*number = value;
		return true;
	}

	return image_refuse(pnm->source, "damaged PNM: \"%s\" is not a number from 0 to %d", word,
			    MAX_NUMBER);
}

/* The depth says what a tuple holds, so the words of TUPLTYPE are passed over. */
static bool read_pam_header(struct pnm *pnm)
{
	const struct {
		const char *name;
		unsigned long *value;
	} fields[] = {
		{ "WIDTH", &pnm->width }, { "HEIGHT", &pnm->height },
		{ "DEPTH", &pnm->channels }, { "MAXVAL", &pnm->maxval },
	};
	char word[64];

	for (int count = 0; count < MAX_PAM_FIELDS; count++) {
		if (!read_word(pnm, word, sizeof(word)))
			return false;
		if (!strcmp(word, "ENDHDR"))
			return true;
		if (!strcmp(word, "CMYK"))
			return image_refuse(pnm->source, "the PAM is CMYK, not gray or RGB");

		for (size_t i = 0; i < ARRAY_SIZE(fields); i++)
			if (!strcmp(word, fields[i].name) && !read_number(pnm, 0, fields[i].value))
				return false;
	}

	return image_refuse(pnm->source, "damaged PNM: the header has no ENDHDR");
}

static bool read_header(struct pnm *pnm, char kind)
{
	if (kind == '7')
		return read_pam_header(pnm);

	pnm->plain = kind <= '3';
	pnm->bitmap = kind == '1' || kind == '4';
	pnm->channels = kind == '3' || kind == '6' ? 3 : 1;
	pnm->maxval = 1;

	return read_number(pnm, 0, &pnm->width) && read_number(pnm, 0, &pnm->height) &&
	       (pnm->bitmap || read_number(pnm, 0, &pnm->maxval));
}

/*
 * One blank ends the header, so an LF after a CR is by rights the first pixel.
 * Take it for a line end only in a header whose other lines end that way.
 */
static void skip_line_feed(struct pnm *pnm)
{
	int c;

	if (!pnm->crlf || pnm->last != '\r')
		return;

	c = getc(pnm->source->file);
	if (c != '\n')
		ungetc(c, pnm->source->file);
}

static bool read_raw(struct pnm *pnm, unsigned int x, unsigned long *sample)
{
	FILE *file = pnm->source->file;

	if (pnm->bitmap) {
		if (x % 8 == 0)
			pnm->bits = getc_unlocked(file);
		*sample = ((unsigned int)pnm->bits >> (7 - x % 8)) & 1;
	} else {
		*sample = getc_unlocked(file);
		if (pnm->maxval > 255)
			*sample = (*sample << 8) | getc_unlocked(file);
	}

	return !(feof_unlocked(file) || ferror_unlocked(file)) || image_refuse_short(pnm->source);
}

static bool read_pixel(struct pnm *pnm, unsigned int x, __u8 *pixel)
{
	__u8 samples[4];

	for (unsigned int i = 0; i < pnm->channels; i++) {
		unsigned long sample = 0;

		/* The digits of a plain bitmap need no blanks between them. */
		if (pnm->plain ? !read_number(pnm, pnm->bitmap, &sample) :
				 !read_raw(pnm, x, &sample))
			return false;
		if (sample > pnm->maxval)
			return image_refuse(pnm->source,
					    "damaged PNM: sample %lu is above the maximum of %lu",
					    sample, pnm->maxval);

		if (pnm->bitmap)
			samples[i] = sample ? BLACK : WHITE;
		else
			samples[i] = (sample * 255 + pnm->maxval / 2) / pnm->maxval;
	}
	*pixel = image_flatten(pnm->source, samples, pnm->channels);

	return true;
}

bool image_read_pnm(struct image_source *source, struct image *image, char kind)
{
	struct pnm pnm = { .source = source };

	if (!read_header(&pnm, kind))
		return false;
	if (pnm.maxval < 1 || pnm.maxval > 65535)
		return image_refuse(source, "damaged PNM: maximum value %lu is not 1 to 65535",
				    pnm.maxval);
	if (pnm.channels < 1 || pnm.channels > 4)
		return image_refuse(source, "damaged PNM: depth %lu is not 1 to 4", pnm.channels);
	if (!image_reserve(source, image, pnm.width, pnm.height))
		return false;

	skip_line_feed(&pnm);
	for (unsigned int y = 0; y < image->height; y++)
		for (unsigned int x = 0; x < image->width; x++)
			if (!read_pixel(&pnm, x, image_pixel(image, x, y)))
				return false;

	return true;
}

bool image_save_pgm(const struct image *image, FILE *file)
{
	return fprintf(file, "P5\n%u %u\n255\n", image->width, image->height) > 0 &&
	       fwrite(image->pixels, image->width, image->height, file) == image->height;
}
