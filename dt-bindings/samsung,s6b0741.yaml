# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,s6b0741.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Samsung S6B0741 gray STN LCD controller

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  The S6B0741, earlier named KS0741, drives 128 x 128 pixels in four grays and a
  line of icons. It has 3-wire SPI, 4-wire SPI, 6800 and 8080 buses. If a node
  gives only the contrast, the ratio is 6. The Sitronix ST7541 works the same way,
  but has a booster and ratings of its own.

allOf:
  - $ref: samsung,s6b07xx.yaml#
  - if:
      properties:
        samsung,pwm-steps:
          const: 9
        samsung,frc-frames:
          const: 3
      required:
        - samsung,frc-frames
    then:
      properties:
        samsung,gray-levels:
          items:
            maximum: 27

  - if:
      properties:
        samsung,pwm-steps:
          const: 9
        samsung,frc-frames:
          const: 4
    then:
      properties:
        samsung,gray-levels:
          items:
            maximum: 36

  - if:
      properties:
        samsung,pwm-steps:
          const: 12
        samsung,frc-frames:
          const: 3
      required:
        - samsung,pwm-steps
        - samsung,frc-frames
    then:
      properties:
        samsung,gray-levels:
          items:
            maximum: 36

  - if:
      properties:
        samsung,pwm-steps:
          const: 12
        samsung,frc-frames:
          const: 4
      required:
        - samsung,pwm-steps
    then:
      properties:
        samsung,gray-levels:
          items:
            maximum: 48

  - if:
      properties:
        samsung,pwm-steps:
          const: 15
        samsung,frc-frames:
          const: 3
      required:
        - samsung,pwm-steps
        - samsung,frc-frames
    then:
      properties:
        samsung,gray-levels:
          items:
            maximum: 45

properties:
  compatible:
    enum:
      - samsung,ks0741
      - samsung,s6b0741
      - sitronix,st7541

  panel-timing:
    type: object
    additionalProperties: true
    properties:
      hactive:
        maximum: 128
      vactive:
        maximum: 128
      hback-porch:
        maximum: 127
      vback-porch:
        maximum: 127

  samsung,bias:
    $ref: /schemas/types.yaml#/definitions/uint32
    description:
      N of the 1/N bias. Defaults to the square root of the number of rows,
      rounded down, plus 1, or the nearest value within the range.
    minimum: 5
    maximum: 12

  samsung,pwm-steps:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Steps of the pulse width. More steps lower the frame rate.
    enum: [ 9, 12, 15 ]
    default: 9

  samsung,frc-frames:
    $ref: /schemas/types.yaml#/definitions/uint32
    description: Number of frames over which a gray is spread.
    enum: [ 3, 4 ]
    default: 4

  samsung,gray-levels:
    $ref: /schemas/types.yaml#/definitions/uint32-array
    description:
      Darkness of white, light gray, dark gray and black, each at most the steps
      times the frames. Defaults to none, a third, two thirds and all of that.
    minItems: 4
    maxItems: 4
    items:
      maximum: 60

required:
  - compatible

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@0 {
            compatible = "samsung,s6b0741";
            reg = <0>;
            spi-max-frequency = <8000000>;
            dc-gpios = <&gpio 24 GPIO_ACTIVE_HIGH>;
            reset-gpios = <&gpio 25 GPIO_ACTIVE_LOW>;
        };
    };

  - |
    /* 128 x 96 glass in the middle of the COM pins, with two icons, on 3-wire SPI */
    #include <dt-bindings/leds/common.h>

    spi {
        #address-cells = <1>;
        #size-cells = <0>;

        display@1 {
            compatible = "samsung,ks0741";
            reg = <1>;
            spi-max-frequency = <8000000>;
            spi-cpha;
            spi-cpol;
            vdd-supply = <&reg_2v8>;
            vci-supply = <&reg_2v8>;
            backlight = <&backlight>;
            flip-vertical;
            samsung,booster = <5>;
            samsung,regulator-ratio = <7>;
            samsung,bias = <10>;
            samsung,gray-levels = <0 24 30 36>;

            panel-timing {
                hactive = <128>;
                vactive = <96>;
                hback-porch = <0>;
                vback-porch = <16>;
                clock-frequency = <0>;
                hfront-porch = <0>;
                hsync-len = <0>;
                vfront-porch = <0>;
                vsync-len = <0>;
            };

            icons {
                #address-cells = <1>;
                #size-cells = <0>;

                led@4 {
                    reg = <4>;
                    function = LED_FUNCTION_POWER;
                    default-state = "on";
                };

                led@7f {
                    reg = <127>;
                    function = LED_FUNCTION_HEARTBEAT;
                    linux,default-trigger = "heartbeat";
                };
            };
        };
    };
