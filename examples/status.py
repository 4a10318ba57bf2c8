#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Show this machine's name, time, address and load on a graphic display.

Packages: python3-pil python3-psutil
"""

import argparse
import signal
import socket
import sys
import time
from pathlib import Path

import psutil
from PIL import Image, ImageDraw

ROW_HEIGHT = 12
BAR_LEFT = 32


def address() -> str:
    for addresses in psutil.net_if_addrs().values():
        for entry in addresses:
            if entry.family == socket.AF_INET and not entry.address.startswith("127."):
                return str(entry.address)
    return "No network"


def draw_status(image: Image.Image) -> None:
    draw = ImageDraw.Draw(image)
    right = image.width - 1

    clock = time.strftime(" %H:%M")
    clock_left = right - draw.textlength(clock)
    draw.rectangle((0, 0, right, ROW_HEIGHT - 1), fill="black")
    draw.text((2, 0), socket.gethostname(), fill="white")
    # A long name ends under the clock.
    draw.rectangle((clock_left, 0, right, ROW_HEIGHT - 1), fill="black")
    draw.text((clock_left, 0), clock, fill="white")
    draw.text((2, ROW_HEIGHT + 1), address(), fill="black")

    gauges = {
        "CPU": psutil.cpu_percent(),
        "RAM": psutil.virtual_memory().percent,
        "Disk": psutil.disk_usage("/").percent,
    }
    for row, (label, percent) in enumerate(gauges.items(), start=2):
        top = row * ROW_HEIGHT + 2
        end = BAR_LEFT + round((right - 2 - BAR_LEFT) * percent / 100)
        draw.text((2, top), label, fill="black")
        draw.rectangle((BAR_LEFT, top + 2, right - 2, top + 8), outline="black")
        draw.rectangle((BAR_LEFT, top + 2, end, top + 8), fill="black")


def show(framebuffer: Path, image: Image.Image) -> None:
    # Whole frames are cheap: the driver sends only what changed.
    with framebuffer.open("r+b") as device:
        device.write(image.convert("RGB").tobytes("raw", "BGRX"))


def run(framebuffer: Path) -> None:
    sysfs = Path("/sys/class/graphics", framebuffer.resolve().name)
    if not sysfs.exists() or int((sysfs / "bits_per_pixel").read_text()) != 32:
        sys.exit(f"{framebuffer} is not a framebuffer device of 32 bits a pixel.")
    width, height = map(int, (sysfs / "virtual_size").read_text().split(","))
    blank = Image.new("1", (width, height), "white")

    try:
        while True:
            image = blank.copy()
            draw_status(image)
            show(framebuffer, image)
            time.sleep(1)
    except KeyboardInterrupt:
        # The picture would outlast the program, and go stale.
        show(framebuffer, blank)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("framebuffer", type=Path, nargs="?",
                        default=min(Path("/dev/stnlcd").glob("*/fb"), default=None),
                        help="default: the first of /dev/stnlcd/*/fb")
    framebuffer = parser.parse_args().framebuffer
    if framebuffer is None:
        sys.exit("There is no graphic display in /dev/stnlcd.")

    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        run(framebuffer)
    except OSError as error:
        sys.exit(str(error))


if __name__ == "__main__":
    main()
