// The results as a Markdown table and as a chart.
import type { Result, Times } from './measure.ts';

const COLUMNS = ['Scene', 'pygame µs', 'pygame-ce µs', 'tsgame µs', 'Ratio', 'One thread', 'Processor', 'Pixels'];

type Ours = 'tsgame' | 'one_thread';

/** How many times as fast as the faster pygame. */
function ratio_of(result: Result, key: Ours, time: keyof Times = 'frame_us'): number {
  return Math.min(result.pygame[time], result.ce?.[time] ?? Infinity) / result[key][time];
}

const ratios_of = (result: Result): number[] => [
  ratio_of(result, 'tsgame'),
  ratio_of(result, 'one_thread'),
  ratio_of(result, 'tsgame', 'processor_us'),
];

function geometric_mean(numbers: number[]): number {
  return Math.exp(numbers.reduce((sum, number) => sum + Math.log(number), 0) / numbers.length);
}

function line(cells: string[]): string {
  return `| ${cells.map((cell, i) => (i ? cell.padStart(COLUMNS[i].length) : cell.padEnd(38))).join(' | ')} |`;
}

export function table(results: Result[]): string {
  const rows = results.map((result) => [
    result.title,
    ...[result.pygame, result.ce, result.tsgame].map(
      (times) => times?.frame_us.toFixed(times.frame_us < 100 ? 1 : 0) ?? '',
    ),
    ...ratios_of(result).map((ratio) => ratio.toFixed(1)),
    result.difference ? `±${result.difference}` : 'same',
  ]);
  const mean_ratios = [0, 1, 2].map((i) => geometric_mean(results.map((result) => ratios_of(result)[i])).toFixed(1));
  const means = ['Geometric mean', '', '', '', ...mean_ratios, ''];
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
    const [y, all] = [top + step * i, length(ratio_of(result, 'tsgame'))];
    return [
      `<text x="${left - 8}" y="${y + 13}" text-anchor="end">${result.title}</text>`,
      `<rect x="${left}" y="${y}" width="${all}" height="17" fill="#7cb8e8"/>`,
      `<rect x="${left}" y="${y + 6}" width="${length(ratio_of(result, 'one_thread'))}" height="5" fill="#1d4e79"/>`,
      `<text x="${left + Number(all) + 6}" y="${y + 13}">${ratio_of(result, 'tsgame').toFixed(1)}</text>`,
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
