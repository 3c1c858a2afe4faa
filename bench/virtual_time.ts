// How much faster than real time `launch` plays a minute of the example game, with its sound and scripted input.
// Run it with `npm start -- bench/virtual_time.ts`.
import { createHash } from 'node:crypto';
import { cpus } from 'node:os';
import * as pygame from 'tsgame';
import { launch } from 'tsgame/testing';

const [SECONDS, RUNS] = [60, 5];

async function play(): Promise<{ elapsed_ms: number; fingerprint: string }> {
  const start_ms = performance.now();
  const game = await launch(new URL('../examples/arcade/game.ts', import.meta.url), { seed: 1 });
  for (let second = 0; second < SECONDS; second++) {
    await game.release_all();
    await game.key_down(pygame.K_SPACE);
    await game.key_down(second % 2 ? pygame.K_LEFT : pygame.K_RIGHT);
    await game.step(60);
  }
  const [screen, audio] = [await game.screen(), await game.audio()];
  await game.close();
  const elapsed_ms = performance.now() - start_ms;
  return {
    elapsed_ms,
    fingerprint: createHash('sha1').update(pygame.image.tobytes(screen, 'RGB')).update(audio).digest('hex'),
  };
}

console.log(`${60 * SECONDS} frames, from launch to close, on ${cpus().length} × ${cpus()[0].model}`);
for (let run = 0; run < RUNS; run++) {
  const { elapsed_ms, fingerprint } = await play();
  const speed = ((1000 * SECONDS) / elapsed_ms).toFixed(1);
  console.log(
    `${Math.round(elapsed_ms)} ms, ${speed} times real time; last frame and all sound: ${fingerprint.slice(0, 12)}`,
  );
}
