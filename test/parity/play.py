"""For each line that holds a program, prints what pygame makes of it. play.ts does the same in tsgame."""
import array, base64, json, os, sys, warnings

os.environ.update(SDL_VIDEODRIVER="dummy", PYGAME_HIDE_SUPPORT_PROMPT="1")
warnings.simplefilter("ignore")
import pygame, pygame.freetype, pygame.gfxdraw
from steps import perform

REFUSED = object()


def content(kind, size, item_at):
    items = array.array(kind, (item_at((x, y)) for y in range(size[1]) for x in range(size[0])))
    return base64.b64encode(items).decode()


def describe(value):
    if value is REFUSED:
        return "refused"
    if value is None or isinstance(value, (str, int, float)):
        return int(value) if isinstance(value, bool) else value
    if isinstance(value, pygame.Surface):
        masks = [mask & 0xFFFFFFFF for mask in value.get_masks()]
        used = masks[0] | masks[1] | masks[2] | masks[3] or 255
        return {
            "size": value.get_size(),
            "masks": masks,
            "alpha": value.get_alpha(),
            "key": describe(value.get_colorkey()),
            "clip": describe(value.get_clip()),
            "palette": [c for color in value.get_palette() for c in color[:3]] if used == 255 else None,
            "pixels": content("I", value.get_size(), lambda at: value.get_at_mapped(at) & used),
        }
    if isinstance(value, pygame.mask.Mask):
        return {"size": value.get_size(), "bits": content("B", value.get_size(), value.get_at)}
    if isinstance(value, pygame.freetype.Font):
        return value.name
    if isinstance(value, bytes):
        return base64.b64encode(value).decode()
    return {"rect": list(value)} if isinstance(value, pygame.Rect) else [describe(item) for item in value]


def play(steps):
    results = []
    for step in steps:
        try:
            results.append(perform(results, **step))
        except (pygame.error, TypeError, ValueError, IndexError, ZeroDivisionError):
            results.append(REFUSED)
    return [describe(result) for result in results]


if pygame.version.ver != "2.6.1" or hasattr(pygame, "IS_CE"):
    sys.exit(f"this is pygame {pygame.version.ver}, and the records are of pygame 2.6.1")
pygame.display.init()
pygame.freetype.init()
pygame.display.set_mode((1, 1), 0, 32)
for line in sys.stdin:
    print(json.dumps(play(json.loads(line))))
