"""Whole frames at 1920×1080, each of which differs from the last, line for line as in frames.ts."""

from typing import Callable

import pygame
from props import FONT_FILE, Frame, Scene, ball, color, many, picture, random, show
from pygame import SRCALPHA, Surface, draw, gfxdraw, transform

WIDTH, HEIGHT = 1920, 1080

Ink = tuple[int, int, int]
Walker = tuple[int, int, int, int, Ink]


def walkers(count: int) -> list[Walker]:
    return many(count, lambda: (random(WIDTH), random(HEIGHT), 1 + random(4), random(4), color()))


def board(screen: Surface) -> Frame:
    font = pygame.font.Font(FONT_FILE, 32)
    pieces = many(4, lambda: ball(110))

    def frame(n: int) -> None:
        screen.fill((40, 44, 52))
        for row in range(8):
            for column in range(8):
                ink = (118, 150, 86) if (row + column) % 2 else (238, 238, 210)
                draw.rect(screen, ink, (448 + 128 * column, 28 + 128 * row, 128, 128))
                if row < 2 or row > 5:
                    screen.blit(pieces[column % 4], (457 + 128 * column, 37 + 128 * row))
        screen.blit(pieces[0], (457 + 5 * n % 900, 300 + 3 * n % 400))
        screen.blit(font.render(f"Move {n // 60}", True, "white"), (40, 40))

    return frame


def menu(screen: Surface) -> Frame:
    font, photo, cursor = pygame.font.Font(FONT_FILE, 40), picture(WIDTH, HEIGHT), ball(32)

    def frame(n: int) -> None:
        screen.blit(photo, (0, 0))
        shade = Surface((WIDTH, HEIGHT), SRCALPHA)
        shade.fill((0, 0, 0, 140))
        screen.blit(shade, (0, 0))
        for i in range(6):
            box = pygame.Rect(760, 240 + 110 * i, 400, 80)
            is_chosen = i == n // 30 % 6
            draw.rect(screen, (200, 100 + n % 100, 40) if is_chosen else (60, 70, 90), box, border_radius=14)
            label = font.render(f"Option {i}", True, "white")
            screen.blit(label, label.get_rect(center=box.center))
        screen.blit(cursor, (700 + 7 * n % 500, 200 + 4 * n % 700))

    return frame


def parallax(screen: Surface) -> Frame:
    sky = picture(WIDTH, HEIGHT)
    layers = many(3, lambda: Surface((WIDTH, HEIGHT), SRCALPHA))
    for depth, layer in enumerate(layers):
        for _ in range(40):
            draw.circle(layer, color(), (random(WIDTH), HEIGHT), 100 + random(500 - 150 * depth))

    def frame(n: int) -> None:
        for depth, layer in enumerate([sky, *layers]):
            x = n * (1 + depth) % WIDTH
            screen.blit(layer, (-x, 0))
            screen.blit(layer, (WIDTH - x, 0))

    return frame


def tile_map(screen: Surface) -> Frame:
    sheet, hero, movers = picture(512, 512), ball(48), walkers(100)
    tiles = many(64, lambda: sheet.subsurface((48 * random(10), 48 * random(10), 48, 48)).copy())
    level = many(24, lambda: many(41, lambda: random(64)))

    def frame(n: int) -> None:
        for row in range(24):
            for column in range(41):
                screen.blit(tiles[level[row][column]], (48 * column - n % 48, 48 * row - n % 24))
        for x, y, dx, dy, _ in movers:
            screen.blit(hero, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT))

    return frame


def isometric(screen: Surface) -> Frame:
    def diamond() -> Surface:
        tile = Surface((128, 64), SRCALPHA)
        draw.polygon(tile, color(), [(64, 0), (127, 32), (64, 63), (0, 32)])
        return tile

    unit, movers = ball(40), walkers(20)
    tiles = many(6, diamond)
    level = many(35, lambda: many(16, lambda: random(6)))

    def frame(n: int) -> None:
        screen.fill((10, 10, 30))
        for row in range(35):
            for column in range(16):
                screen.blit(tiles[level[row][column]], (128 * column - 64 * (row % 2), 32 * row - 32))
        for x, y, dx, dy, _ in movers:
            screen.blit(unit, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT))

    return frame


def fog(screen: Surface) -> Frame:
    ground, unit, scouts = picture(WIDTH, HEIGHT), ball(32), walkers(8)
    darkness = Surface((WIDTH, HEIGHT), SRCALPHA)

    def frame(n: int) -> None:
        screen.blit(ground, (0, 0))
        darkness.fill((0, 0, 0, 200))
        for left, top, dx, dy, _ in scouts:
            x, y = (left + dx * n) % WIDTH, (top + dy * n) % HEIGHT
            screen.blit(unit, (x - 16, y - 16))
            draw.circle(darkness, (0, 0, 0, 0), (x, y), 120)
        screen.blit(darkness, (0, 0))

    return frame


def trails(screen: Surface) -> Frame:
    veil, sparks = Surface((WIDTH, HEIGHT)), walkers(60)
    veil.set_alpha(24)

    def frame(n: int) -> None:
        screen.blit(veil, (0, 0))
        for x, y, dx, dy, ink in sparks:
            draw.circle(screen, ink, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT), 6)

    return frame


def minimap(screen: Surface) -> Frame:
    ground, unit, movers = picture(WIDTH, HEIGHT), ball(40), walkers(30)

    def frame(n: int) -> None:
        screen.blit(ground, (0, 0))
        for x, y, dx, dy, _ in movers:
            screen.blit(unit, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT))
        screen.blit(transform.scale(screen, (320, 180)), (1580, 20))
        draw.rect(screen, "white", (1580, 20, 320, 180), 2)

    return frame


def scrolling_list(screen: Surface) -> Frame:
    font, icon = pygame.font.Font(FONT_FILE, 24), ball(32)

    def frame(n: int) -> None:
        screen.fill((30, 30, 36))
        screen.set_clip((560, 90, 800, 900))
        first = 3 * n // 44
        for row in range(first, first + 22):
            y = 90 + 44 * row - 3 * n
            draw.rect(screen, (50, 54, 66) if row % 2 else (60, 64, 78), (560, y, 800, 42))
            screen.blit(icon, (568, y + 5))
            screen.blit(font.render(f"Saved game number {row}", True, "white"), (612, y + 7))
        screen.set_clip(None)

    return frame


def units(screen: Surface) -> Frame:
    ground, images, army = picture(WIDTH, HEIGHT), many(4, lambda: ball(24)), walkers(3000)

    def frame(n: int) -> None:
        screen.blit(ground, (0, 0))
        for left, top, dx, dy, ink in army:
            x, y = (left + dx * n) % WIDTH, (top + dy * n) % HEIGHT
            screen.blit(images[dy], (x, y))
            draw.rect(screen, (120, 0, 0), (x, y - 5, 24, 3))
            draw.rect(screen, (0, 220, 0), (x, y - 5, 1 + ink[0] % 24, 3))

    return frame


def filtered(effect: Callable[[Surface], Surface]) -> Scene:
    """A scrolling picture, with an effect on all of it."""

    def scene(screen: Surface) -> Frame:
        photo = picture(WIDTH + 64, HEIGHT)
        return lambda n: screen.blit(effect(photo.subsurface((n % 64, 0, WIDTH, HEIGHT))), (0, 0))

    return scene


def invert(image: Surface) -> Surface:
    """pygame 2.6.1 has no transform.invert, so its games subtract from white."""
    if hasattr(transform, "invert"):
        return transform.invert(image)
    result = Surface(image.get_size())
    result.fill("white")
    result.blit(image, (0, 0), None, pygame.BLEND_RGB_SUB)
    return result


def scroll(screen: Surface) -> Frame:
    screen.blit(picture(WIDTH, HEIGHT), (0, 0))

    def frame(n: int) -> None:
        screen.scroll(-3, 0 if n % 2 else -2)
        screen.fill((n % 256, 90, 200), (WIDTH - 3, 0, 3, HEIGHT))

    return frame


def recolor(screen: Surface) -> Frame:
    image, movers = Surface((32, 32)), walkers(200)
    draw.circle(image, (255, 0, 0), (16, 16), 14)

    def frame(n: int) -> None:
        screen.fill((20, 60, 20))
        for x, y, dx, dy, ink in movers:
            copy = image.copy()
            array = pygame.PixelArray(copy)
            array.replace((255, 0, 0), ink)
            array.close()
            screen.blit(copy, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT))

    return frame


def probes(screen: Surface) -> Frame:
    cycles = walkers(1000)

    def frame(n: int) -> None:
        hits = 0
        for left, top, dx, dy, ink in cycles:
            x, y = (left + dx * n) % WIDTH, (top + dy * n) % HEIGHT
            if screen.get_at((x, y)).r > 128:
                hits += 1
            draw.rect(screen, ink, (x, y, 3, 3))
        show(screen, hits)

    return frame


def shake(screen: Surface) -> Frame:
    ground, unit, movers = picture(WIDTH, HEIGHT), ball(40), walkers(30)

    def frame(n: int) -> None:
        screen.blit(ground, (0, 0))
        for x, y, dx, dy, _ in movers:
            screen.blit(unit, ((x + dx * n) % WIDTH, (y + dy * n) % HEIGHT))
        screen.blit(screen.copy(), (n % 9 - 4, n % 7 - 3))

    return frame


def smear(screen: Surface) -> Frame:
    screen.blit(picture(WIDTH, HEIGHT), (0, 0))

    def frame(n: int) -> None:
        screen.blit(screen.copy(), (2, 1))
        draw.circle(screen, (n % 256, 200, 90), (100, 100), 80)

    return frame


def polygons(draw_one: Callable[[Surface, list[tuple[int, int]], Ink], object]) -> Scene:
    def scene(screen: Surface) -> Frame:
        rocks = walkers(1500)

        def frame(n: int) -> None:
            screen.fill((0, 0, 20))
            for left, top, dx, dy, ink in rocks:
                x, y = (left + dx * n) % WIDTH, (top + dy * n) % HEIGHT
                draw_one(screen, [(x, y - 12), (x + 11, y - 4), (x + 7, y + 10), (x - 7, y + 10), (x - 11, y - 4)], ink)

        return frame

    return scene


def smooth_polygon(screen: Surface, points: list[tuple[int, int]], ink: Ink) -> None:
    gfxdraw.filled_polygon(screen, points, ink)
    gfxdraw.aapolygon(screen, points, ink)


SCENES: dict[str, Scene] = {
    "board": board,
    "menu": menu,
    "parallax": parallax,
    "tile_map": tile_map,
    "isometric": isometric,
    "fog": fog,
    "trails": trails,
    "minimap": minimap,
    "list": scrolling_list,
    "units": units,
    "grayscale": filtered(transform.grayscale),
    "invert": filtered(invert),
    "scroll": scroll,
    "recolor": recolor,
    "probes": probes,
    "shake": shake,
    "smear": smear,
    "outlined": polygons(lambda screen, points, ink: draw.polygon(screen, ink, points, 1)),
    "gfx_polygons": polygons(smooth_polygon),
}
