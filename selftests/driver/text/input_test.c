// SPDX-License-Identifier: GPL-2.0
/* Bad properties fail the probe by name; hostile arguments get an error or bounded work. */
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <sys/mman.h>
#include <sys/wait.h>

#include "lib/harness.h"
#include "lib/text.h"

#define SHADES		"s6b0741-spi4"
#define MONO		"s6b0759-spi3"
#define FAMILY		"st7565r-spi4"
#define GLASS(h, v)	"panel-timing/hactive = <" #h ">; panel-timing/vactive = <" #v ">; "

static const struct refusal {
	const char *board, *edits, *message;
} refusals[] = {
	{ SHADES, "rotation = <45>", "rotation is 45, but must be from 0 to 270 in steps of 90" },
	{ SHADES, "rotation = <360>", "rotation is 360, but must be from 0 to 270" },
	{ SHADES, "rotation = \"left\"", "rotation must be one number" },
	{ SHADES, "rotation", "rotation must be one number" },
	{ SHADES, "width-mm = <70000>", "width-mm is 70000" },
	{ SHADES, "height-mm = <1 2>", "height-mm must be one number" },
	{ SHADES, "panel-timing/hactive = <64>", "vactive is missing" },
	{ SHADES, "panel-timing/vactive = <64>", "hactive is missing" },
	{ SHADES, GLASS(0, 64), "hactive is 0, but must be from 1 to 128" },
	{ SHADES, GLASS(129, 64), "hactive is 129, but must be from 1 to 128" },
	{ MONO, GLASS(128, 81), "vactive is 81, but must be from 1 to 80" },
	{ "ks0108-64", GLASS(65, 64), "hactive is 65, but must be from 1 to 64" },
	{ SHADES, GLASS(100, 64) "panel-timing/hback-porch = <29>",
	  "hback-porch is 29, .* 0 to 28" },
	{ SHADES, GLASS(100, 64) "panel-timing/vback-porch = <0xffffffff>", "vback-porch is 4294" },
	{ SHADES, GLASS(100, 64) "panel-timing/clock-frequency = <85>", "clock-frequency is 85" },
	{ SHADES, "samsung,booster = <2>", "samsung,booster is 2, but must be from 3 to 6" },
	{ SHADES, "samsung,booster = <7>", "samsung,booster is 7" },
	{ MONO, "samsung,booster = <6>", "samsung,booster 6 makes 19800 mV .* destroys the chip" },
	{ SHADES, "samsung,regulator-ratio = <8>", "samsung,regulator-ratio is 8, .* 0 to 7" },
	{ SHADES, "samsung,contrast = <64>", "samsung,contrast is 64, .* 0 to 63" },
	{ SHADES, "samsung,max-fps = <1001>", "samsung,max-fps is 1001, .* 0 to 1000" },
	{ SHADES, "samsung,bias = <4>", "samsung,bias is 4, .* 5 to 12" },
	{ MONO, "samsung,bias = <12>", "samsung,bias is 12, .* 4 to 11" },
	{ SHADES, "samsung,external-power = \"mains\"", "samsung,external-power is \"mains\"" },
	{ SHADES, "samsung,n-line-inversion = <2>", "samsung,n-line-inversion is 2, .* 3 to 33" },
	{ SHADES, "samsung,n-line-inversion = <34>", "samsung,n-line-inversion is 34" },
	{ SHADES, "samsung,pwm-steps = <10>", "samsung,pwm-steps is 10, .* in steps of 3" },
	{ SHADES, "samsung,frc-frames = <5>", "samsung,frc-frames is 5, .* 3 to 4" },
	{ SHADES, "samsung,gray-levels = <0 1 2>", "samsung,gray-levels must be 4 numbers" },
	{ SHADES, "samsung,frc-frames = <3>; samsung,gray-levels = <0 9 18 28>",
	  "samsung,gray-levels is 0 9 18 28, but must be from 0 to 27" },
	{ SHADES, "icons/led@0/reg = <128>", "reg is 128, but must be from 0 to 127" },
	{ SHADES, "icons/led@0/reg = <64>", "icons: reg 64 is given twice" },
	{ SHADES, "-icons/led@0/reg", "icons: reg is missing from led@0" },
	{ SHADES, "samsung,read-back", "samsung,read-back needs a parallel bus" },
	{ SHADES, "spi-cpol", "give both spi-cpol and spi-cpha" },
	{ SHADES, "dc-gpios = <&gpio 8>", "cannot get dc-gpios" },
	{ SHADES, "reset-gpios = <&gpio 8 1>", "cannot get reset-gpios" },
	{ FAMILY, "-dc-gpios", "dc-gpios" },
	{ FAMILY, "samsung,duty = <64>", "samsung,duty is 64" },
	{ FAMILY, "samsung,bias = <8>", "samsung,bias is 8" },
	{ FAMILY, "samsung,booster = <1>", "samsung,booster is 1, .* 2 to 6" },
	{ FAMILY, "icons/led@0/reg = <132>", "reg is 132, but must be from 0 to 131" },
	{ FAMILY, GLASS(133, 64), "hactive is 133, but must be from 1 to 132" },
	{ FAMILY, GLASS(128, 64) "panel-timing/vback-porch = <64>", "vback-porch is 64" },
	{ "st7565r-duty33", "samsung,bias = <7>", "samsung,bias is 7" },
	{ "st7565r-duty33", GLASS(128, 33), "vactive is 33, but must be from 1 to 32" },
	{ "st7565r-duty33", GLASS(128, 30) "panel-timing/vback-porch = <3>", "vback-porch is 3" },
	{ "st7567s-i2c", "samsung,booster = <6>", "samsung,booster is 6, .* 4 to 5" },
	{ "st7567s-i2c", "samsung,read-back", "samsung,read-back needs a parallel bus" },
	{ "s6b0741-6800", "-data-gpios", "data-gpios has 0 lines, but must have 8" },
	{ "s6b0741-6800", "data-gpios = <&gpio 0 0 &gpio 1 0 &gpio 2 0 &gpio 3 0>", "has 4 lines" },
	{ "s6b0741-6800", "-rs-gpios", "cannot get rs-gpios" },
	{ "s6b0741-6800", "-enable-gpios", "enable-gpios or wr-gpios is missing" },
	{ "s6b0741-6800", "wr-gpios = <&gpio 15 1>", "enable-gpios .* or wr-gpios .*, not both" },
	{ "s6b0741-6800", "rd-gpios = <&gpio 15 1>", "rd-gpios does not go with enable-gpios" },
	{ "s6b0741-6800", "cs-gpios = <&gpio 11 1 &gpio 12 1>", "cs-gpios has 2 lines" },
	{ "s6b0759-8080", "samsung,read-back", "samsung,read-back needs rd-gpios" },
	{ "s6b0708", "cs-gpios = <&gpio 11 1>", "cs-gpios has 1 lines, .* from 2 to 2" },
	{ "s6b0708", "-enable-gpios; wr-gpios = <&gpio 9 1>", "wr-gpios needs a chip with" },
	{ "s6b0708", "samsung,read-back", "samsung,read-back needs rw-gpios" },
	{ "s6b0708", "samsung,write-delay-ns = <1000001>", "samsung,write-delay-ns is 1000001" },
	{ "s6b0708-read", "samsung,write-delay-ns = <5>", "write-delay-ns does not go with" },
	{ "s6a0071-4bit", "data-gpios = <&gpio 4 0>", "data-gpios has 1 lines, .* 4 or 8" },
	{ "s6a0071-4bit", "display-width-chars = <25>", "display-width-chars is 25, .* 1 to 24" },
	{ "s6a0071-4bit", "display-height-chars = <4>", "display-height-chars is 4, .* 1 to 2" },
	{ "ks0066-20x4", "display-width-chars = <21>", "display-width-chars is 21, .* 1 to 20" },
	{ "ks0066-20x4", "-display-width-chars", "display-width-chars is missing" },
};

static int expect_refusal(const struct refusal *refusal)
{
	struct display lcd;
	int ret = display_open(&lcd, refusal->board) ?: klog_mark();

	if (ret)
		return ret;
	display_edit(&lcd, refusal->edits);
	if (sim_plug(lcd.sim, 1))
		ret = complain(-EPROTO, "%s takes \"%s\"", refusal->board, refusal->edits);
	else if (sim_counters(lcd.sim).bytes)
		ret = complain(-EPROTO, "\"%s\" was refused too late", refusal->edits);
	else
		ret = klog_expect(refusal->message);
	return display_close(&lcd) ?: ret;
}

TEST(bad_properties_fail_the_probe_by_name)
{
	need_sim(_metadata);
	for (size_t i = 0; i < ARRAY_SIZE(refusals); i++)
		EXPECT_OK(expect_refusal(&refusals[i]));
}

DISPLAY_FIXTURE(drm, PLUGGED_SIM);
ON_BOARDS(drm, is_named(board, "s6b0741-spi4 ks0108-192"));

/* Shows one picture, and leaves another, @unseen, in the buffer with no damage reported. */
static int draw_unseen(FIXTURE_DATA(drm) * self, struct picture *unseen)
{
	int ret;

	picture_noise(&self->picture);
	ret = kms_start(&self->kms, self->lcd.card, &self->buffer, &self->picture) ?:
	      display_expect(&self->lcd, &self->picture);
	if (ret)
		return ret;

	*unseen = self->picture;
	picture_noise(unseen);
	kms_buffer_draw(&self->buffer, unseen);

	return display_restart_counts(&self->lcd);
}

static void copy_rect(struct picture *to, const struct picture *from, struct rect rect)
{
	for (int y = rect.y; y < rect.y + rect.height; y++)
		for (int x = rect.x; x < rect.x + rect.width; x++)
			picture_set(to, x, y, picture_get(from, x, y));
}

TEST_F(drm, clips_outside_the_frame)
{
	static const struct rect clips[] = {
		{ 500, 500, 10, 10 }, { -20, -20, 10, 10 }, { 10, 10, -5, -5 }, { 5, 5, 0, 0 },
		{ INT_MIN + 500, INT_MIN + 500, INT_MAX - 500, INT_MAX - 500 },
	};
	struct picture *shown = &self->picture, unseen;

	ASSERT_OK(draw_unseen(self, &unseen));

	/* Kernels differ in which of these they refuse. */
	for (size_t i = 0; i < ARRAY_SIZE(clips); i++) {
		int atomic = kms_commit(&self->kms, &self->buffer, &clips[i], 1);
		int legacy = kms_dirty(&self->kms, &self->buffer, &clips[i], 1);

		EXPECT_TRUE(!atomic || atomic == -EINVAL);
		EXPECT_TRUE(!legacy || legacy == -EINVAL);
	}
	EXPECT_EQ(0, display_traffic(&self->lcd).bytes);
	EXPECT_OK(display_expect(&self->lcd, shown));
}

TEST_F(drm, clips_across_the_edge)
{
	static const struct rect clips[] = {
		{ 120, 60, 30000, 30000 }, { -9, -9, 20, 20 }, { -1, -1, INT_MAX, INT_MAX },
	};
	struct picture *shown = &self->picture, unseen;
	const struct rect inside[] = {
		{ 120, 60, shown->width - 120, shown->height - 60 }, { 0, 0, 11, 11 },
		picture_rect(shown),
	};

	ASSERT_OK(draw_unseen(self, &unseen));
	for (size_t i = 0; i < ARRAY_SIZE(clips); i++) {
		int ret = kms_commit(&self->kms, &self->buffer, &clips[i], 1);

		if (ret == -EINVAL)
			ret = kms_commit(&self->kms, &self->buffer, &inside[i], 1);
		ASSERT_OK(ret);
		copy_rect(shown, &unseen, inside[i]);
		ASSERT_OK(display_expect(&self->lcd, shown));
	}
}

TEST_F(drm, thousands_of_clips_cost_one_frame)
{
	static struct rect clips[5000];
	const struct rect area = { 3, 5, 100, 50 };
	struct picture unseen;
	long long frames;

	ASSERT_OK(draw_unseen(self, &unseen));
	frames = display_counters(&self->lcd).frames;
	for (size_t i = 0; i < ARRAY_SIZE(clips); i++)
		clips[i] = (struct rect){ area.x + i % area.width, area.y + i / area.width, 1, 1 };
	copy_rect(&self->picture, &unseen, area);

	EXPECT_EQ(-EINVAL, kms_dirty(&self->kms, &self->buffer, clips, ARRAY_SIZE(clips)));
	ASSERT_OK(kms_commit(&self->kms, &self->buffer, clips, ARRAY_SIZE(clips)));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
	EXPECT_EQ(frames + 1, display_counters(&self->lcd).frames);
}

TEST_F(drm, buffers_that_do_not_fit_are_refused)
{
	struct kms *kms = &self->kms;
	struct kms_buffer small = { .width = 8, .height = 8 }, *buffer = &self->buffer;
	uint32_t width = self->picture.width, height = self->picture.height;
	const struct {
		uint32_t width, height, format, pitch, offset;
	} layouts[] = {
		{ width, height, DRM_FORMAT_XRGB8888, 4 * width - 1, 0 },
		{ width, height, DRM_FORMAT_XRGB8888, 0, 0 },
		{ width, height, DRM_FORMAT_XRGB8888, 8 * width, 0 },
		{ width, height, DRM_FORMAT_XRGB8888, 0x80000000, 0 },
		{ width, height, DRM_FORMAT_XRGB8888, 4 * width, 4096 },
		{ width, height, DRM_FORMAT_XRGB8888, 4 * width, 0xfffffff0 },
		{ width, height, DRM_FORMAT_R1, width / 8 - 1, 0 },
		{ 4097, 1, DRM_FORMAT_R8, 4097, 0 },
		{ width, 0, DRM_FORMAT_R8, width, 0 },
		{ width, height, DRM_FORMAT_YUYV, 2 * width, 0 },
	};

	ASSERT_OK(kms_start(kms, self->lcd.card, buffer, &self->picture));
	for (size_t i = 0; i < ARRAY_SIZE(layouts); i++) {
		uint32_t handles[4] = { buffer->handle }, pitches[4] = { layouts[i].pitch };
		uint32_t offsets[4] = { layouts[i].offset };
		struct kms_buffer bad = *buffer;

		/* Older kernels look at the format only when the buffer is shown. */
		EXPECT_NE(0, drmModeAddFB2(kms->fd, layouts[i].width, layouts[i].height,
					   layouts[i].format, handles, pitches, offsets,
					   &bad.id, 0) ?:
			     kms_commit(kms, &bad, NULL, 0))
			TH_LOG("layout %zu", i);
	}

	ASSERT_OK(kms_buffer_create(kms, &small));
	EXPECT_NE(0, kms_commit(kms, &small, NULL, 0));
	EXPECT_NE(0, kms_set_property(kms, kms->plane, "CRTC_X", 1));
	EXPECT_NE(0, kms_set_property(kms, kms->plane, "SRC_X", 1 << 16));
	EXPECT_NE(0, kms_set_property(kms, kms->plane, "SRC_W", width << 15));
	ASSERT_OK(display_expect(&self->lcd, &self->picture));
}

DISPLAY_FIXTURE(text, PLUGGED_SIM);
ON_BOARD(text, s6a0071_8bit);

static const char *zeros(size_t size)
{
	return mmap(NULL, size, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
}

TEST_F(text, a_large_write_is_one_update)
{
	static char bytes[1 << 17];
	int fd = open(self->lcd.text, O_WRONLY);

	for (size_t i = 0; i < sizeof(bytes); i++)
		bytes[i] = random_below(30) ? random_between('a', 'z') : '\n';
	memcpy(bytes + sizeof(bytes) - 4, "\fend", 4);

	ASSERT_OK(display_restart_counts(&self->lcd));
	ASSERT_EQ(sizeof(bytes), write(fd, bytes, sizeof(bytes)));
	ASSERT_OK(text_expect(&self->lcd, "end"));
	EXPECT_GE(4, display_traffic(&self->lcd).bytes);
}

TEST_F(text, a_huge_write_can_be_killed_and_blocks_no_one)
{
	int fd = open(self->lcd.text, O_WRONLY), status;
	pid_t writer = fork();

	if (!writer)
		_exit(write(fd, zeros(1 << 30), 1 << 30) < 0);

	ASSERT_TRUE(eventually(display_get_text(&self->lcd, "text")[0] != ' '));
	ASSERT_OK(text_write(&self->lcd, LCD "+"));
	kill(writer, SIGKILL);
	ASSERT_TRUE(eventually(waitpid(writer, &status, WNOHANG) == writer));
	EXPECT_TRUE(WIFSIGNALED(status));
	ASSERT_OK(text_show(&self->lcd, "\fok", "ok"));
}

TEST_F(text, a_bad_pointer_and_a_read_get_errors)
{
	const char *page = zeros(4096);
	int fd = open(self->lcd.text, O_WRONLY);

	ASSERT_OK(mprotect((void *)page, 4096, PROT_NONE));
	EXPECT_TRUE(write(fd, page, 10) < 0 && errno == EFAULT);
	EXPECT_TRUE(open(self->lcd.text, O_RDONLY) < 0 && errno == EPERM);
	ASSERT_OK(text_expect(&self->lcd, ""));
}

TEST_HARNESS_MAIN
