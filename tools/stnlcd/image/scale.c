// SPDX-License-Identifier: GPL-2.0
/*
 * Scaling by area: each new pixel is the mean of what it covers. Thin lines
 * survive a reduction, and an enlargement by a whole factor stays sharp.
 */
#include "image/image.h"

/*
 * What a new pixel covers along one axis. On a scale where the picture is
 * old size * new size long, all edges of both kinds of pixel are whole numbers.
 */
struct span {
	__u64 start, end;
	unsigned int old_pixel;		/* the length of one */
};

static struct span span_of(unsigned int index, unsigned int old_size, unsigned int new_size)
{
	return (struct span){ (__u64)index * old_size, (__u64)(index + 1) * old_size, new_size };
}

static unsigned int overlap(struct span span, unsigned int index)
{
	__u64 start = (__u64)index * span.old_pixel;

	if (start >= span.end)
		return 0;

	return MIN(span.end, start + span.old_pixel) - MAX(span.start, start);
}

static __u8 mean(const struct image *image, struct span across, struct span down)
{
	__u64 sum = 0, area = (__u64)image->width * image->height;
	unsigned int left = across.start / across.old_pixel, width, height;

	for (unsigned int y = down.start / down.old_pixel; (height = overlap(down, y)); y++)
		for (unsigned int x = left; (width = overlap(across, x)); x++)
			sum += (__u64)width * height * *image_pixel(image, x, y);

	return (sum + area / 2) / area;
}

static int in_proportion(unsigned int side, unsigned int new_size, unsigned int old_size)
{
	return MAX((side * new_size + old_size / 2) / old_size, 1);
}

void image_scale(const struct image *from, struct image *to, enum scaling scaling)
{
	bool wider = from->width * to->height > from->height * to->width;
	int width = from->width, height = from->height, left, top;

	if (scaling == (wider ? SCALE_FIT : SCALE_FILL)) {
		width = to->width;
		height = in_proportion(from->height, to->width, from->width);
	} else if (scaling != SCALE_NONE) {
		width = in_proportion(from->width, to->height, from->height);
		height = to->height;
	}
	left = ((int)to->width - width) / 2;
	top = ((int)to->height - height) / 2;

	for (int y = MAX(top, 0); y < MIN(top + height, (int)to->height); y++)
		for (int x = MAX(left, 0); x < MIN(left + width, (int)to->width); x++)
			*image_pixel(to, x, y) = mean(from, span_of(x - left, from->width, width),
						      span_of(y - top, from->height, height));
}
