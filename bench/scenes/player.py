"""Plays scenes in pygame, as player.ts does in tsgame."""

import sys
from pathlib import Path
from time import perf_counter, process_time, sleep

import everyday
import frames
import pygame
import single
from props import HEIGHT, WIDTH, Frame, reseed

scene_set, paced = sys.argv[1:]
SCENES = everyday.SCENES | single.SCENES | frames.SCENES

pygame.init()
screen = pygame.display.set_mode((1920, 1080) if scene_set == "frames" else (WIDTH, HEIGHT))
started: dict[str, Frame] = {}
next_frames: dict[str, int] = {}


def start(name: str, file: str) -> Frame:
    reseed()
    screen.fill("black")
    frame = SCENES[name](screen)
    for n in range(3):
        frame(n)
    Path(file).write_bytes(pygame.image.tobytes(screen, "RGB"))
    started[name], next_frames[name] = frame, 3
    return frame


for line in sys.stdin:
    name, seconds, file = line.rstrip("\n").split(" ", 2)
    frame = started.get(name) or start(name, file)
    began, usage, first = perf_counter(), process_time(), next_frames[name]
    busy, n = 0.0, first
    while n == first or perf_counter() - began < float(seconds):
        frame_began = perf_counter()
        frame(n)
        n += 1
        pygame.display.flip()
        spent = perf_counter() - frame_began
        busy += spent
        if paced == "true":
            sleep(max(0.001, 1 / 60 - spent))
    next_frames[name] = n
    print(1e6 * busy / (n - first), 1e6 * (process_time() - usage) / (n - first), flush=True)
