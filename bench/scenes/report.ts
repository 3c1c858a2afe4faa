// The results as a Markdown table and as a chart.
import type { Result } from './measure.ts';

const COLUMNS = ['Scene', 'pygame µs', 'tsgame µs', 'Ratio', 'One thread', 'Floor', '× copy', '10× sprites', 'Pixels'];

function line(cells: string[]): string {
  return `| ${cells.map((cell, i) => (i ? cell.padStart(COLUMNS[i].length + 1) : cell.padEnd(38))).join(' | ')} |`;
}

export const TABLE_HEAD = `${line(COLUMNS)}\n${line(COLUMNS.map((_, i) => (i ? '--:' : '---')))}`;

export function table_row(result: Result): string {
  const { title, pygame_us, tsgame_us, one_thread_us, floor, copy_us, ten_times_us, difference } = result;
  const ratio = (a?: number, b?: number): string => (a && b ? (a / b).toFixed(1) : '');
  const times = [pygame_us, tsgame_us].map((us) => us.toFixed(us < 100 ? 1 : 0));
  const speed = [ratio(pygame_us, tsgame_us), ratio(pygame_us, one_thread_us), String(floor)];
  return line([
    title,
    ...times,
    ...speed,
    ratio(tsgame_us, copy_us),
    ratio(ten_times_us, tsgame_us),
    difference ? `±${difference}` : 'same',
  ]);
}

export function mean_ratio(results: Result[], key: 'tsgame_us' | 'one_thread_us'): string {
  return Math.exp(
    results.reduce((sum, result) => sum + Math.log(result.pygame_us / result[key]), 0) / results.length,
  ).toFixed(1);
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
  const bars = results.map(({ title, pygame_us, tsgame_us, one_thread_us }, i) => {
    const [y, all] = [top + step * i, length(pygame_us / tsgame_us)];
    return [
      `<text x="${left - 8}" y="${y + 13}" text-anchor="end">${title}</text>`,
      `<rect x="${left}" y="${y}" width="${all}" height="17" fill="#7cb8e8"/>`,
      `<rect x="${left}" y="${y + 6}" width="${length(pygame_us / one_thread_us)}" height="5" fill="#1d4e79"/>`,
      `<text x="${left + Number(all) + 6}" y="${y + 13}">${(pygame_us / tsgame_us).toFixed(1)}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="820" height="${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">`,
    '<rect width="100%" height="100%" fill="#fff"/>',
    `<text x="${left}" y="24" font-weight="bold">Times as fast as pygame 2.6.1 (dark: on one thread)</text>`,
    ...grid,
    ...bars,
    '</svg>\n',
  ].join('\n');
}
