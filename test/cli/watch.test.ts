import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as pygame from 'tsgame';
import { describe, expect, it, onTestFinished } from 'vitest';
import { type Command, folder_with, game_source, start_tsgame } from '../support/games.ts';
import { start_xvfb } from '../support/xvfb.ts';

async function watching(
  cwd: string,
  env: NodeJS.ProcessEnv,
  steps: (command: Command) => Promise<void>,
): Promise<string> {
  const command = start_tsgame(cwd, ['run', '--watch', 'game.ts'], env);
  try {
    await steps(command);
  } finally {
    command.child.kill('SIGINT');
    await command.ended;
  }
  return command.output;
}

describe('tsgame run --watch', () => {
  it("follows a picture, a map and a worker's code, but not the files that the game writes", async () => {
    const before = `import { readFileSync, writeFileSync } from 'node:fs';
      import { readFile } from 'node:fs/promises';
      import { Worker } from 'node:worker_threads';
      import { once } from 'node:events';
      const width = pygame.image.load(new URL('hero.png', import.meta.url)).get_width();
      const map = await readFile('map.txt', 'utf8');
      const [plan] = await once(new Worker('./planner.ts'), 'message');
      const runs = Number(readFileSync('runs.txt', 'utf8')) + 1;
      pygame.image.load('thumb.png');`;
    const each_frame = `writeFileSync('runs.txt', String(runs));
      if (frame % 5 === 0) pygame.image.save(screen, 'thumb.png');
      if (frame === 25) say(\`run \${runs}: \${width} \${map} \${plan}\`);`;
    const planner = (plan: string) =>
      `import { parentPort } from 'node:worker_threads'; parentPort!.postMessage('${plan}');`;
    const cwd = folder_with({
      ...{ 'game.ts': game_source(each_frame, { before }), 'planner.ts': planner('walk') },
      ...{ 'map.txt': 'cave', 'runs.txt': '0' },
    });
    const save_picture = (name: string, width: number) =>
      pygame.image.save(new pygame.Surface([width, 1]), join(cwd, name));
    for (const name of ['hero.png', 'thumb.png']) save_picture(name, 1);

    const output = await watching(cwd, {}, async (command) => {
      await command.printed('1 cave walk');
      save_picture('hero.png', 2);
      await command.printed('2 cave walk');
      writeFileSync(join(cwd, 'map.txt'), 'forest');
      await command.printed('2 forest walk');
      writeFileSync(join(cwd, 'planner.ts'), planner('fly'));
      await command.printed('2 forest fly');
    });

    expect(new Set(output.match(/\w+\.\w+(?= changed)/g))).toEqual(new Set(['hero.png', 'map.txt', 'planner.ts']));
  });

  it.each(['./enemy.ts', './enemy.js', './enemy'])('starts again when the missing %s is written', async (specifier) => {
    const cwd = folder_with({ 'game.ts': `import '${specifier}';` });

    await watching(cwd, {}, async (command) => {
      await command.printed('waiting for a change');
      writeFileSync(join(cwd, 'enemy.ts'), "console.log('the enemy is here');");
      await command.printed('the enemy is here');
    });
  });

  it.runIf(process.platform === 'linux')('opens the window where the last one was', async () => {
    const x = await start_xvfb();
    onTestFinished(() => x.stop());
    const source = (run: string) =>
      game_source(
        `if (frame % 15 === 0) say(\`${run} at \${place}\`);\nif (frame % 15 === 0) place = pygame.display.get_window_position();`,
        {
          before: "pygame.display.set_caption('Watched'); let place: unknown;",
        },
      );
    const cwd = folder_with({ 'game.ts': source('first') });

    await watching(cwd, x.env, async (command) => {
      await command.printed('first at');
      x.xdotool('windowmove', '--sync', x.find_window('Watched'), '31', '57');
      await command.printed('first at 31,57');
      writeFileSync(join(cwd, 'game.ts'), source('second'));
      await command.printed('second at 31,57');
    });
  });
});
