# The same scene as fountain.ts, as a plain loop over objects, with the pictures made ahead. Prints each frame's milliseconds.
import json
import math
import random
import sys
import time

import pygame

STAGES, LIFETIME, RATE, GRAVITY, DT = 64, 2, 10000, 100, 1 / 60

pygame.display.init()
screen = pygame.display.set_mode((1920, 1080))
flags = pygame.BLEND_RGB_ADD if sys.argv[1] == "additive" else 0


def picture(t):
    radius = round(4 - 3 * t)
    color = pygame.Color("yellow").lerp("red", t)
    color.a = round(255 * (1 - t))
    image = pygame.Surface((2 * radius, 2 * radius), 0 if flags else pygame.SRCALPHA)
    pygame.draw.circle(image, color.premul_alpha() if flags else color, (radius, radius), radius)
    return image, radius


class Particle:
    __slots__ = "x", "y", "vx", "vy", "age"

    def __init__(self):
        angle, speed = random.uniform(0, math.tau), random.uniform(0, 400)
        self.x, self.y, self.age = 960, 400, 0
        self.vx, self.vy = speed * math.cos(angle), speed * math.sin(angle)


pictures = [picture(i / (STAGES - 1)) for i in range(STAGES)]
particles = []


def frame():
    began = time.perf_counter()
    pygame.event.pump()
    for p in particles:
        p.vy += GRAVITY * DT
        p.x += p.vx * DT
        p.y += p.vy * DT
        p.age += DT / LIFETIME
    particles[:] = [p for p in particles if p.age < 1]
    particles.extend(Particle() for _ in range(round(RATE * DT)))
    screen.fill("midnightblue")
    for p in particles:
        image, radius = pictures[int(p.age * STAGES)]
        screen.blit(image, (p.x - radius, p.y - radius), None, flags)
    pygame.display.flip()
    return 1000 * (time.perf_counter() - began)


print(json.dumps([frame() for _ in range(240)][120:]))
