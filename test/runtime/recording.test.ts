import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import * as pygame from 'tsgame';
import { beforeEach, describe, expect, it } from 'vitest';
// The parser is no part of the API, but a process for each of thousands of damaged files would take an hour.
import { Recording } from '../../dist/runtime/recording/reader.js';
import {
  folder_with,
  game_source,
  in_checkout,
  launch_source,
  launched,
  said,
  start_tsgame,
  tsgame,
} from '../support/games.ts';
import { HAS_SIGNALS, KILLED } from '../support/platform.ts';

const FIXTURE = in_checkout('test/runtime/fixtures/version_1.rec');
const VERSION_1 = readFileSync(FIXTURE, 'utf8');

/** Prints all that a recording must reproduce. */
const REPORTER = game_source(
  `say([Math.random(), pygame.time.get_ticks(), pygame.key.get_pressed()[pygame.K_a], pygame.mouse.get_pos()]);`,
);

it('replays the count of a click and the position of the wheel', async () => {
  const source = game_source(`for (const { clicks, pos } of events) if (pos) say([clicks ?? null, pos]);`);
  const record = join(folder_with(), 'clicks.rec');
  const live = await launch_source(source, { record });
  await live.click([3, 4], { clicks: 3 });
  await live.mouse_wheel(0, 1, [5, 6]);
  await live.step(2);
  await live.close();
  const replay = await launch_source(source, { replay: record });
  await replay.step(2);

  expect(said(live).join(' ')).toBe(',3,4 3,3,4 3,3,4 ,5,6 ,5,6');
  expect(said(replay)).toEqual(said(live));
});

describe('the recording format', () => {
  let [folder, count] = ['', 0];
  beforeEach(() => void (folder = folder_with()));

  function parse(text: string) {
    const path = join(folder, `${count++}.rec`);
    writeFileSync(path, text);
    const recording = new Recording('test', path);
    try {
      const { header, is_cut } = recording;
      return { seed: header.seed, is_cut, entries: [...recording.entries()], frames: recording.count_frames() };
    } finally {
      recording.close();
    }
  }

  it('still plays a file of version 1', async () => {
    const game = await launch_source(REPORTER, { replay: FIXTURE });
    await game.step(4);

    expect(game.replay).toEqual({ frames: 4, is_cut: false });
    expect(said(game)).toEqual([
      [0.29131023259833455, 16, false, [0, 0]],
      [0.15283041051588953, 33, true, [0, 0]],
      [0.111337996320799, 50, true, [30, 20]],
      [0.7632962667848915, 85, false, [30, 20]],
    ]);
  });

  it.each([
    ['CRLF', VERSION_1.replaceAll('\n', '\r\n')],
    ['a byte order mark', `\ufeff${VERSION_1}`],
    ['blank lines', `\n${VERSION_1.replaceAll('\n', '\n\n \n')}`],
    ['no last newline', VERSION_1.trimEnd()],
  ])('reads the same with %s', (_title, text) => {
    expect(parse(text)).toEqual(parse(VERSION_1));
  });

  it('reads a file cut at any byte as the frames before the cut', () => {
    const whole = parse(VERSION_1).entries;
    for (let length = VERSION_1.indexOf('\n', VERSION_1.indexOf('seed')) + 1; length < VERSION_1.length - 1; length++) {
      const text = VERSION_1.slice(0, length);
      const { entries, frames, is_cut } = parse(text);
      expect([is_cut, frames]).toEqual([true, text.match(/flip \d+\n/g)?.length ?? 0]);
      expect(entries).toEqual(whole.slice(0, text.split('\n').length - 3));
    }
  });

  it.each([
    ['', 'is not a tsgame recording'],
    ['tsgame-recording 4\nanything\n', 'version 4'],
    ['tsgame-recording 3\nseed 4\n', 'cut before its date'],
    ['tsgame-recording 3\nseed 4\ndate 0 ../../etc/passwd\n', 'damaged at line 3'],
    ['tsgame-recording 3\nseed 4\ndate real\nclock 1\n', 'damaged at line 4'],
    ['tsgame-recording 3\nseed 4\ndate real\ncheck 1 2\n', 'damaged at line 4'],
    ['tsgame-recording 2\nseed 4\nanswer 0 ["window_size",0,[[-1,1],[1,1]]]\n', 'damaged at line 3'],
    ['tsgame-recording 2\nseed 4\nanswer 0 ["toString",0,1]\n', 'damaged at line 3'],
    ['tsgame-recording 1\nseed 4', 'cut before its seed'],
    ['tsgame-recording 1\nseed x\n', 'damaged at line 2'],
    ['tsgame-recording 1\nseed 4\n\nwait -1\n', 'damaged at line 4'],
    ['tsgame-recording 1\nseed 4\nend\nflip 1\n', 'damaged at line 4'],
    ['tsgame-recording 1\nseed 4\ninput 0 {"kind":"constructor"}\n', 'damaged at line 3'],
    ['tsgame-recording 1\nseed 4\ninput 0 {"kind":"mouse_wheel","x":0,"y":2000000000}\n', 'damaged at line 3'],
  ])('refuses %j', (text, message) => {
    expect(() => parse(text)).toThrow(message);
  });

  it('reads a line longer than a piece of the file, and takes no text for a frame', () => {
    const event = { kind: 'text', text: 'é\nflip 1\n'.repeat(50_000) };
    const { entries, frames } = parse(`tsgame-recording 1\nseed 4\ninput 0 ${JSON.stringify(event)}\n flip 5\n`);
    expect([frames, entries.length, entries[0].event.text === event.text]).toEqual([1, 2, true]);
  });

  it('gives a sound result or a one-line error for any damage', () => {
    const scrap = fc.oneof(
      fc.string({ unit: 'binary', maxLength: 3 }),
      fc.constantFrom('\n', '-', '1e999', 'null', '"', '[]', ''),
    );
    const edits = fc.array(fc.tuple(fc.nat(VERSION_1.length), fc.nat(12), scrap), { minLength: 1, maxLength: 4 });
    const outcomes = new Set<string>();
    const check = fc.property(edits, (list) => {
      const text = list.reduce(
        (so_far, [at, length, put]) => so_far.slice(0, at) + put + so_far.slice(at + length),
        VERSION_1,
      );
      let recording;
      try {
        recording = parse(text);
      } catch (failure) {
        outcomes.add('error');
        return failure instanceof pygame.error && /^test: '.*' is .*$/.test(failure.message);
      }
      outcomes.add('result');
      const times = recording.entries.map(({ microseconds = 0 }) => microseconds);
      return Number.isSafeInteger(recording.seed) && times.every((time) => Number.isSafeInteger(time) && time >= 0);
    });
    fc.assert(check, { seed: 1, numRuns: 1500 });
    expect(outcomes.size).toBe(2);
  });
});

describe('a replay', () => {
  it.each(['clock.tick(200)', 'await clock.tick_async(200)'])(
    'repeats a real-time game that uses %s, down to when sounds end',
    async (tick) => {
      const before = `const beep = new pygame.mixer.Sound({ buffer: new Int16Array(1500) });
      pygame.time.set_timer(pygame.USEREVENT, 7);`;
      const each_frame = `if (!pygame.mixer.get_busy()) { beep.play(); say(frame); }
      say([Math.random(), clock.get_time(), clock.get_rawtime(), events.length]);
      if (frame === 40) break;`;
      const cwd = folder_with({ 'game.ts': game_source(each_frame, { before, tick }) });

      const live = await tsgame(cwd, 'run', 'game.ts', '--record', 'a.rec');

      expect(said(live).length).toBeGreaterThan(42);
      expect(await tsgame(cwd, 'run', 'game.ts', '--replay', 'a.rec', '--headless')).toEqual(live);
      expect(await tsgame(cwd, 'run', 'game.ts', '--replay', 'a.rec')).toEqual(live);
    },
  );

  it('reaches the crash that cut its recording, through the command and through launch', async () => {
    const crash = `if (pygame.key.get_pressed()[pygame.K_x]) { say(['crash', frame, Math.random()]); process.kill(process.pid, 'SIGKILL'); }`;
    const cwd = folder_with({ 'game.ts': game_source(crash) });
    const [script, file] = [join(cwd, 'game.ts'), join(cwd, 'a.rec')];
    const original = await launched(script, { seed: 9, record: file });
    await original.step(5);
    await original.press('x');
    await expect(original.step()).rejects.toThrow(HAS_SIGNALS ? 'SIGKILL' : 'exited with code 1');

    const command = await tsgame(cwd, 'run', 'game.ts', '--replay', file, '--headless');
    const again = await launched(script, { replay: file });
    await expect(again.step(100)).rejects.toThrow('after 5 frames');

    expect(command.code).toBe(KILLED);
    expect(command.output).toContain('cut short; it plays as far as it goes, 5 frames');
    expect(again.replay).toEqual({ frames: 5, is_cut: true });
    expect([said(command), said(again)]).toEqual([said(original), said(original)]);
  });

  it('plays a game that waits as its process exits', async () => {
    const before = "process.on('exit', () => pygame.time.wait(1));";
    const cwd = folder_with({ 'game.ts': game_source('say(Math.random()); if (frame === 3) break;', { before }) });

    const live = await tsgame(cwd, 'run', 'game.ts', '--record', 'a.rec', '--headless');

    expect(await tsgame(cwd, 'run', 'game.ts', '--replay', 'a.rec', '--headless')).toEqual(live);
  });

  it('ends with a cut recording, whereas a launched game plays on', async () => {
    const cwd = folder_with({ 'game.ts': REPORTER, 'cut.rec': VERSION_1.slice(0, VERSION_1.lastIndexOf('wait') + 6) });
    const command = await tsgame(cwd, 'run', 'game.ts', '--replay', 'cut.rec', '--headless');
    expect(command.code).toBe(0);
    expect(said(command)).toHaveLength(3);

    const game = await launched(join(cwd, 'game.ts'), { replay: join(cwd, 'cut.rec') });
    await game.step(10);
    await game.mouse_move([1, 2]);
    await game.step();
    expect(said(game).at(-1)).toContainEqual([1, 2]);
    expect(await game.close()).toBe(0);
  });

  it('keeps time and input in their frames after the game is edited', async () => {
    const game = await launch_source(REPORTER.replace('clock.tick(60)', 'pygame.event.pump()'), { replay: FIXTURE });
    await game.step(4);
    expect((said(game) as unknown[][]).map((line) => line.slice(1, 3))).toEqual([
      [0, false],
      [17, true],
      [35, true],
      [85, false],
    ]);
  });

  it('reads as it plays, even within a frame, and says where it meets damage', async () => {
    const moves = Array.from(
      { length: 9000 },
      (_, i) => `input ${i} {"kind":"mouse_move","pos":[${i % 64},0]}\nwait 1000\n`,
    );
    const before = `for (let i = 0; i < 9000; i++) {
      pygame.event.get();
      pygame.time.wait(1);
    }`;
    const cwd = folder_with({
      'game.ts': game_source('say([pygame.mouse.get_pos(), pygame.time.get_ticks()]);', { before, tick: '' }),
      'long.rec': `tsgame-recording 1\nseed 1\n${moves.join('')}flip 0\nflip ?\nend\n`,
    });

    const { code, output } = await tsgame(cwd, 'run', 'game.ts', '--replay', 'long.rec', '--headless');

    expect([code, output]).toEqual([1, "[[39,0],9000]\ntsgame run: 'long.rec' is damaged at line 18004\n"]);
  });

  it('is minimised by a file of version 1', async () => {
    const minimise = `input 0 ${JSON.stringify({ kind: 'window', type: pygame.WINDOWMINIMIZED })}`;
    const replay = join(
      folder_with({ 'a.rec': `tsgame-recording 1\nseed 1\nflip 0\n${minimise}\nflip 0\nend\n` }),
      'a.rec',
    );
    const game = await launch_source(game_source('say(pygame.display.get_active());'), { replay });
    await game.step(2);
    expect(said(game)).toEqual([true, false]);
  });

  it('gives each answer at its turn, and the last one after that', async () => {
    const answers = [
      'answer 0 ["ram",0,1]',
      'answer 2 ["ram",0,2]',
      'answer 0 ["message_box",0,1]',
      'flip 0',
      'flip 0',
    ];
    const replay = join(folder_with({ 'a.rec': `tsgame-recording 2\nseed 1\n${answers.join('\n')}\nend\n` }), 'a.rec');
    const each_frame = `say([...[1, 2, 3].map(() => pygame.system.get_total_ram()), pygame.display.message_box('Go?')]);`;
    const game = await launch_source(game_source(each_frame), { replay });
    await game.step(2);
    expect(said(game)).toEqual([
      [1, 1, 2, 1],
      [2, 2, 2, 1],
    ]);
  });

  it.runIf(HAS_SIGNALS)('can be ended by Ctrl-C', async () => {
    const cwd = folder_with({ 'game.ts': game_source('say(frame);', { after: "say('saved');" }) });
    writeFileSync(join(cwd, 'long.rec'), `tsgame-recording 1\nseed 1\n${'wait 20000\nflip 0\n'.repeat(5000)}end\n`);
    const command = start_tsgame(cwd, ['run', 'game.ts', '--replay', 'long.rec']);
    await command.printed('2\n');
    command.child.kill('SIGINT');
    expect(await command.ended).toBe(0);
    expect(command.output).toContain('saved');
  });
});
