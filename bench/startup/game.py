# The same first frame as game.ts. The line on stdout tells the benchmark that it has been shown.
import os

import pygame

pygame.init()
screen = pygame.display.set_mode((640, 480))
font = pygame.font.Font(None, 36)
pygame.event.get()
screen.fill("midnightblue")
pygame.draw.circle(screen, "gold", (320, 240), 40)
screen.blit(font.render("Score: 0", True, "white"), (12, 12))
pygame.display.flip()
os.write(1, b"shown\n")
pygame.quit()
