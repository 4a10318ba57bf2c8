// SPDX-License-Identifier: GPL-2.0
/* The analog side: its properties, the ratings that protect the chip, and V0. */

#include <linux/device.h>
#include <linux/math.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../core/property.h"
#include "../core/stnlcd.h"
#include "s6b07xx_analog.h"

#define S6B07XX_RATED_MV		15000U
#define S6B07XX_FATAL_MV		17000U
#define S6B07XX_MAX_BOOSTER		6
#define S6B07XX_MAX_RATIO		7
#define S6B07XX_BIAS_STEPS		7
#define S6B07XX_DEFAULT_BOOSTER		4
#define S6B07XX_DEFAULT_CONTRAST	32
#define S6B07XX_CONTRAST_ROOM		8
/* Known glass is off at 1.43 V and on at 1.56 V. */
#define S6B07XX_GLASS_RMS_MV		1495

/* V0 = (2.3 + 0.7 * ratio) * 2.1 V * (1 - (63 - contrast) / 210), which is this product. */
#define S6B07XX_MV_PER_STEP(ratio)	(23 + 7 * (ratio))
#define S6B07XX_STEPS(contrast)		(210 - S6B07XX_MAX_CONTRAST + (contrast))

static u32 s6b07xx_v0_mv(const struct s6b07xx_drive *drive)
{
	return S6B07XX_MV_PER_STEP(drive->ratio) * S6B07XX_STEPS(drive->contrast);
}

static u32 s6b07xx_best_bias(u32 duty, u32 least, u32 most)
{
	return clamp_t(u32, int_sqrt(duty) + 1, least, most);
}

/*
 * The RMS voltage midway between an on and an off pixel, as a share of V0 in
 * units of 2^-16. Outside its own line a pixel sees V0 / bias; in it, V0 if it
 * is on and V0 * (bias - 2) / bias if it is off.
 */
static u32 s6b07xx_rms_share(u32 bias, u32 duty)
{
	u64 squares = (bias * bias + (bias - 2) * (bias - 2)) / 2 + duty - 1;

	return int_sqrt64(div_u64(squares << 32, duty * bias * bias));
}

static int s6b07xx_contrast_for(u32 v0_mv, u32 ratio)
{
	return DIV_ROUND_CLOSEST(v0_mv, S6B07XX_MV_PER_STEP(ratio)) - S6B07XX_STEPS(0);
}

/* Keeps the ratio if that leaves the contrast room to move. */
static void s6b07xx_set_v0(struct s6b07xx_drive *drive, u32 v0_mv)
{
	while (drive->ratio && s6b07xx_contrast_for(v0_mv, drive->ratio) < S6B07XX_CONTRAST_ROOM)
		drive->ratio--;
	while (drive->ratio < S6B07XX_MAX_RATIO &&
	       s6b07xx_contrast_for(v0_mv, drive->ratio) > S6B07XX_MAX_CONTRAST - S6B07XX_CONTRAST_ROOM)
		drive->ratio++;

	drive->contrast = clamp(s6b07xx_contrast_for(v0_mv, drive->ratio), 0, S6B07XX_MAX_CONTRAST);
}

struct s6b07xx_drive s6b07xx_analog_drive(const struct s6b07xx_analog *analog, unsigned int duty)
{
	const struct s6b07xx_drive *whole = &analog->drive;
	struct s6b07xx_drive drive = *whole;

	if (duty == analog->duty)
		return drive;

	drive.bias = s6b07xx_best_bias(duty, analog->min_bias, whole->bias);
	s6b07xx_set_v0(&drive, DIV_ROUND_CLOSEST(s6b07xx_v0_mv(whole) *
						 s6b07xx_rms_share(whole->bias, analog->duty),
						 s6b07xx_rms_share(drive.bias, duty)));

	return drive;
}

static void s6b07xx_choose_v0(struct s6b07xx_analog *analog)
{
	u32 most_mv = min_not_zero(analog->vout_mv, S6B07XX_RATED_MV);
	struct s6b07xx_drive *drive = &analog->drive;
	u32 v0_mv = (S6B07XX_GLASS_RMS_MV << 16) / s6b07xx_rms_share(drive->bias, analog->duty);

	s6b07xx_set_v0(drive, min(v0_mv, most_mv));
	while (drive->contrast && s6b07xx_v0_mv(drive) >= most_mv)
		drive->contrast--;
}

static bool s6b07xx_v0_is_too_high(const struct s6b07xx_analog *analog)
{
	return analog->knows_v0 &&
	       s6b07xx_v0_mv(&analog->drive) > min_not_zero(analog->vout_mv, S6B07XX_RATED_MV);
}

static void s6b07xx_warn_of_v0(const struct s6b07xx_analog *analog, struct device *dev)
{
	const struct s6b07xx_drive *drive = &analog->drive;
	bool rated = s6b07xx_v0_mv(drive) <= S6B07XX_RATED_MV;

	dev_warn(dev, "samsung,regulator-ratio %u and contrast %u ask for a V0 of %u mV, above the %s %u mV\n",
		 drive->ratio, drive->contrast, s6b07xx_v0_mv(drive),
		 rated ? "booster's" : "rated", rated ? analog->vout_mv : S6B07XX_RATED_MV);
}

void s6b07xx_analog_set_contrast(struct s6b07xx_analog *analog, struct stnlcd *lcd,
				 unsigned int contrast)
{
	bool was_too_high = s6b07xx_v0_is_too_high(analog);

	analog->drive.contrast = contrast;
	if (!was_too_high && s6b07xx_v0_is_too_high(analog))
		s6b07xx_warn_of_v0(analog, lcd->dev);
}

/* With an even quotient, each line meets the same polarity in every frame. */
void s6b07xx_analog_check_dc(const struct s6b07xx_analog *analog, struct stnlcd *lcd,
			     unsigned int lines)
{
	if (analog->n_line && !(lines % (2 * analog->n_line)))
		dev_warn(lcd->dev, "samsung,n-line-inversion %u goes into the duty of %u an even number of times: the DC bias ages the glass\n",
			 analog->n_line, lines);
}

static int s6b07xx_read_circuits(struct s6b07xx_analog *analog, struct device *dev)
{
	/* What the board supplies makes the circuits up to there needless. */
	static const char * const supplied[] = { "vout", "v0", "all" };
	static const char name[] = "samsung,external-power";
	const char *value = "";
	int index;

	analog->circuits = S6B07XX_CONVERTER | S6B07XX_REGULATOR | S6B07XX_FOLLOWER;
	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	index = match_string(supplied, ARRAY_SIZE(supplied), value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s is \"%s\", but must be \"vout\", \"v0\" or \"all\"\n",
				     name, value);

	analog->circuits >>= index + 1;

	return 0;
}

static int s6b07xx_check_booster(struct s6b07xx_analog *analog, struct stnlcd *lcd,
				 const struct s6b07xx_limits *limits)
{
	u32 vci_mv = stnlcd_supply_mv(lcd, STNLCD_VCI);
	u32 safe;

	if (analog->booster * vci_mv > S6B07XX_FATAL_MV)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "samsung,booster %u makes %u mV of %u mV; over %u mV destroys the chip\n",
				     analog->booster, analog->booster * vci_mv, vci_mv,
				     S6B07XX_FATAL_MV);

	/* Most boards tie VCI to VDD. */
	if (!lcd->supplies[STNLCD_VCI]) {
		u32 vdd_mv = stnlcd_supply_mv(lcd, STNLCD_VDD);

		vci_mv = vdd_mv ? max(vdd_mv, vci_mv) : 0;
	}

	safe = vci_mv ? S6B07XX_RATED_MV / vci_mv : S6B07XX_MIN_BOOSTER;
	if (safe < S6B07XX_MIN_BOOSTER) {
		dev_warn(lcd->dev, "no samsung,booster keeps %u mV within the rated %u mV; the glass stays off\n",
			 vci_mv, S6B07XX_RATED_MV);
		analog->circuits = 0;
	} else if (analog->booster > safe) {
		dev_warn(lcd->dev, "samsung,booster %u could pass the rated %u mV; using %u\n",
			 analog->booster, S6B07XX_RATED_MV, safe);
	}
	analog->booster = clamp_t(u32, safe, S6B07XX_MIN_BOOSTER, analog->booster);
	analog->vout_mv = analog->booster * vci_mv;

	if (vci_mv > limits->max_vci_mv)
		dev_warn(lcd->dev, "vci-supply has %u mV, above the rated %u mV\n",
			 vci_mv, limits->max_vci_mv);

	return 0;
}

int s6b07xx_analog_init(struct s6b07xx_analog *analog, struct stnlcd *lcd,
			const struct s6b07xx_limits *limits, unsigned int duty)
{
	u32 max_bias = limits->min_bias + S6B07XX_BIAS_STEPS;
	struct s6b07xx_drive *drive = &analog->drive;
	struct device *dev = lcd->dev;
	int ret;

	analog->duty = duty;
	analog->min_bias = limits->min_bias;
	analog->booster = S6B07XX_DEFAULT_BOOSTER;
	drive->bias = s6b07xx_best_bias(duty, limits->min_bias, max_bias);
	drive->ratio = limits->default_ratio;
	drive->contrast = S6B07XX_DEFAULT_CONTRAST;

	ret = stnlcd_read_range(dev, "samsung,booster", S6B07XX_MIN_BOOSTER, S6B07XX_MAX_BOOSTER,
				&analog->booster) ?:
	      stnlcd_read_range(dev, "samsung,bias", limits->min_bias, max_bias, &drive->bias) ?:
	      stnlcd_read_range(dev, "samsung,regulator-ratio", 0, S6B07XX_MAX_RATIO,
				&drive->ratio) ?:
	      stnlcd_read_range(dev, "samsung,contrast", 0, S6B07XX_MAX_CONTRAST,
				&drive->contrast) ?:
	      stnlcd_read_range(dev, "samsung,n-line-inversion", 3, 33, &analog->n_line) ?:
	      s6b07xx_read_circuits(analog, dev);
	lcd->reset_leaves_dc = !(analog->circuits & S6B07XX_REGULATOR);
	if (!ret && (analog->circuits & S6B07XX_CONVERTER))
		ret = s6b07xx_check_booster(analog, lcd, limits);
	if (ret)
		return ret;

	analog->knows_v0 = (analog->circuits & S6B07XX_REGULATOR) &&
			   !device_property_present(dev, "samsung,external-reference");
	if (analog->knows_v0 && !device_property_present(dev, "samsung,regulator-ratio") &&
	    !device_property_present(dev, "samsung,contrast"))
		s6b07xx_choose_v0(analog);
	if (s6b07xx_v0_is_too_high(analog))
		s6b07xx_warn_of_v0(analog, dev);

	return 0;
}
