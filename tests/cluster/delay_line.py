"""A slow cable: makes the network devices `cable` and `far-end`, and holds each packet between them back.

It needs no module of the kernel but TUN. two_hosts.sh starts it in a network namespace of its own.
Usage: delay_line.py MILLISECONDS
"""

import fcntl
import os
import select
import struct
import sys
import time
from collections import deque
from contextlib import suppress

TUNSETIFF = 0x400454CA
IFF_TUN = 0x0001
IFF_NO_PI = 0x1000
LONGEST_PACKET = 1 << 16


def make_device(name: str) -> int:
    device = os.open("/dev/net/tun", os.O_RDWR)
    fcntl.ioctl(device, TUNSETIFF, struct.pack("16sH22x", name.encode(), IFF_TUN | IFF_NO_PI))
    return device


def main() -> None:
    delay_s = float(sys.argv[1]) / 1000
    near, far = make_device("cable"), make_device("far-end")
    on_the_way: deque[tuple[float, int, bytes]] = deque()
    while True:
        timeout_s = max(0, on_the_way[0][0] - time.monotonic()) if on_the_way else None
        for device in select.select([near, far], [], [], timeout_s)[0]:
            packet = os.read(device, LONGEST_PACKET)
            on_the_way.append((time.monotonic() + delay_s, far if device == near else near, packet))
        while on_the_way and on_the_way[0][0] <= time.monotonic():
            _, device, packet = on_the_way.popleft()
            with suppress(OSError):  # An end that is not yet up drops it.
                os.write(device, packet)


if __name__ == "__main__":
    main()
