"""pygame's half of text.ts: prints the microseconds for each label."""
import json, os, sys, time, warnings

os.environ["PYGAME_HIDE_SUPPORT_PROMPT"] = "1"
warnings.simplefilter("ignore")
import pygame

file, sizes, texts = json.load(sys.stdin.buffer)
pygame.font.init()
screen = pygame.Surface((640, 480), 0, 32)
fonts = [pygame.font.Font(file, size) for size in sizes]


def one_pass() -> float:
    start = time.perf_counter()
    for i, text in enumerate(texts):
        screen.blit(fonts[i % len(fonts)].render(text, True, "white"), (10, i % 440))
    return 1e6 * (time.perf_counter() - start) / len(texts)


print(min(one_pass() for _ in range(3)))
