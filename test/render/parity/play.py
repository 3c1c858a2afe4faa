"""For each line that holds a program, prints pygame-ce's results. play.ts does the same in tsgame."""
import json, math, os, sys, warnings

sys.path.append(os.path.join(os.path.dirname(__file__), "../../parity"))
os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
warnings.simplefilter("ignore")
import pygame
import pygame._sdl2.video
from steps import perform

pygame.render = pygame._sdl2.video


def describe(value, step):
    if step["name"] == "to_surface":
        return [*value.get_size(), pygame.image.tobytes(value, "RGB").hex()]
    numbers = [value] if isinstance(value, (int, float)) else value
    is_list = isinstance(numbers, (list, tuple, pygame.Rect, pygame.Color))
    return [math.floor(1000 * number + 0.5) for number in numbers] if is_list else None


def play(steps):
    results = []
    for step in steps:
        try:
            results.append(perform(results, **step))
        except pygame._sdl2.sdl2.error as failure:
            # It throws, with no message, after it has drawn some outlines.
            if str(failure) or not step["name"].startswith("draw_"):
                raise
            results.append(None)
    # The caller keeps all alive: pygame-ce crashes if it frees a window before its textures.
    return results


pygame.display.init()
kept = []
for line in sys.stdin:
    steps = json.loads(line)
    kept.append(play(steps))
    print(json.dumps([describe(*pair) for pair in zip(kept[-1], steps)]), flush=True)
os._exit(0)
