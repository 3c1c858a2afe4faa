"""For each line that holds a program, prints what pygame-ce makes of it. play.ts does the same in tsgame."""
import functools, json, math, os, sys, warnings

os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
warnings.simplefilter("ignore")
import pygame
import pygame._sdl2.video

pygame.render = pygame._sdl2.video


def speckle(surface, seed, colors):
    width, height = surface.get_size()
    for at in range(width * height):
        seed = seed * 48271 % 2147483647
        surface.set_at((at % width, at // width), colors[(seed >> 4) % len(colors)])


def describe(value, step):
    if step["name"] == "to_surface":
        return [*value.get_size(), pygame.image.tobytes(value, "RGB").hex()]
    numbers = [value] if isinstance(value, (int, float)) else value
    is_list = isinstance(numbers, (list, tuple, pygame.Rect, pygame.Color))
    return [math.floor(1000 * number + 0.5) for number in numbers] if is_list else None


def play(steps):
    results = []

    def given(value):
        if isinstance(value, list):
            return tuple(map(given, value))
        return results[value["result"]] if isinstance(value, dict) else value

    def run(does, name, args, on=None, keywords={}):
        target, values = given(on), given(args)
        if does == "speckle":
            return speckle(target, *values)
        if does == "get":
            return getattr(target, name)
        if does == "set":
            return setattr(target, name, values[0])
        found = functools.reduce(getattr, name.split("."), target if on else pygame)
        return found(*values, **{key: given(value) for key, value in keywords.items()})

    for step in steps:
        try:
            results.append(run(**step))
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
