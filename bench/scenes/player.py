"""Plays scenes in pygame, as player.ts does in tsgame."""

import sys
from pathlib import Path
from time import perf_counter

import everyday
import pygame
import single
from props import HEIGHT, WIDTH, Frame, reseed

pygame.init()
screen = pygame.display.set_mode((WIDTH, HEIGHT))
frames: dict[str, Frame] = {}


def start(name: str, file: str) -> Frame:
    reseed()
    screen.fill("black")
    frame = (everyday.SCENES | single.SCENES)[name](screen)
    for n in range(3):
        frame(n)
    Path(file).write_bytes(pygame.image.tobytes(screen, "RGB"))
    frames[name] = frame
    return frame


for line in sys.stdin:
    name, seconds, file = line.rstrip("\n").split(" ", 2)
    frame = frames.get(name) or start(name, file)
    began, n = perf_counter(), 0
    while n == 0 or perf_counter() - began < float(seconds):
        frame(n)
        n += 1
        screen.get_at((0, 0))
    print(1e6 * (perf_counter() - began) / n, flush=True)
