"""Plays one scene in pygame, as player.ts does in tsgame."""

import sys
from pathlib import Path
from time import perf_counter

import pygame
from scenes import SCENES

name, times, frame_file = sys.argv[1:]
pygame.init()
screen = pygame.display.set_mode((1280, 720))
frame = SCENES[name](screen, int(times))
for n in range(3):
    frame(n)
Path(frame_file).write_bytes(pygame.image.tobytes(screen, "RGB"))

for line in sys.stdin:
    first, start, seconds = n, perf_counter(), float(line)
    while n == first or perf_counter() - start < seconds:
        n += 1
        frame(n)
        screen.get_at((0, 0))
    print(1e6 * (perf_counter() - start) / (n - first), flush=True)
