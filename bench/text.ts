// npm start -- bench/text.ts [-- FONT]: labels in a large CJK font, in one size and in ten, beside pygame.
import { execFileSync } from 'node:child_process';
import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';
import * as pygame from 'tsgame';
import { peer_python } from './peer.ts';

const FILE = process.argv[2] ?? '/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc';
const [ROUNDS, LABELS] = [3, 2000];

/** The ten sizes have about the same mean area as the one. */
const CASES = [[20], [15, 16, 17, 18, 19, 20, 21, 22, 23, 25]];
const TEXTS = Array.from({ length: LABELS }, (_, i) => `勇者は${i % 997}ポイントの経験値を得た`);

pygame.font.init();
const screen = new pygame.Surface([640, 480]);

/** Microseconds for each label, rendered and blitted: the best of three passes. text.py does the same. */
function time(sizes: number[]): number {
  const fonts = sizes.map((size) => new pygame.font.Font(FILE, size));
  const passes = [0, 1, 2].map(() => {
    const start_ms = performance.now();
    TEXTS.forEach((text, i) => screen.blit(fonts[i % fonts.length].render(text, true, 'white'), [10, i % 440]));
    screen.get_at([0, 0]);
    return (1000 * (performance.now() - start_ms)) / LABELS;
  });
  return Math.min(...passes);
}

function time_pygame(sizes: number[]): number {
  const script = fileURLToPath(new URL('text.py', import.meta.url));
  return Number(execFileSync(peer_python(), [script], { input: JSON.stringify([FILE, sizes, TEXTS]) }));
}

const results = CASES.map((sizes) => ({ sizes, ours_us: Infinity, theirs_us: Infinity, grown_mb: 0 }));
const before = process.memoryUsage().rss;
for (let round = 0; round < ROUNDS; round++) {
  for (const result of results) {
    result.ours_us = Math.min(result.ours_us, time(result.sizes));
    result.grown_mb ||= (process.memoryUsage().rss - before) / 1e6;
    result.theirs_us = Math.min(result.theirs_us, time_pygame(result.sizes));
  }
}

console.log(
  `${cpus()[0].model}, Node ${process.versions.node}, a file of ${(statSync(FILE).size / 1e6).toFixed(0)} MB\n`,
);
console.log(
  "| Sizes | pygame, µs | tsgame, µs | Times as fast | tsgame's growth, MB |\n| --: | --: | --: | --: | --: |",
);
for (const { sizes, ours_us, theirs_us, grown_mb } of results) {
  const figures = [theirs_us, ours_us, theirs_us / ours_us].map((figure) => figure.toFixed(1));
  console.log(`| ${[sizes.length, ...figures, grown_mb.toFixed(0)].join(' | ')} |`);
}
