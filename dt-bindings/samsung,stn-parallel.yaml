# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/display/samsung,stn-parallel.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Parallel bus of an STN LCD controller, on GPIOs

maintainers:
  - The stnlcd developers <maintainers@stnlcd.invalid>

description:
  A 6800 bus has the strobe E and the direction line R/W. An 8080 bus has the
  two strobes /WR and /RD. The bus is write-only unless samsung,read-back is
  present, so R/W may be tied low and /RD high.

select: false

properties:
  data-gpios:
    description: DB0 to DB7, or DB4 to DB7 on a 4-bit bus.
    minItems: 4
    maxItems: 8

  rs-gpios:
    description: The RS pin, active for data and inactive for instructions.
    maxItems: 1

  enable-gpios:
    description: The E strobe of a 6800 bus, active high; one for each controller.
    minItems: 1
    maxItems: 2

  rw-gpios:
    description: The R/W pin of a 6800 bus, active (high) for a read.
    maxItems: 1

  wr-gpios:
    description: The /WR strobe of an 8080 bus, active low.
    maxItems: 1

  rd-gpios:
    description: The /RD strobe of an 8080 bus, active low.
    maxItems: 1

  cs-gpios:
    description:
      The chip selects, starting with that of the lowest SEG pins. A single one
      may be tied active and left out.
    minItems: 1
    maxItems: 3

  samsung,read-back:
    type: boolean
    description:
      The board lets the controller drive the data lines. A controller that runs
      on 5 V then puts 5 V on them. The driver refuses the node if no chip answers.

  samsung,write-delay-ns:
    description:
      Time that the controller needs after each byte on a write-only bus.
      Defaults to the datasheet's worst case.
    maximum: 1000000

dependencies:
  data-gpios: [ rs-gpios ]
  rs-gpios: [ data-gpios ]
  enable-gpios: [ data-gpios ]
  wr-gpios: [ data-gpios ]
  cs-gpios: [ data-gpios ]
  rw-gpios: [ enable-gpios ]
  rd-gpios: [ wr-gpios ]
  samsung,read-back: [ data-gpios ]
  samsung,write-delay-ns: [ data-gpios ]

allOf:
  - if:
      required:
        - data-gpios
    then:
      oneOf:
        - required:
            - enable-gpios
        - required:
            - wr-gpios

  - if:
      required:
        - samsung,read-back
    then:
      properties:
        samsung,write-delay-ns: false
      oneOf:
        - required:
            - rw-gpios
        - required:
            - rd-gpios

additionalProperties: true
