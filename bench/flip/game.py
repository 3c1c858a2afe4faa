# Line for line the same as game.ts. Prints one figure for each measure.
import json
import time

import pygame

pygame.init()
screen = pygame.display.set_mode((1280, 720))
clock = pygame.time.Clock()
piece = pygame.Surface((200, 200), pygame.SRCALPHA)
pygame.draw.circle(piece, "ivory", (100, 100), 100)


def flip_ms(frames):
    spent = 0
    for frame in range(frames):
        pygame.event.get()
        start = time.perf_counter()
        screen.fill((frame % 256, 40, 90))
        pygame.display.flip()
        spent += time.perf_counter() - start
    return 1000 * spent / frames


def core_percent(frames, show):
    start, start_cpu = time.perf_counter(), time.process_time()
    for frame in range(frames):
        pygame.event.get()
        show(frame)
        clock.tick(60)
    return 100 * (time.process_time() - start_cpu) / (time.perf_counter() - start)


def show_board(frame):
    screen.fill("saddlebrown")
    for square in range(64):
        x, y = 880 + 260 * (square % 8), 40 + 260 * (square >> 3)
        pygame.draw.rect(screen, "seagreen" if (square + (square >> 3)) % 2 else "wheat", (x, y, 260, 260))
        if square < 16 or square >= 48:
            screen.blit(piece, (x + 30, y + 30))
    screen.blit(piece, (910 + 6 * frame, 850))
    pygame.display.flip()


flip_ms(50)
figures = [flip_ms(200), core_percent(120, lambda frame: pygame.display.flip())]
screen = pygame.display.set_mode((3840, 2160))
core_percent(30, show_board)
print(json.dumps([*figures, core_percent(240, show_board)]))
