# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,stn-glass.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Glass of a Samsung graphic STN LCD controller

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  The controllers drive glass of any size up to their number of segment (SEG)
  and common (COM) pins. These properties tell how the glass is attached.

select: false

allOf:
  - $ref: /schemas/display/panel/panel-common.yaml#

properties:
  panel-timing:
    description:
      hactive and vactive give the size of the glass, hback-porch its first SEG
      pin and vback-porch its first COM pin. The other lengths are 0. A resistor
      on the board sets the frame rate, and clock-frequency may state it, in
      pixels a second; 0 stands for the datasheet's typical rate. Without this
      node the glass takes all the pins.

  flip-horizontal:
    type: boolean
    description: SEG0 is on the right of the glass, before any rotation.

  flip-vertical:
    type: boolean
    description: COM0 is at the bottom of the glass, before any rotation.

  samsung,negative:
    type: boolean
    description: A driven pixel is light, not dark.

  reset-gpios:
    description: The RESETB pin, active low. Absent if the board resets the chip.

  vdd-supply:
    description: Supply of the logic. Taken to be 3.3 V if absent.

  # Parts of panel-common that these controllers have no pin for
  ddc-i2c-bus: false
  display-timings: false
  hpd-gpios: false
  no-hpd: false
  port: false
  power-supply: false
  te-gpios: false

additionalProperties: true
