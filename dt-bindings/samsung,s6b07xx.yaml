# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6b07xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the Samsung S6B0741 and S6B0759

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description: |
  These controllers make the LCD voltages themselves. A booster multiplies VCI
  to give VOUT, a regulator makes V0 from that, and followers divide V0 by the
  bias. With the internal reference,

    V0 = (2.3 + 0.7 * ratio) * 2.1 V * (1 - (63 - contrast) / 210)

  VOUT and V0 are rated to 15 V, and 17 V destroys the chip.

  The pins PS0 and PS1 choose the bus. On SPI the node is a child of the SPI
  controller, and is write-only. On a parallel bus it has data-gpios and no reg.

select: false

allOf:
  - $ref: samsung,stn-glass.yaml#
  - $ref: samsung,stn-parallel.yaml#
  - $ref: /schemas/spi/spi-peripheral-props.yaml#
  - if:
      required:
        - data-gpios
    then:
      properties:
        reg: false
        dc-gpios: false
        spi-max-frequency: false
    else:
      required:
        - reg

properties:
  reg:
    maxItems: 1

  spi-cpha: true
  spi-cpol: true

  dc-gpios:
    description:
      The RS pin on 4-wire SPI. Without it the bus is 3-wire SPI, where an
      instruction announces each run of data.
    maxItems: 1

  data-gpios:
    minItems: 8
    maxItems: 8

  cs-gpios:
    maxItems: 1

  vci-supply:
    description: Input of the booster. Taken to be 3.3 V if absent.

  samsung,booster:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Factor of the booster, at most what the fitted capacitors allow. 5 needs a
      VCI of 3.0 V or less, and 6 one of 2.5 V or less.
    minimum: 3
    maximum: 6
    default: 4

  samsung,contrast:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Value of the electronic volume register that suits the glass.
    minimum: 0
    maximum: 63
    default: 32

  samsung,external-reference:
    type: boolean
    description:
      A divider (INTRS low) or a reference (REF low) on the board sets V0, so the
      formula does not hold.

  samsung,external-power:
    $ref: /schemas/types.yaml#/definitions/string
    description:
      What the board supplies in place of the controller's own circuits; VOUT,
      V0, or all of V0 to V4.
    enum: [ vout, v0, all ]

  samsung,n-line-inversion:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Reverse the drive after this many lines instead of after each frame, which
      reduces crosstalk. The duty divided by this number should not be an even
      integer, or the glass gets a DC bias.
    minimum: 3
    maximum: 33

  icons:
    type: object
    description: The segments on the icon line (COMS), which is off without this node.
    additionalProperties: false

    properties:
      '#address-cells':
        const: 1

      '#size-cells':
        const: 0

    patternProperties:
      '^led@[0-7]?[0-9a-f]$':
        type: object
        $ref: /schemas/leds/common.yaml#
        unevaluatedProperties: false

        properties:
          reg:
            description: The SEG pin of the icon.
            minimum: 0
            maximum: 127

        required:
          - reg

    required:
      - '#address-cells'
      - '#size-cells'

# The clock idles low (mode 0) or high (mode 3); data is sampled as it rises.
dependencies:
  spi-cpha: [ spi-cpol ]
  spi-cpol: [ spi-cpha ]

additionalProperties: true
