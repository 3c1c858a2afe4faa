// A window manager adds a frame to each new window, which shifts the content unless tsgame allows for it.
import * as pygame from 'tsgame';
import { expect, it, onTestFinished } from 'vitest';
import { RED, eventually, expect_pixels, with_x_server, x } from './desktop.ts';

const { display } = pygame;

with_x_server();

it('keeps a framed window in its place through shaders and fullscreen', async () => {
  onTestFinished(await x.start_window_manager());
  const screen = display.set_mode([300, 200]);
  const is_in_place = async () => {
    screen.fill('red');
    display.flip();
    await expect_pixels([150, 120, RED], [449, 319, RED]);
  };
  await eventually(() => {
    pygame.event.pump();
    display.set_window_position([150, 120]);
    expect(display.get_window_position()).toEqual([150, 120]);
  });
  await is_in_place();

  display.set_shaders([new pygame.Shader('vec4 effect(vec2 uv) { return texture(screen, uv); }')]);
  await is_in_place();
  display.set_mode([300, 200], pygame.FULLSCREEN);
  display.set_mode([300, 200]);
  await is_in_place();
});
