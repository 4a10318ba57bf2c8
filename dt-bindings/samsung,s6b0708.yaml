# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6b0708.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6B0708 and KS0108 monochrome STN LCD controllers

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description: |
  The S6B0708 drives 128 x 64 monochrome pixels as two halves of 64 columns, each
  with a chip select of its own. Boards with the KS0108 or one of its clones work
  the same way, with one to three chips. All are 5 V parts on a 6800 bus.

  A chip is busy for up to three periods of its clock after each byte. The default
  samsung,write-delay-ns of 20000 suits a clock of 150 kHz or more, and 60000 suits
  the slowest that the KS0108 allows.

allOf:
  - $ref: samsung,stn-glass.yaml#
  - $ref: samsung,stn-parallel.yaml#
  - if:
      properties:
        compatible:
          contains:
            const: samsung,s6b0708
    then:
      properties:
        cs-gpios:
          minItems: 2
          maxItems: 2
        samsung,select-codes: false
      required:
        - cs-gpios

  - if:
      properties:
        cs-gpios:
          maxItems: 1
        samsung,select-codes: false
    then:
      properties:
        panel-timing:
          type: object
          additionalProperties: true
          properties:
            hactive:
              maximum: 64
            hback-porch:
              maximum: 63

  - if:
      properties:
        cs-gpios:
          minItems: 1
          maxItems: 2
        samsung,select-codes: false
    then:
      properties:
        panel-timing:
          type: object
          additionalProperties: true
          properties:
            hactive:
              maximum: 128
            hback-porch:
              maximum: 127

  - if:
      properties:
        samsung,select-codes:
          $ref: /schemas/types.yaml#/definitions/uint32-array
          minItems: 2
          maxItems: 2
      required:
        - samsung,select-codes
    then:
      properties:
        panel-timing:
          type: object
          additionalProperties: true
          properties:
            hactive:
              maximum: 128

properties:
  compatible:
    enum:
      - samsung,ks0108
      - samsung,s6b0708

  data-gpios:
    minItems: 8
    maxItems: 8

  enable-gpios:
    maxItems: 1

  samsung,select-codes:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      For a board that decodes its selects. For each 64 columns from the left, which
      of cs-gpios are active; bit n is line n. The driver refuses a code that is given
      twice, or that needs a line which is not there.
    minItems: 2
    maxItems: 3
    items:
      maximum: 7

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        maximum: 192
      vactive:
        maximum: 64
      hback-porch:
        maximum: 191
      vback-porch:
        maximum: 63

required:
  - compatible
  - data-gpios
  - enable-gpios

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,s6b0708";
        data-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 12 GPIO_ACTIVE_HIGH>,
                     <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 22 GPIO_ACTIVE_LOW>, <&gpio 23 GPIO_ACTIVE_LOW>;
        reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
    };

  - |
    /* A blue 192 x 64 board that resets itself */
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "samsung,ks0108";
        data-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>, <&gpio 12 GPIO_ACTIVE_HIGH>,
                     <&gpio 16 GPIO_ACTIVE_HIGH>, <&gpio 17 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        cs-gpios = <&gpio 22 GPIO_ACTIVE_LOW>, <&gpio 23 GPIO_ACTIVE_LOW>,
                   <&gpio 24 GPIO_ACTIVE_LOW>;
        samsung,negative;
        samsung,write-delay-ns = <10000>;
    };
