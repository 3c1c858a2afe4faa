# Line for line the same as game.ts. Prints one figure for each measure.
import json
import time

import pygame

pygame.init()
screen = pygame.display.set_mode((1280, 720))
clock = pygame.time.Clock()


def flip_ms(frames):
    spent = 0
    for frame in range(frames):
        pygame.event.get()
        screen.fill((frame % 256, 40, 90))
        screen.get_at((0, 0))
        start = time.perf_counter()
        pygame.display.flip()
        spent += time.perf_counter() - start
    return 1000 * spent / frames


def idle_percent(frames, flips):
    start, start_cpu = time.perf_counter(), time.process_time()
    for _ in range(frames):
        pygame.event.get()
        if flips:
            pygame.display.flip()
        clock.tick(60)
    return 100 * (time.process_time() - start_cpu) / (time.perf_counter() - start)


flip_ms(50)
print(json.dumps([flip_ms(200), idle_percent(120, True), idle_percent(120, False)]))
