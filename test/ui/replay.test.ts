import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';
import { expect, it, onTestFinished } from 'vitest';
import { PATIENCE_MS } from '../support/platform.ts';

it('replays held keys, the clipboard and a pad exactly', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ui-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [script, file] = [new URL('../../examples/text_entry.ts', import.meta.url), join(folder, 'play.tsrec')];
  const game = await launch(script, { record: file, timeout_ms: PATIENCE_MS });
  onTestFinished(() => game.kill());
  await game.step();
  await game.type('abcdefghijklm');
  await game.key_down('backspace');
  await game.step(40);
  await game.release_all();
  await game.key_down('left ctrl');
  for (const key of 'axvv') await game.press(key);
  await game.release_all();
  const pad = await game.add_joystick({ controller: true });
  for (const button of [
    pygame.CONTROLLER_BUTTON_A,
    pygame.CONTROLLER_BUTTON_DPAD_RIGHT,
    pygame.CONTROLLER_BUTTON_A,
    pygame.CONTROLLER_BUTTON_B,
  ]) {
    await game.step(2);
    await pad.set_button(button, true);
    await game.step(40);
    await pad.set_button(button, false);
  }
  await game.type('\n');
  await game.step(2);
  await game.close();

  const replay = await launch(script, { replay: file, timeout_ms: PATIENCE_MS });
  onTestFinished(() => replay.kill());
  await replay.step(replay.replay.frames - 1);
  await replay.close();

  expect(game.output).toMatch(/^(abc[a-i]*)\1[3-9]\n$/);
  expect([replay.output, replay.replay.first_difference ?? null]).toEqual([game.output, null]);
});
