// SPDX-License-Identifier: GPL-2.0
/* Other people's programs, unchanged, run by the scripts of Documentation/recipes.md. */

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <sys/mman.h>

#include "fixture.h"

#define FONT		"/usr/share/consolefonts/spleen-5x8.psfu.gz"
#define FONT_WIDTH	5
#define FONT_HEIGHT	8
#define PSF2_HEADER	32
#define CONSOLE_GRAY	GRAY(0xaa)
#define RED		0xff0000
#define PICTURE		"/tmp/picture.ppm"

/* Where the recipes in Python draw */
static const struct rect hello_text = { 4, 4, 40, 14 };
static const struct rect red_square = { 4, 20, 20, 20 };

/* Puts in the display's name and size, as a reader would, and changes nothing else. */
static int start_recipe(struct client *client, struct display *lcd, const char *name,
			const char *argument)
{
	const struct geometry *glass = &lcd->panel.geometry;

	if (run_command("sed -E 's/spi0\\.0/%s/; s/128(x|:|, )128/%d\\1%d/g' /recipes/%s >%s",
			lcd->name, glass->width, glass->height, name, name))
		return complain(-ENOENT, "the page has no %s", name);

	return client_start(client, "exec %s %s %s", strstr(name, ".py") ? "python3" : "sh -e",
			    name, argument);
}

/* The third rate that modetest or vbltest has printed, or 0. The first includes its start. */
static double reported_hz(void)
{
	char text[4096], *line = text;

	if (file_read(text, sizeof(text), CLIENT_OUTPUT) < 0)
		return 0;
	for (int i = 0; i < 3; i++) {
		line = strstr(line, "freq: ");
		if (!line || !strstr(line, "Hz"))
			return 0;
		line += strlen("freq: ");
	}

	return atof(line);
}

static int expect_rate(struct display *lcd)
{
	int hz = lcd->panel.chip->refresh_hz;

	if (eventually(reported_hz()) && fabs(reported_hz() - hz) < hz / 100.0)
		return 0;

	return complain(-ERANGE, "the client counts %.2f Hz, not %d", reported_hz(), hz);
}

static int save_ppm(const struct picture *picture, const char *path)
{
	FILE *file = fopen(path, "w");

	if (!file)
		return complain(-errno, "%s: %m", path);

	fprintf(file, "P6\n%d %d\n255\n", picture->width, picture->height);
	for (int i = 0; i < picture->width * picture->height; i++)
		for (int shift = 16; shift >= 0; shift -= 8)
			fputc(picture->pixels[i] >> shift, file);

	return fclose(file);
}

/* Learns the display's object numbers, and leaves it to the next client. */
static int look_on(struct kms *kms, struct display *lcd)
{
	return kms_open(kms, lcd->card) ?: drmDropMaster(kms->fd);
}

static uint32_t shown_buffer(struct kms *kms)
{
	drmModePlane *plane = drmModeGetPlane(kms->fd, kms->plane);
	uint32_t id = plane ? plane->fb_id : 0;

	drmModeFreePlane(plane);

	return id;
}

/* Copies another client's XRGB8888 buffer, as only root may. */
static int read_buffer(struct kms *kms, uint32_t id, struct picture *picture)
{
	drmModeFB *fb = drmModeGetFB(kms->fd, id);
	uint64_t offset;
	uint8_t *map;

	if (!fb || drmModeMapDumbBuffer(kms->fd, fb->handle, &offset))
		return complain(-errno, "buffer %u: %m", id);
	map = mmap(NULL, fb->pitch * fb->height, PROT_READ, MAP_SHARED, kms->fd, offset);
	if (map == MAP_FAILED)
		return complain(-errno, "mmap of buffer %u: %m", id);

	picture_init(picture, fb->width, fb->height);
	for (unsigned int y = 0; y < fb->height; y++)
		memcpy(&picture->pixels[y * fb->width], map + y * fb->pitch,
		       fb->width * sizeof(uint32_t));
	munmap(map, fb->pitch * fb->height);
	drmModeFreeFB(fb);

	return 0;
}

/* Guards against a client that drew nothing, which any glass would show exactly. */
static bool has_contrast(const struct display *lcd, const struct picture *picture)
{
	uint8_t first = panel_shade(&lcd->panel, picture->pixels[0]);

	for (int i = 0; i < picture->width * picture->height; i++)
		if (panel_shade(&lcd->panel, picture->pixels[i]) != first)
			return true;

	return false;
}

/* What the console must show for @text, which wraps at the edge. */
static int typeset(struct picture *picture, const char *text)
{
	uint8_t font[PSF2_HEADER + 128 * FONT_HEIGHT];
	int columns = picture->width / FONT_WIDTH;
	FILE *file = popen("zcat " FONT, "r");
	size_t size = fread(font, 1, sizeof(font), file);

	pclose(file);
	if (size != sizeof(font))
		return complain(-EIO, "cannot read " FONT);

	picture_fill(picture, BLACK);
	for (int i = 0; text[i]; i++) {
		const uint8_t *glyph = &font[PSF2_HEADER + text[i] * FONT_HEIGHT];
		int left = i % columns * FONT_WIDTH, top = i / columns * FONT_HEIGHT;

		for (int y = 0; y < FONT_HEIGHT; y++)
			for (int x = 0; x < FONT_WIDTH; x++)
				if (glyph[y] & 0x80 >> x)
					picture_set(picture, left + x, top + y, CONSOLE_GRAY);
	}

	return 0;
}

static int expect_hello(struct display *lcd, struct picture *picture)
{
	struct picture drawn;
	int ink = 0;

	if (!eventually(glass_shows_fbdev(lcd, &drawn)))
		return complain(-ETIMEDOUT, "the glass is not what the client drew");

	picture_fill(picture, WHITE);
	picture_fill_rect(picture, red_square, RED);
	/* The font is Pillow's choice. */
	for (int y = hello_text.y; y < hello_text.y + hello_text.height; y++) {
		for (int x = hello_text.x; x < hello_text.x + hello_text.width; x++) {
			picture_set(picture, x, y, picture_get(&drawn, x, y));
			ink += color_luma(picture_get(&drawn, x, y)) < 128;
		}
	}
	if (ink < 20 || ink > hello_text.width * hello_text.height / 2)
		return complain(-EINVAL, "%d dark pixels are no word", ink);

	return display_expect(lcd, picture);
}

/* Whether it is light, with a drawing in the middle. The client must know the size for that. */
static bool is_centered(const struct picture *picture, int least_height)
{
	struct rect ink = picture_ink(picture);

	return color_luma(picture->pixels[0]) > 213 && ink.height >= least_height &&
	       ink.x > 0 && abs(2 * ink.x + ink.width - picture->width) <= 4 &&
	       ink.y > 0 && abs(2 * ink.y + ink.height - picture->height) <= 4;
}

/* For a recipe that shows a file until it is interrupted */
static void shows_file(struct __test_metadata *_metadata, struct client *client,
		       struct display *lcd, const char *recipe)
{
	struct picture before, picture;

	ASSERT_OK(display_show_noise(lcd, &before));
	panel_picture(&lcd->panel, &picture);
	picture_noise(&picture);
	ASSERT_OK(save_ppm(&picture, PICTURE));

	ASSERT_OK(start_recipe(client, lcd, recipe, PICTURE));
	ASSERT_OK(display_expect(lcd, &picture));
	ASSERT_OK(client_interrupt(client));
	EXPECT_OK(display_expect(lcd, &before));
}

CLIENT_FIXTURE(client);
ON_BOARDS(client, is_named(board, "s6b0741-spi4 s6b0708"));

CLIENT_FIXTURE(toolkit);
ON_BOARD(toolkit, s6b0741_spi4);

/* Only with ALL=1 */
CLIENT_FIXTURE(slow);
ON_BOARD(slow, s6b0741_spi4);

TEST_F_TIMEOUT(client, modetest_atomic, TIMEOUT_S)
{
	struct kms *kms = &self->kms;
	uint32_t fbdev_buffer;

	ASSERT_OK(look_on(kms, &self->lcd));
	fbdev_buffer = shown_buffer(kms);
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "modetest-pattern.sh", ""));

	ASSERT_TRUE(eventually(shown_buffer(kms) && shown_buffer(kms) != fbdev_buffer));
	ASSERT_OK(read_buffer(kms, shown_buffer(kms), &self->picture));
	EXPECT_TRUE(has_contrast(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_OK(client_wait(&self->client));
}

/* Sets @buffer to the one that the client has put up last. */
static bool is_on_glass(struct display *lcd, struct kms *kms, uint32_t *buffer,
			struct picture *picture)
{
	*buffer = shown_buffer(kms);

	return !read_buffer(kms, *buffer, picture) && display_state(lcd).lit &&
	       !panel_compare(&lcd->panel, picture, sim_glass(lcd->sim), false);
}

TEST_F_TIMEOUT(client, modetest_flips, TIMEOUT_S)
{
	struct kms *kms = &self->kms;
	bool pattern_seen = false;
	uint32_t buffer = 0;

	ASSERT_OK(look_on(kms, &self->lcd));
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "modetest-flips.sh", ""));
	ASSERT_OK(expect_rate(&self->lcd));

	/* It flips between two buffers. Stop it on each, and look at the glass. */
	for (int seen = 0, tries = 0; seen < 2; tries++) {
		uint32_t before = buffer;

		ASSERT_LT(tries, 100);
		ASSERT_OK(client_signal(&self->client, SIGSTOP));
		ASSERT_TRUE(eventually(is_on_glass(&self->lcd, kms, &buffer, &self->picture)));
		pattern_seen |= has_contrast(&self->lcd, &self->picture);
		seen += buffer != before;
		ASSERT_OK(client_signal(&self->client, SIGCONT));
		ASSERT_TRUE(eventually(shown_buffer(kms) != buffer));
	}
	EXPECT_TRUE(pattern_seen);
	EXPECT_OK(client_wait(&self->client));
}

TEST_F_TIMEOUT(client, vbltest, TIMEOUT_S)
{
	long long bytes;

	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));
	bytes = display_traffic(&self->lcd).bytes;

	ASSERT_OK(start_recipe(&self->client, &self->lcd, "vbltest.sh", ""));
	EXPECT_OK(expect_rate(&self->lcd));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_EQ(bytes, display_traffic(&self->lcd).bytes);
	EXPECT_OK(client_wait(&self->client));
}

TEST_F_TIMEOUT(client, console, TIMEOUT_S)
{
	const char *text = "Twenty-five columns fit: the quick brown fox jumps over the lazy dog.";

	ASSERT_OK(start_recipe(&self->client, &self->lcd, "console.sh", ""));
	ASSERT_OK(client_wait(&self->client));
	ASSERT_OK(run_command("printf '\\033[?25l\\033[H\\033[J%s' >/dev/tty1", text));

	ASSERT_OK(typeset(&self->picture, text));
	EXPECT_TRUE(has_contrast(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F_TIMEOUT(client, pillow, TIMEOUT_S)
{
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "hello_pillow.py", ""));
	ASSERT_OK(client_wait(&self->client));
	EXPECT_OK(expect_hello(&self->lcd, &self->picture));
}

/* ffmpeg unmaps and closes straight after its last frame, which must still arrive. */
TEST_F_TIMEOUT(client, ffmpeg, TIMEOUT_S)
{
	for (int frame = 1; frame <= 10; frame++) {
		char path[PATH_SIZE];

		snprintf(path, sizeof(path), "/tmp/frame%d.ppm", frame);
		picture_noise(&self->picture);
		ASSERT_OK(save_ppm(&self->picture, path));
	}

	ASSERT_OK(start_recipe(&self->client, &self->lcd, "ffmpeg.sh", "/tmp/frame%d.ppm"));
	ASSERT_OK(client_wait(&self->client));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F_TIMEOUT(client, kmssink, TIMEOUT_S)
{
	shows_file(_metadata, &self->client, &self->lcd, "gstreamer.sh");
}

TEST_F_TIMEOUT(toolkit, luma, TIMEOUT_S)
{
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "hello_luma.py", ""));
	ASSERT_OK(client_wait(&self->client));
	EXPECT_OK(expect_hello(&self->lcd, &self->picture));
}

TEST_F_TIMEOUT(toolkit, qt, TIMEOUT_S)
{
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "hello_qt.py", ""));
	ASSERT_TRUE(eventually(glass_shows_fbdev(&self->lcd, &self->picture) &&
			       is_centered(&self->picture, FONT_HEIGHT)));
	EXPECT_OK(client_interrupt(&self->client));
}

TEST_F_TIMEOUT(toolkit, xorg, TIMEOUT_S)
{
	ASSERT_OK(start_recipe(&self->client, &self->lcd, "xorg.sh", ""));
	ASSERT_TRUE(eventually(glass_shows_fbdev(&self->lcd, &self->picture) &&
			       is_centered(&self->picture, self->picture.height * 3 / 4)));
	EXPECT_OK(client_interrupt(&self->client));
}

TEST_F_TIMEOUT(toolkit, mpv, TIMEOUT_S)
{
	shows_file(_metadata, &self->client, &self->lcd, "mpv.sh");
}

TEST_F_TIMEOUT(toolkit, cage, TIMEOUT_S)
{
	shows_file(_metadata, &self->client, &self->lcd, "cage.sh");
}

TEST_F_TIMEOUT(slow, weston, TIMEOUT_S)
{
	shows_file(_metadata, &self->client, &self->lcd, "weston.sh");
}

TEST_F_TIMEOUT(slow, sdl2, TIMEOUT_S)
{
	picture_fill(&self->picture, WHITE);
	picture_fill_rect(&self->picture, red_square, RED);

	ASSERT_OK(start_recipe(&self->client, &self->lcd, "hello_sdl.py", ""));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_OK(client_interrupt(&self->client));
}

TEST_HARNESS_MAIN
