// SPDX-License-Identifier: GPL-2.0
/* The drive voltages: their properties, the ratings that protect the chip, and V0. */

#include <linux/device.h>
#include <linux/math64.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../dt/property.h"
#include "power.h"

#define STNLCD_DEFAULT_BOOSTER	4
#define STNLCD_DEFAULT_CONTRAST	32
#define STNLCD_CONTRAST_ROOM	8
/* Known glass is off at 1.43 V and on at 1.56 V. */
#define STNLCD_GLASS_RMS_MV	1495
#define STNLCD_SHARE_BITS	16
/* No booster works from less. */
#define STNLCD_LEAST_VCI_MV	2400

static u32 stnlcd_v0_mv(const struct stnlcd_power_limits *limits, u32 ratio, u32 contrast)
{
	return DIV_ROUND_UP((limits->v0.base + limits->v0.step * ratio) *
			    (limits->v0.zero + contrast), limits->v0.divisor);
}

static int stnlcd_contrast_for(const struct stnlcd_power_limits *limits, u32 ratio, u32 v0_mv)
{
	return DIV_ROUND_CLOSEST(v0_mv * limits->v0.divisor,
				 limits->v0.base + limits->v0.step * ratio) - limits->v0.zero;
}

/* Keeps the ratio if that leaves the contrast room to move. */
static void stnlcd_set_v0(const struct stnlcd_power_limits *limits, u32 *ratio, u32 *contrast,
			  u32 v0_mv)
{
	int least = STNLCD_CONTRAST_ROOM, most = STNLCD_MAX_CONTRAST - STNLCD_CONTRAST_ROOM;

	while (*ratio > 0 && stnlcd_contrast_for(limits, *ratio, v0_mv) < least)
		--*ratio;
	while (*ratio < STNLCD_MAX_RATIO && stnlcd_contrast_for(limits, *ratio, v0_mv) > most)
		++*ratio;

	*contrast = clamp(stnlcd_contrast_for(limits, *ratio, v0_mv), 0, STNLCD_MAX_CONTRAST);
}

static u32 stnlcd_best_bias(const struct stnlcd_power_limits *limits, u32 duty, u32 most)
{
	u32 best = clamp_t(u32, int_sqrt(duty) + 1, limits->min_bias, most);

	return limits->min_bias + roundup(best - limits->min_bias, limits->bias_step);
}

/*
 * The RMS voltage midway between an on and an off pixel, as a share of V0.
 * Outside its own line a pixel sees V0 / bias; in it, V0 if it is on and
 * V0 * (bias - 2) / bias if it is off.
 */
static u32 stnlcd_rms_share(u32 bias, u32 duty)
{
	u64 squares = (bias * bias + (bias - 2) * (bias - 2)) / 2 + duty - 1;

	return int_sqrt64(div_u64(squares << 2 * STNLCD_SHARE_BITS, duty * bias * bias));
}

struct stnlcd_drive stnlcd_power_drive(const struct stnlcd_power *power, struct stnlcd_drive drive,
				       unsigned int duty)
{
	const struct stnlcd_power_limits *limits = &power->limits;
	u32 rms;

	if (duty == power->duty)
		return drive;

	rms = stnlcd_v0_mv(limits, drive.ratio, drive.contrast) *
	      stnlcd_rms_share(drive.bias, power->duty);
	drive.bias = stnlcd_best_bias(limits, duty, drive.bias);
	stnlcd_set_v0(limits, &drive.ratio, &drive.contrast,
		      DIV_ROUND_CLOSEST(rms, stnlcd_rms_share(drive.bias, duty)));

	return drive;
}

u32 stnlcd_power_v0_mv(const struct stnlcd_power *power, struct stnlcd_drive drive)
{
	return stnlcd_v0_mv(&power->limits, drive.ratio, drive.contrast);
}

u32 stnlcd_power_rated_mv(const struct stnlcd_power *power, u32 bias)
{
	const struct stnlcd_power_limits *limits = &power->limits;
	u32 v0_mv = limits->max_v0_mv, vg_mv = limits->max_vg_mv;
	u32 vci_mv = max_t(u32, power->vci_mv, STNLCD_LEAST_VCI_MV);

	if (limits->vg_headroom_mv)
		vg_mv = min(vg_mv, vci_mv - limits->vg_headroom_mv);
	if (vg_mv)
		v0_mv = min(v0_mv, vg_mv * bias / 2);

	return v0_mv ? v0_mv : U32_MAX;
}

bool stnlcd_power_has_rating(const struct stnlcd_power *power)
{
	return stnlcd_power_rated_mv(power, power->limits.max_bias) != U32_MAX;
}

static bool stnlcd_is_within_rating(const struct stnlcd_power *power, struct stnlcd_drive drive)
{
	return stnlcd_power_v0_mv(power, drive) <= stnlcd_power_rated_mv(power, drive.bias);
}

bool stnlcd_power_accepts(const struct stnlcd_power *power, struct stnlcd_drive drive)
{
	const struct stnlcd_power_limits *limits = &power->limits;

	if (drive.ratio > STNLCD_MAX_RATIO || drive.contrast > STNLCD_MAX_CONTRAST)
		return false;

	if (drive.bias < limits->min_bias || drive.bias > limits->max_bias ||
	    (drive.bias - limits->min_bias) % limits->bias_step)
		return false;

	return !power->knows_v0 || stnlcd_is_within_rating(power, drive);
}

struct stnlcd_drive stnlcd_drive_worst(struct stnlcd_drive a, struct stnlcd_drive b)
{
	return (struct stnlcd_drive) {
		.bias = min(a.bias, b.bias),
		.ratio = max(a.ratio, b.ratio),
		.contrast = max(a.contrast, b.contrast),
	};
}

bool stnlcd_power_can_mix(const struct stnlcd_power *power, struct stnlcd_drive worst,
			  struct stnlcd_drive drive)
{
	if (!(power->circuits & STNLCD_REGULATOR) || !stnlcd_power_has_rating(power))
		return true;

	/* Where parts on the board set V0, only the user knows what is safe. */
	if (!power->knows_v0)
		return !memcmp(&worst, &drive, sizeof(drive));

	return stnlcd_is_within_rating(power, worst);
}

static void stnlcd_choose_v0(const struct stnlcd_power *power, struct stnlcd_drive *drive)
{
	u32 most_mv = min_not_zero(power->vout_mv, stnlcd_power_rated_mv(power, drive->bias));
	u32 share = stnlcd_rms_share(drive->bias, power->duty);

	stnlcd_set_v0(&power->limits, &drive->ratio, &drive->contrast,
		      min((STNLCD_GLASS_RMS_MV << STNLCD_SHARE_BITS) / share, most_mv));
	while (drive->contrast && stnlcd_power_v0_mv(power, *drive) >= most_mv)
		drive->contrast--;
}

static int stnlcd_check_v0(const struct stnlcd_power *power, struct device *dev,
			   struct stnlcd_drive drive)
{
	u32 v0_mv = stnlcd_power_v0_mv(power, drive);

	if (!stnlcd_is_within_rating(power, drive))
		return dev_err_probe(dev, -EINVAL,
				     "samsung,regulator-ratio %u and samsung,contrast %u ask for a V0 of %u mV, above the rated %u mV\n",
				     drive.ratio, drive.contrast, v0_mv,
				     stnlcd_power_rated_mv(power, drive.bias));

	/* V0 is made from VOUT, so asking for more than that does no harm. */
	if (power->vout_mv && v0_mv > power->vout_mv)
		dev_warn(dev, "samsung,regulator-ratio %u and samsung,contrast %u ask for a V0 of %u mV, above VOUT's %u mV\n",
			 drive.ratio, drive.contrast, v0_mv, power->vout_mv);

	return 0;
}

static int stnlcd_read_circuits(struct stnlcd_power *power, struct device *dev)
{
	/* What the board supplies makes the circuits up to there needless. */
	static const char * const supplied[] = { "vout", "v0", "all" };
	static const char name[] = "samsung,external-power";
	const char *value = "";
	int index;

	power->circuits = STNLCD_BOOSTER | STNLCD_REGULATOR | STNLCD_FOLLOWER;
	if (!device_property_present(dev, name))
		return 0;

	device_property_read_string(dev, name, &value);
	index = match_string(supplied, ARRAY_SIZE(supplied), value);
	if (index < 0)
		return dev_err_probe(dev, -EINVAL,
				     "%s is \"%s\", but must be \"vout\", \"v0\" or \"all\"\n",
				     name, value);

	power->circuits >>= index + 1;

	return 0;
}

/* Most boards tie VCI to VDD. */
static u32 stnlcd_vci_mv(const struct stnlcd *lcd)
{
	u32 vci_mv = lcd->supply_mv[STNLCD_VCI], vdd_mv = lcd->supply_mv[STNLCD_VDD];

	if (lcd->supplies[STNLCD_VCI])
		return vci_mv;

	return vdd_mv ? max(vdd_mv, vci_mv) : 0;
}

static int stnlcd_limit_booster(struct stnlcd_power *power, struct stnlcd *lcd)
{
	const struct stnlcd_power_limits *limits = &power->limits;
	u32 least = max(limits->min_booster, limits->fitted_booster);
	u32 safe = power->vci_mv ? limits->max_vout_mv / power->vci_mv : least;
	u32 stated_mv = lcd->supply_mv[STNLCD_VCI];

	if (limits->fatal_vout_mv && power->booster * stated_mv > limits->fatal_vout_mv)
		return dev_err_probe(lcd->dev, -EINVAL,
				     "samsung,booster %u makes %u mV of %u mV; over %u mV destroys the chip\n",
				     power->booster, power->booster * stated_mv, stated_mv,
				     limits->fatal_vout_mv);

	if (limits->max_vci_mv && power->vci_mv > limits->max_vci_mv)
		dev_warn(lcd->dev, "vci-supply has %u mV, above the rated %u mV\n",
			 power->vci_mv, limits->max_vci_mv);

	if (limits->max_vout_mv && power->booster > safe) {
		if (safe < least) {
			dev_warn(lcd->dev, "no samsung,booster keeps %u mV within the rated %u mV; the glass stays off\n",
				 power->vci_mv, limits->max_vout_mv);
			power->circuits = 0;
			return 0;
		}

		dev_warn(lcd->dev, "samsung,booster %u could pass the rated %u mV; using %u\n",
			 power->booster, limits->max_vout_mv, safe);
		power->booster = safe;
	}

	if (limits->max_vci_mv && power->vci_mv)
		power->vout_mv = power->booster * power->vci_mv;

	return 0;
}

int stnlcd_power_init(struct stnlcd_power *power, struct stnlcd *lcd, struct stnlcd_drive *drive)
{
	const struct stnlcd_power_limits *limits = &power->limits;
	const struct stnlcd_number numbers[] = {
		{ "samsung,bias", &drive->bias, limits->min_bias, limits->max_bias,
		  limits->bias_step },
		{ "samsung,regulator-ratio", &drive->ratio, 0, STNLCD_MAX_RATIO },
		{ "samsung,contrast", &drive->contrast, 0, STNLCD_MAX_CONTRAST },
		{ }
	};
	struct device *dev = lcd->dev;
	int ret;

	if (!lcd->supply_mv[STNLCD_VDD] || !lcd->supply_mv[STNLCD_VCI])
		dev_warn(dev, "cannot read the voltage of %s-supply, and will assume the worst\n",
			 lcd->supply_mv[STNLCD_VDD] ? "vci" : "vdd");

	power->vci_mv = stnlcd_vci_mv(lcd);
	power->vout_mv = limits->max_vout_mv;
	power->booster = STNLCD_DEFAULT_BOOSTER;
	drive->bias = stnlcd_best_bias(limits, power->duty, limits->max_bias);
	drive->ratio = limits->default_ratio;
	drive->contrast = STNLCD_DEFAULT_CONTRAST;

	ret = stnlcd_read_numbers(dev, dev_fwnode(dev), numbers);
	if (ret)
		return ret;

	if (limits->max_booster) {
		ret = stnlcd_read_range(dev, "samsung,booster", limits->min_booster,
					limits->max_booster, &power->booster);
		if (ret)
			return ret;
	}

	ret = stnlcd_read_circuits(power, dev);
	if (ret)
		return ret;

	lcd->reset_leaves_dc = !(power->circuits & STNLCD_REGULATOR);

	if (power->circuits & STNLCD_BOOSTER) {
		ret = stnlcd_limit_booster(power, lcd);
		if (ret)
			return ret;
	}

	power->knows_v0 = (power->circuits & STNLCD_REGULATOR) &&
			  !device_property_present(dev, "samsung,external-reference");
	if (!power->knows_v0)
		return 0;

	if (!device_property_present(dev, "samsung,regulator-ratio") &&
	    !device_property_present(dev, "samsung,contrast"))
		stnlcd_choose_v0(power, drive);

	return stnlcd_check_v0(power, dev, *drive);
}
