# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6b0759.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6B0759 monochrome STN LCD controller

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  The S6B0759 drives 128 x 80 monochrome pixels and a line of icons. It has
  3-wire SPI, 4-wire SPI, 6800 and 8080 buses. If a node gives only the contrast,
  the ratio is 4.

allOf:
  - $ref: samsung,s6b07xx.yaml#

properties:
  compatible:
    const: samsung,s6b0759

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        maximum: 128
      vactive:
        maximum: 80
      hback-porch:
        maximum: 127
      vback-porch:
        maximum: 79

  samsung,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      N of the 1/N bias. Defaults to the square root of the number of rows,
      rounded down, plus 1, or the nearest value within the range.
    minimum: 4
    maximum: 11

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    /* An 8080 bus that can be read */
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,s6b0759";
        data-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 12 GPIO_ACTIVE_HIGH>,
                     <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        wr-gpios = <&gpio 21 GPIO_ACTIVE_LOW>;
        rd-gpios = <&gpio 27 GPIO_ACTIVE_LOW>;
        cs-gpios = <&gpio 22 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        rotation = <180>;
        samsung,read-back;
        samsung,bias = <8>;
    };
