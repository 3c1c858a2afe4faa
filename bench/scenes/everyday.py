"""What games commonly do in each frame, written the plain way, line for line as in everyday.ts."""

import atexit
import shutil
import tempfile
from pathlib import Path

import pygame
from props import FONT_FILE, HEIGHT, WIDTH, Frame, Scene, ball, color, many, picture, position, random, show
from pygame import SRCALPHA, Surface, draw, gfxdraw, transform

Thing = tuple[tuple[int, int, int], int, int, int]


def things(count: int, least: int, sizes: int) -> list[Thing]:
    return many(count, lambda: (color(), random(WIDTH - 64), random(HEIGHT - 64), least + random(sizes)))


def figure() -> Surface:
    return ball(18).subsurface((2, 0, 14, 18)).copy()


def glows(screen: Surface) -> Frame:
    sparks = things(500, 2, 6)

    def frame(n: int) -> None:
        for ink, x, y, size in sparks:
            draw.circle(screen, ink, (x + n % 16, y), size)
            glow = Surface((4 * size, 4 * size))
            draw.circle(glow, (20, 20, 60), (2 * size, 2 * size), 2 * size)
            glow.set_colorkey((0, 0, 0))
            screen.blit(glow, (x + n % 16 - 2 * size, y - 2 * size), None, pygame.BLEND_RGB_ADD)

    return frame


def flips(screen: Surface) -> Frame:
    images = many(8, figure)
    places = things(400, 0, 8)

    def frame(n: int) -> None:
        for _, x, y, size in places:
            screen.blit(transform.flip(images[size], True, False), (x + n % 16, y))

    return frame


def turns(screen: Surface) -> Frame:
    images = many(8, figure)
    places = things(400, 0, 8)

    def frame(n: int) -> None:
        for _, x, y, size in places:
            turned = transform.rotate(images[size], x + 3 * n)
            screen.blit(turned, turned.get_rect(center=(x, y)))

    return frame


def stacks(screen: Surface) -> Frame:
    layers = many(12, lambda: ball(16))
    places = things(40, 0, 1)

    def frame(n: int) -> None:
        for _, x, y, _ in places:
            for i in range(12):
                turned = transform.rotate(layers[i], x + 3 * n)
                screen.blit(turned, (x - turned.get_width() // 2, y - turned.get_height() // 2 - i))

    return frame


def panels(screen: Surface) -> Frame:
    places = things(200, 20, 40)

    def frame(n: int) -> None:
        for ink, x, y, size in places:
            panel = Surface((2 * size, size), SRCALPHA)
            panel.fill((ink[0], ink[1], ink[2], 128))
            screen.blit(panel, (x + n % 16, y))

    return frame


def ghosts(screen: Surface) -> Frame:
    image = ball(32)
    places = things(300, 0, 200)

    def frame(n: int) -> None:
        for _, x, y, size in places:
            ghost = image.copy()
            ghost.set_alpha(size + n % 50)
            screen.blit(ghost, (x, y))

    return frame


def tints(screen: Surface) -> Frame:
    image = ball(32)
    places = things(300, 0, 1)

    def frame(n: int) -> None:
        for ink, x, y, _ in places:
            tinted = image.copy()
            tinted.fill(ink, None, pygame.BLEND_RGB_MULT)
            screen.blit(tinted, (x + n % 16, y))

    return frame


def sheet(screen: Surface) -> Frame:
    frames = picture(256, 256, SRCALPHA)
    places = things(600, 0, 8)

    def frame(n: int) -> None:
        for _, x, y, size in places:
            screen.blit(frames.subsurface((32 * (n % 8), 32 * size, 32, 32)), (x, y))

    return frame


def raycaster(screen: Surface) -> Frame:
    wall = picture(128, 128)

    def frame(n: int) -> None:
        for ray in range(640):
            height = 100 + abs((ray + n) % 400 - 200) * 2
            column = wall.subsurface(((ray + n) % 126, 0, 2, 128))
            screen.blit(transform.scale(column, (2, height)), (2 * ray, (HEIGHT - height) // 2))

    return frame


def view(screen: Surface) -> Frame:
    small, image = Surface((320, 180)), ball(16)
    places = many(40, lambda: (random(300), random(160)))

    def frame(n: int) -> None:
        small.fill((20, 40, 80))
        for x, y in places:
            small.blit(image, (x + n % 16, y))
        screen.blit(transform.scale(small, screen.get_size()), (0, 0))

    return frame


def outlines(screen: Surface) -> Frame:
    image = ball(32)
    places = things(50, 0, 1)

    def frame(n: int) -> None:
        for ink, x, y, _ in places:
            shape = pygame.mask.from_surface(image).to_surface(setcolor=ink, unsetcolor=(0, 0, 0, 0))
            left = x + n % 16
            screen.blit(shape, (left - 1, y))
            screen.blit(shape, (left + 1, y))
            screen.blit(shape, (left, y - 1))
            screen.blit(shape, (left, y + 1))
            screen.blit(image, (left, y))

    return frame


def light_map(screen: Surface) -> Frame:
    ground, light = picture(WIDTH, HEIGHT), ball(200)
    lamps = many(20, position)

    def frame(n: int) -> None:
        screen.blit(ground, (0, 0))
        dark = Surface((WIDTH, HEIGHT))
        dark.fill((30, 30, 50))
        for x, y in lamps:
            dark.blit(light, (x + n % 16 - 100, y - 100), None, pygame.BLEND_RGB_ADD)
        screen.blit(dark, (0, 0), None, pygame.BLEND_RGB_MULT)

    return frame


def rings(screen: Surface) -> Frame:
    places = things(300, 8, 32)

    def frame(n: int) -> None:
        for ink, x, y, size in places:
            draw.circle(screen, ink, (x + n % 16, y), size, 1 + size % 3)
            draw.ellipse(screen, ink, (x + n % 16, y, 2 * size, size), 0 if size % 2 == 0 else 2)

    return frame


def dots(screen: Surface) -> Frame:
    places = things(3000, 1, 3)

    def frame(n: int) -> None:
        for ink, x, y, size in places:
            draw.circle(screen, ink, (x + n % 16, y), size)

    return frame


def smooth(screen: Surface) -> Frame:
    places = things(200, 8, 24)

    def frame(n: int) -> None:
        for ink, left, y, size in places:
            x = left + n % 16
            draw.aaline(screen, ink, (x, y), (x + size, y + 60))
            gfxdraw.filled_circle(screen, x, y, size, (ink[0], ink[1], ink[2], 100))
            gfxdraw.aacircle(screen, x, y, size, (ink[0], ink[1], ink[2], 200))

    return frame


def buttons(screen: Surface) -> Frame:
    font = pygame.font.Font(FONT_FILE, 18)
    places = things(60, 0, 100)

    def frame(n: int) -> None:
        for ink, x, y, size in places:
            box = pygame.Rect(x + n % 16, y, 140, 40)
            draw.rect(screen, ink, box, border_radius=10)
            draw.rect(screen, "white", box, 2, border_radius=10)
            label = font.render(f"Level {size}", True, "white")
            screen.blit(label, label.get_rect(center=box.center))

    return frame


def labels(antialias: bool) -> Scene:
    def scene(screen: Surface) -> Frame:
        font = pygame.font.Font(FONT_FILE, 14)
        places = things(200, 0, 100)

        def frame(n: int) -> None:
            for _, x, y, size in places:
                screen.blit(font.render(f"HP {size + n}", antialias, "white", "navy"), (x, y))

        return frame

    return scene


class Body(pygame.sprite.Sprite):
    def __init__(self, image: Surface, place: tuple[int, int]) -> None:
        super().__init__()
        self.image = image
        self.rect = image.get_rect(topleft=place)


def camera(screen: Surface) -> Frame:
    image = ball(24)
    group = pygame.sprite.Group(many(800, lambda: Body(image, (random(2 * WIDTH), random(2 * HEIGHT)))))
    offset = pygame.Vector2()

    def frame(n: int) -> None:
        offset.x = n % 600
        offset.y = n % 300
        for body in sorted(group.sprites(), key=lambda body: body.rect.centery):
            screen.blit(body.image, pygame.Vector2(body.rect.topleft) - offset)

    return frame


def collide_mask(screen: Surface) -> Frame:
    image = ball(32)
    player = Body(image, (0, 50))
    group = pygame.sprite.Group(many(100, lambda: Body(image, (random(200), random(130)))))

    def frame(n: int) -> None:
        player.rect.x = n % 200
        show(screen, len(pygame.sprite.spritecollide(player, group, False, pygame.sprite.collide_mask)))

    return frame


def blit_array(screen: Surface) -> Frame:
    colors = pygame.surfarray.array3d(picture(320, 180))
    small = Surface((320, 180))

    def frame(n: int) -> None:
        pygame.surfarray.blit_array(small, colors)
        screen.blit(small, (n % 16, 0))

    return frame


def array3d(screen: Surface) -> Frame:
    small = picture(320, 180)
    return lambda n: show(screen, int(pygame.surfarray.array3d(small)[n % 320, 90, 1]))


def tobytes(screen: Surface) -> Frame:
    screen.blit(picture(WIDTH, HEIGHT), (0, 0))
    return lambda n: show(screen, pygame.image.tobytes(screen, "RGB")[5000 + n % 5000])


def load_png(screen: Surface) -> Frame:
    folder = Path(tempfile.mkdtemp(prefix="tsgame-bench-"))
    atexit.register(shutil.rmtree, folder)
    pygame.image.save(ball(128), folder / "ball.png")
    return lambda n: screen.blit(pygame.image.load(folder / "ball.png").convert_alpha(), (n % 16, 0))


SCENES: dict[str, Scene] = {
    "glows": glows,
    "flips": flips,
    "turns": turns,
    "stacks": stacks,
    "panels": panels,
    "ghosts": ghosts,
    "tints": tints,
    "sheet": sheet,
    "raycaster": raycaster,
    "view": view,
    "outlines": outlines,
    "light_map": light_map,
    "rings": rings,
    "dots": dots,
    "smooth": smooth,
    "buttons": buttons,
    "labels": labels(True),
    "hard_labels": labels(False),
    "camera": camera,
    "collide_mask": collide_mask,
    "blit_array": blit_array,
    "array3d": array3d,
    "tobytes": tobytes,
    "load_png": load_png,
}
