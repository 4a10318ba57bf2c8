// SPDX-License-Identifier: GPL-2.0
/* Other people's programs, unchanged, with the commands of Documentation/drawing.md. */

#include <errno.h>
#include <math.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/mman.h>

#include "lib/harness.h"

#define OUTPUT		"/tmp/output"
#define FONT		"/usr/share/consolefonts/spleen-5x8.psfu.gz"
#define FONT_WIDTH	5
#define FONT_HEIGHT	8
#define PSF2_HEADER	32
#define CONSOLE_GRAY	GRAY(0xaa)
#define TIMEOUT_S	120

/* Starts a shell command that runs until pclose() ends its input. */
static __printf(1, 2) FILE *start_client(const char *fmt, ...)
{
	char command[512];
	va_list args;

	va_start(args, fmt);
	vsnprintf(command, sizeof(command), fmt, args);
	va_end(args);
	unlink(OUTPUT);

	return popen(command, "w");
}

/* The third rate that modetest or vbltest has printed, or 0. The first includes its start. */
static double reported_hz(void)
{
	char text[4096], *line = text;

	if (file_read(text, sizeof(text), OUTPUT) < 0)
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
	run_command("sed 's/^/# /' " OUTPUT);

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

/* Fills @picture from a file of its size in XRGB8888. */
static int load_raw(struct picture *picture, const char *path)
{
	size_t count = picture->width * picture->height;
	FILE *file = fopen(path, "r");
	bool whole;

	if (!file)
		return complain(-errno, "%s: %m", path);
	whole = fread(picture->pixels, sizeof(uint32_t), count, file) == count;
	fclose(file);

	return whole ? 0 : complain(-EINVAL, "%s is too short", path);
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

DISPLAY_FIXTURE(client, PLUGGED_SIM);
ON_BOARDS(client, is_named(board, "s6b0741-spi4 s6b0708"));

TEST_F_TIMEOUT(client, modetest_atomic, TIMEOUT_S)
{
	int width = self->picture.width, height = self->picture.height;
	struct kms *kms = &self->kms;
	uint32_t fbdev_buffer;
	FILE *client;

	ASSERT_OK(look_on(kms, &self->lcd));
	fbdev_buffer = shown_buffer(kms);
	client = start_client("modetest -M stnlcd -a -s %u@%u:%dx%d -P %u@%u:%dx%d >" OUTPUT,
			      kms->connector, kms->crtc, width, height,
			      kms->plane, kms->crtc, width, height);

	ASSERT_TRUE(eventually(shown_buffer(kms) && shown_buffer(kms) != fbdev_buffer));
	ASSERT_OK(read_buffer(kms, shown_buffer(kms), &self->picture));
	EXPECT_TRUE(has_contrast(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_OK(pclose(client));
}

TEST_F_TIMEOUT(client, modetest_flips, TIMEOUT_S)
{
	struct kms *kms = &self->kms;
	bool pattern_seen = false;
	uint32_t buffer = 0;
	FILE *client;
	long pid;

	ASSERT_OK(look_on(kms, &self->lcd));
	client = start_client("echo $$ >/tmp/pid; exec modetest -M stnlcd -s %u:%dx%d -v >%s 2>&1",
			      kms->connector, self->picture.width, self->picture.height, OUTPUT);
	ASSERT_OK(expect_rate(&self->lcd));
	pid = file_read_number("/tmp/pid");
	ASSERT_GT(pid, 0);

	/* It flips between two buffers. Stop it on each, and look at the glass. */
	for (int seen = 0, tries = 0; seen < 2; tries++) {
		ASSERT_LT(tries, 100);
		ASSERT_OK(kill(pid, SIGSTOP));
		sleep_ms(100);
		if (shown_buffer(kms) != buffer) {
			buffer = shown_buffer(kms);
			ASSERT_OK(read_buffer(kms, buffer, &self->picture));
			EXPECT_OK(display_expect(&self->lcd, &self->picture));
			pattern_seen |= has_contrast(&self->lcd, &self->picture);
			seen++;
		}
		ASSERT_OK(kill(pid, SIGCONT));
		sleep_ms(1 + tries);
	}
	EXPECT_TRUE(pattern_seen);
	EXPECT_OK(pclose(client));
}

TEST_F_TIMEOUT(client, vbltest, TIMEOUT_S)
{
	long long bytes;
	FILE *client;

	ASSERT_OK(display_show_noise(&self->lcd, &self->picture));
	bytes = display_traffic(&self->lcd).bytes;

	client = start_client("vbltest -M stnlcd >" OUTPUT " 2>&1");
	EXPECT_OK(expect_rate(&self->lcd));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_EQ(bytes, display_traffic(&self->lcd).bytes);
	EXPECT_OK(pclose(client));
}

TEST_F_TIMEOUT(client, console, TIMEOUT_S)
{
	const char *text = "Twenty-five columns fit: the quick brown fox jumps over the lazy dog.";

	ASSERT_OK(run_command("con2fbmap 1 %s", self->lcd.fb + strlen("/dev/fb")));
	ASSERT_OK(run_command("/usr/bin/setfont -C /dev/tty1 " FONT));
	ASSERT_OK(run_command("printf '\\033[?25l\\033[H\\033[J%s' >/dev/tty1", text));

	ASSERT_OK(typeset(&self->picture, text));
	EXPECT_TRUE(has_contrast(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F_TIMEOUT(client, pillow, TIMEOUT_S)
{
	/* Run the script, then keep the image that it made. */
	ASSERT_OK(run_command("python3 -c \"%s; %s\" %s",
			      "import runpy; run = runpy.run_path('/usr/local/bin/status.py')",
			      "open('" OUTPUT "', 'wb').write(run['image'].tobytes('raw', 'BGRX'))",
			      self->lcd.fb));

	ASSERT_OK(load_raw(&self->picture, OUTPUT));
	EXPECT_TRUE(has_contrast(&self->lcd, &self->picture));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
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

	ASSERT_OK(run_command("ffmpeg -v error -re -i %s -vf scale=%d:%d -pix_fmt bgra -f fbdev %s",
			      "/tmp/frame%d.ppm", self->picture.width, self->picture.height,
			      self->lcd.fb));
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
}

TEST_F_TIMEOUT(client, kmssink, TIMEOUT_S)
{
	FILE *client;

	picture_noise(&self->picture);
	ASSERT_OK(save_ppm(&self->picture, "/tmp/picture.ppm"));

	client = start_client("gst-launch-1.0 -q filesrc location=/tmp/picture.ppm ! pnmdec ! %s",
			      "imagefreeze num-buffers=50 ! videoconvert ! kmssink driver-name=stnlcd");
	EXPECT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_OK(pclose(client));
}

TEST_HARNESS_MAIN
