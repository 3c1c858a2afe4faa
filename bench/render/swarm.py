# Line for line the same as swarm.ts. Prints the thread's milliseconds a frame, in the draws and in all, and the clock's.
import json
import time

import pygame
from pygame._sdl2.video import Renderer, Texture

pygame.display.init()
renderer = Renderer(pygame.Window("", (1280, 720)))
picture = pygame.Surface((8, 8), pygame.SRCALPHA)
pygame.draw.circle(picture, "gold", (4, 4), 4)
texture = Texture.from_surface(renderer, picture)
rects = [pygame.Rect(i * 7919 % 1272, i * 104729 % 712, 8, 8) for i in range(20000)]


def frame(number):
    pygame.event.pump()
    start, began = time.thread_time(), time.perf_counter()
    renderer.clear()
    angle = number
    for rect in rects:
        angle += 1.5
        texture.draw(None, rect, angle)
    drawn = time.thread_time()
    renderer.present()
    return [1000 * (drawn - start), 1000 * (time.thread_time() - start), 1000 * (time.perf_counter() - began)]


print(json.dumps([frame(number) for number in range(20)]))
