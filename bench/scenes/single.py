"""Scenes that each repeat one call, line for line as in single.ts."""

from typing import Callable

import pygame
from props import FONT_FILE, HEIGHT, WIDTH, Frame, Scene, ball, color, keyed_ball, many, picture, position, random, show


def sprites(count: int, make: Callable[[], pygame.Surface], flags: int = 0) -> Scene:
    def scene(screen: pygame.Surface) -> Frame:
        images = many(8, make)
        placed = many(count, lambda: (images[random(8)], random(WIDTH - 64), random(HEIGHT - 64)))

        def frame(n: int) -> None:
            shift = n % 16
            for image, x, y in placed:
                screen.blit(image, (x + shift, y), None, flags)

        return frame

    return scene


def tiles(screen: pygame.Surface) -> Frame:
    sheet = picture(256, 256)
    areas = many(64, lambda: pygame.Rect(32 * random(8), 32 * random(8), 32, 32))
    level = many(23, lambda: many(41, lambda: random(64)))

    def frame(n: int) -> None:
        for row in range(23):
            for column in range(41):
                screen.blit(sheet, (32 * column - n % 32, 32 * row), areas[level[row][column]])

    return frame


def alpha_layer(screen: pygame.Surface) -> Frame:
    layer = picture(WIDTH, HEIGHT, pygame.SRCALPHA)
    return lambda n: screen.blit(layer, (n % 16, 0))


def fade(screen: pygame.Surface) -> Frame:
    layer = picture(WIDTH, HEIGHT)

    def frame(n: int) -> None:
        layer.set_alpha(20 + n % 200)
        screen.blit(layer, (0, 0))

    return frame


def fill(screen: pygame.Surface) -> Frame:
    return lambda n: screen.fill((n % 256, 40, 80))


def scale(screen: pygame.Surface) -> Frame:
    small = picture(336, 180)
    return lambda n: pygame.transform.scale(small.subsurface((n % 16, 0, 320, 180)), (WIDTH, HEIGHT), screen)


def smoothscale(screen: pygame.Surface) -> Frame:
    photo = picture(800, 600)
    return lambda n: screen.blit(pygame.transform.smoothscale(photo, (1100, 410)), (n % 16, 0))


def turning(turn: Callable[[pygame.Surface, int], pygame.Surface]) -> Scene:
    def scene(screen: pygame.Surface) -> Frame:
        image = ball(96)

        def frame(n: int) -> None:
            for i in range(50):
                screen.blit(turn(image, n + 7 * i + 1), (110 * (i % 10), 110 * (i // 10)))

        return frame

    return scene


def shapes(screen: pygame.Surface) -> Frame:
    specs = many(300, lambda: (color(), random(WIDTH - 64), random(HEIGHT - 64), 8 + random(32)))

    def frame(n: int) -> None:
        for ink, left, y, size in specs:
            x = left + n % 16
            pygame.draw.circle(screen, ink, (x, y), size)
            pygame.draw.rect(screen, ink, (x + 20, y + 20, 2 * size, size))
            pygame.draw.line(screen, ink, (x, y), (x + 4 * size, y + 60), 4)
            corners = [(x, y), (x + 2 * size, y + 10), (x + size, y + 2 * size), (x - 10, y + size)]
            pygame.draw.polygon(screen, ink, corners)

    return frame


def text(screen: pygame.Surface) -> Frame:
    font = pygame.font.Font(FONT_FILE, 18)

    def frame(n: int) -> None:
        for line in range(30):
            screen.blit(font.render(f"Player {line} scored {n * 37 + line} points", True, "white"), (10, 24 * line))

    return frame


def mask_overlap(screen: pygame.Surface) -> Frame:
    a, b = many(2, lambda: pygame.mask.from_surface(ball(64)))
    offsets = many(2000, lambda: (random(128) - 64, random(128) - 64))

    def frame(n: int) -> None:
        hits = 0
        for offset in offsets:
            if a.overlap(b, (offset[0] + n % 4, offset[1])):
                hits += 1
        show(screen, hits)

    return frame


def mask_from_surface(screen: pygame.Surface) -> Frame:
    image = ball(256)
    return lambda n: show(screen, pygame.mask.from_surface(image, n % 200).get_at((128, 10)))


def collidelistall(screen: pygame.Surface) -> Frame:
    rects = many(300, lambda: pygame.Rect(position(), (40, 40)))

    def frame(n: int) -> None:
        hits = 0
        rects[n % 300].x = n % WIDTH
        for rect in rects:
            hits += len(rect.collidelistall(rects))
        show(screen, hits)

    return frame


def vectors(screen: pygame.Surface) -> Frame:
    gravity = pygame.Vector2(0, 9.8)
    bodies = many(2000, lambda: (pygame.Vector2(position()), pygame.Vector2(random(200) - 100, 0)))

    def frame(_n: int) -> None:
        for place, speed in bodies:
            speed += gravity * 0.016
            if speed.length() > 90:
                speed.scale_to_length(90)
            place += speed * 0.016
            if place.y > HEIGHT:
                speed.y = -abs(speed.y)
        show(screen, int(abs(bodies[0][0].y)))

    return frame


def pixels(screen: pygame.Surface) -> Frame:
    image = picture(100, 100)

    def frame(n: int) -> None:
        for y in range(100):
            for x in range(100):
                old = image.get_at((x, y))
                screen.set_at((x, y), (old.g, old.b, n % 256))

    return frame


class Mover(pygame.sprite.Sprite):
    def __init__(self, image: pygame.Surface) -> None:
        super().__init__()
        self.dx = random(7) - 3
        self.image = image
        self.rect = image.get_rect(topleft=position())

    def update(self) -> None:
        self.rect.x = (self.rect.x + self.dx + WIDTH) % WIDTH


def game(screen: pygame.Surface) -> Frame:
    draw_tiles = tiles(screen)
    font = pygame.font.Font(FONT_FILE, 24)
    enemy, shot = ball(32), ball(12)
    enemies = pygame.sprite.Group(many(400, lambda: Mover(enemy)))
    shots = pygame.sprite.Group(many(100, lambda: Mover(shot)))

    def frame(n: int) -> None:
        enemies.update()
        shots.update()
        hits = pygame.sprite.groupcollide(enemies, shots, False, False)
        draw_tiles(n)
        enemies.draw(screen)
        shots.draw(screen)
        screen.blit(font.render(f"Frame {n}: {len(hits)} hits", True, "white"), (10, 10))

    return frame


SCENES: dict[str, Scene] = {
    "alpha_16": sprites(4000, lambda: ball(16)),
    "alpha_48": sprites(1500, lambda: ball(48)),
    "colorkey": sprites(2000, lambda: keyed_ball(32)),
    "additive": sprites(3000, lambda: ball(16), pygame.BLEND_ADD),
    "tiles": tiles,
    "alpha_layer": alpha_layer,
    "fade": fade,
    "fill": fill,
    "scale": scale,
    "smoothscale": smoothscale,
    "rotate": turning(lambda image, angle: pygame.transform.rotate(image, angle)),
    "rotozoom": turning(lambda image, angle: pygame.transform.rotozoom(image, angle, 1.2)),
    "shapes": shapes,
    "text": text,
    "mask_overlap": mask_overlap,
    "mask_from_surface": mask_from_surface,
    "collidelistall": collidelistall,
    "vectors": vectors,
    "pixels": pixels,
    "game": game,
}
