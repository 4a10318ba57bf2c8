# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6a0071.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6A0071 and KS0066 character LCD controllers

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  The S6A0071 drives one or two lines of 24 characters. The KS0066, which is
  compatible with the HD44780, drives up to 80 characters. Both have a 6800 bus
  of 4 or 8 bits, with no chip select and no reset pin.

allOf:
  - $ref: samsung,stn-common.yaml#
  - $ref: samsung,stn-parallel.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: samsung,s6a0071
    then:
      properties:
        display-width-chars:
          maximum: 24
        display-height-chars:
          maximum: 2

  - if:
      properties:
        display-height-chars:
          minimum: 2
    then:
      properties:
        display-width-chars:
          maximum: 40

  - if:
      properties:
        display-height-chars:
          minimum: 3
      required:
        - display-height-chars
    then:
      properties:
        display-width-chars:
          maximum: 20
      required:
        - display-width-chars

properties:
  compatible:
    enum:
      - samsung,ks0066
      - samsung,s6a0071

  data-gpios:
    oneOf:
      - maxItems: 4
      - maxItems: 8

  cs-gpios: false

  display-width-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Characters in a row.
    minimum: 1
    maximum: 80
    default: 24

  display-height-chars:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Rows of characters.
    minimum: 1
    maximum: 4
    default: 2

required:
  - compatible
  - data-gpios
  - enable-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,s6a0071";
        data-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 12 GPIO_ACTIVE_HIGH>,
                     <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&gpio 27 GPIO_ACTIVE_HIGH>;
        samsung,read-back;
    };

  - |
    /* A 20 x 4 module behind a PCF8574 */
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,ks0066";
        data-gpios = <&pcf8574 4 GPIO_ACTIVE_HIGH>, <&pcf8574 5 GPIO_ACTIVE_HIGH>,
                     <&pcf8574 6 GPIO_ACTIVE_HIGH>, <&pcf8574 7 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&pcf8574 0 GPIO_ACTIVE_HIGH>;
        rw-gpios = <&pcf8574 1 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&pcf8574 2 GPIO_ACTIVE_HIGH>;
        backlight = <&backlight>;
        display-width-chars = <20>;
        display-height-chars = <4>;
    };
