# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,stn-glass.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Glass of a graphic STN LCD controller

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  The controllers drive glass of any size up to their number of segment (SEG)
  and common (COM) pins. These properties tell how the glass is attached. They
  have the names of panel-common, which would ask for lengths that these
  controllers do not have.

select: false

allOf:
  - $ref: samsung,stn-common.yaml#

properties:
  panel-timing:
    type: object
    description:
      Without this node the glass takes all the pins. The driver refuses glass
      that reaches past the last SEG or COM pin.
    additionalProperties: false

    properties:
      hactive:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Width of the glass.
        minimum: 1

      vactive:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Height of the glass.
        minimum: 1

      hback-porch:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Its lowest SEG pin.
        default: 0

      vback-porch:
        $ref: /schemas/types.yaml#/definitions/uint32
        description: Its lowest COM pin.
        default: 0

      clock-frequency:
        description:
          The chip's oscillator sets the frame rate, and this may state it, as
          frames a second times (hback-porch + hactive) times (vback-porch +
          vactive). The driver refuses a rate outside 10 to 500 Hz. 0 stands for
          the datasheet's typical rate.
        default: 0

    patternProperties:
      '^[hv](front-porch|sync-len)$':
        description: Has no effect.

    required:
      - hactive
      - vactive

  rotation:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: The driver turns the picture clockwise by this many degrees.
    enum: [ 0, 90, 180, 270 ]

  flip-horizontal:
    type: boolean
    description: SEG0 is on the right of the glass, before any rotation.

  flip-vertical:
    type: boolean
    description: COM0 is at the bottom of the glass, before any rotation.

  samsung,negative:
    type: boolean
    description: A driven pixel is light, not dark.

additionalProperties: true
