// The results as a Markdown table and as a chart.
import type { Result } from './measure.ts';

const COLUMNS = ['Scene', 'pygame µs', 'pygame-ce µs', 'tsgame µs', 'Ratio', 'One thread', 'Pixels'];

type Ours = 'tsgame_us' | 'one_thread_us';

/** How many times as fast as the faster pygame. */
function ratio_of(result: Result, key: Ours): number {
  return Math.min(result.pygame_us, result.ce_us ?? Infinity) / result[key];
}

function mean_ratio(results: Result[], key: Ours): string {
  const logarithms = results.map((result) => Math.log(ratio_of(result, key)));
  return Math.exp(logarithms.reduce((a, b) => a + b) / results.length).toFixed(1);
}

function line(cells: string[]): string {
  return `| ${cells.map((cell, i) => (i ? cell.padStart(COLUMNS[i].length) : cell.padEnd(38))).join(' | ')} |`;
}

export function table(results: Result[]): string {
  const rows = results.map((result) => [
    result.title,
    ...[result.pygame_us, result.ce_us, result.tsgame_us].map((us) => us?.toFixed(us < 100 ? 1 : 0) ?? ''),
    ratio_of(result, 'tsgame_us').toFixed(1),
    ratio_of(result, 'one_thread_us').toFixed(1),
    result.difference ? `±${result.difference}` : 'same',
  ]);
  const means = [
    'Geometric mean',
    '',
    '',
    '',
    mean_ratio(results, 'tsgame_us'),
    mean_ratio(results, 'one_thread_us'),
    '',
  ];
  return [COLUMNS, COLUMNS.map((_, i) => (i ? '--:' : '---')), ...rows, means].map(line).join('\n');
}

/** A bar for each ratio on a logarithmic axis, with the one-thread ratio within it. */
export function chart(results: Result[]): string {
  const [left, top, step, per_doubling] = [270, 44, 22, 70];
  const length = (ratio: number): string => Math.max(0, per_doubling * Math.log2(ratio)).toFixed(1);
  const bottom = top + step * results.length;
  const grid = [1, 2, 5, 10, 20, 50, 100].map((ratio) => {
    const x = left + Number(length(ratio));
    return `<path d="M${x} ${top - 4}V${bottom}" stroke="#ddd"/><text x="${x}" y="${bottom + 16}" text-anchor="middle">${ratio}×</text>`;
  });
  const bars = results.map((result, i) => {
    const [y, all] = [top + step * i, length(ratio_of(result, 'tsgame_us'))];
    return [
      `<text x="${left - 8}" y="${y + 13}" text-anchor="end">${result.title}</text>`,
      `<rect x="${left}" y="${y}" width="${all}" height="17" fill="#7cb8e8"/>`,
      `<rect x="${left}" y="${y + 6}" width="${length(ratio_of(result, 'one_thread_us'))}" height="5" fill="#1d4e79"/>`,
      `<text x="${left + Number(all) + 6}" y="${y + 13}">${ratio_of(result, 'tsgame_us').toFixed(1)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="820" height="${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${left}" y="24" font-weight="bold">Times as fast as the faster pygame (dark: on one thread)</text>`,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
