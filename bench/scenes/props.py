"""What the scenes are made of, line for line as in props.ts."""

from pathlib import Path
from typing import Callable, TypeVar

import pygame

T = TypeVar("T")
Frame = Callable[[int], object]
Scene = Callable[[pygame.Surface], Frame]

WIDTH, HEIGHT = 1280, 720
FONT_FILE = Path(__file__).parent / "../../dist/fonts/Arimo-Bold.ttf"
seed = 1


def reseed() -> None:
    global seed
    seed = 1


def random(below: int) -> int:
    global seed
    seed = seed * 48271 % 2147483647
    return seed % below


def many(count: int, make: Callable[[], T]) -> list[T]:
    return [make() for _ in range(count)]


def color() -> tuple[int, int, int]:
    return random(256), random(256), random(256)


def position() -> tuple[int, int]:
    return random(WIDTH - 64), random(HEIGHT - 64)


def ball(size: int) -> pygame.Surface:
    """A disc with a soft edge."""
    image = pygame.Surface((size, size), pygame.SRCALPHA)
    r, g, b = color()
    for y in range(size):
        for x in range(size):
            inside = size * size - (2 * x + 1 - size) ** 2 - (2 * y + 1 - size) ** 2
            alpha = max(0, min(255, inside * 600 // (size * size)))
            image.set_at((x, y), ((r + 3 * x) % 256, (g + 3 * y) % 256, b, alpha))
    return image.convert_alpha()


def picture(width: int, height: int, flags: int = 0) -> pygame.Surface:
    image = pygame.Surface((width, height), flags)
    for _ in range(2000):
        image.fill((*color(), random(256)), (random(width), random(height), 40, 40))
    return image


def keyed_ball(size: int) -> pygame.Surface:
    image = pygame.Surface((size, size))
    image.fill("magenta")
    pygame.draw.circle(image, color(), (size / 2, size / 2), size / 2)
    image.set_colorkey("magenta")
    return image


def show(screen: pygame.Surface, count: int) -> None:
    """Shows a count, so that the frames can be compared and the work cannot be skipped."""
    screen.set_at((0, 0), (count % 256, count // 256 % 256, 0))
