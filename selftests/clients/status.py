#!/usr/bin/python3
# SPDX-License-Identifier: GPL-2.0
"""Draw a status screen with Pillow. Usage: status.py /dev/fbN"""

import os
import sys
from pathlib import Path

from PIL import Image, ImageDraw

device = Path(sys.argv[1]).resolve()
size = Path("/sys/class/graphics", device.name, "virtual_size").read_text()
width, height = map(int, size.split(","))

image = Image.new("RGB", (width, height), "white")
draw = ImageDraw.Draw(image)
draw.rectangle((0, 0, width - 1, 13), fill="black")
draw.text((2, 1), "Status", fill="white")
draw.text((2, 18), f"Load {os.getloadavg()[0]:.2f}", fill="black")
draw.ellipse((width - 40, 20, width - 5, 55), fill="darkgray", outline="black")

device.write_bytes(image.tobytes("raw", "BGRX"))
