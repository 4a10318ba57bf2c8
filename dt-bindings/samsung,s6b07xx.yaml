# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6b07xx.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Common properties of the Samsung S6B0741 and S6B0759

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description: |
  With the internal reference (INTRS and REF high),

    V0 = (2.3 + 0.7 * ratio) * 2.1 V * (1 - (63 - contrast) / 210)

  VOUT and V0 are rated to 15 V, and 17 V destroys the chip.

  The pins PS0 and PS1 choose the bus. SPI without dc-gpios is 3-wire SPI, where
  an instruction announces each run of data.

select: false

allOf:
  - $ref: samsung,stn-drive.yaml#
  - if:
      properties:
        vci-supply: false
        samsung,external-power: false
    then:
      properties:
        samsung,booster:
          maximum: 5

properties:
  samsung,booster:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      Factor of the booster, at most what the fitted capacitors allow. 5 needs a
      VCI of 3.0 V or less, and 6 one of 2.5 V or less. A factor that makes over
      15 V is lowered to the highest that does not, with a warning. The driver
      refuses one that makes over 17 V.
    minimum: 3
    maximum: 6
    default: 4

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
    additionalProperties: true
    patternProperties:
      '@':
        type: object
        additionalProperties: true
        properties:
          reg:
            maximum: 127

additionalProperties: true
