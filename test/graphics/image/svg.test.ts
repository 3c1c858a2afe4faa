import { join } from 'node:path';
import { ValueError, error, image } from 'tsgame';
import { describe, expect, it } from 'vitest';
import { folder_with } from '../../support/games.ts';
import { run_script } from '../../support/scripts.ts';
import { filled, rgba } from '../../support/surfaces.ts';
import { picture, saved, svg } from './samples.ts';

const [RED, CLEAR] = [
  [255, 0, 0, 255],
  [0, 0, 0, 0],
];
const square = (attributes = '') => `<rect width="16" height="16" ${attributes}/>`;
const drawn = (body: string, attributes = '') => image.load(svg(`width="16" height="16" ${attributes}`, body));

describe('the size of an SVG', () => {
  it.each([
    ['width="20" height="10"', [20, 10]],
    ['width="1in" height="0.5in"', [96, 48]],
    ["width='1em' height='10.2'", [16, 10]],
    ['viewBox="0 0 30 15"', [30, 15]],
    ['width="100%" height="100%" viewBox="0,0,30,15"', [30, 15]],
    ['width="60" viewBox="0 0 30 15"', [60, 30]],
    ['', [10, 10]],
  ])('with %j is %j', (attributes, size) => {
    const surface = image.load(svg(attributes));
    expect([surface.size, rgba(surface, 2, 2)]).toEqual([size, RED]);
  });

  it.each(['width="20" height="10"', 'width="1" height="0.5" viewBox="0 0 20 10"'])(
    'with %j is scaled to fit',
    (attributes) => {
      const surface = image.load_sized_svg(svg(attributes), [80, 80]);
      expect([surface.size, rgba(surface, 38, 38), rgba(surface, 42, 38)[3]]).toEqual([[80, 40], RED, 0]);
    },
  );

  it('must be within the limits, and cannot be chosen for another format', () => {
    for (const size of [
      [0, 5],
      [40000, 5],
      [30000, 30000],
    ])
      expect(() => image.load_sized_svg(svg(''), size)).toThrow(ValueError);
    expect(() => image.load(svg('width="9000" height="9000"'))).toThrow('past the limit of 67108864');
    expect(() => image.load_sized_svg(picture('grey.jpg'), [5, 5])).toThrow(error);
  });
});

describe('an SVG', () => {
  it.each([
    ['orange', [255, 165, 0, 255]],
    ['transparent', CLEAR],
    ['rgba(255, 0, 0, 0.2)', [255, 0, 0, 51]],
    ['rgb(255 0 0 / 20%)', [255, 0, 0, 51]],
    ['hsl(120deg 100% 50%)', [0, 255, 0, 255]],
    ['RebeccaPurple', [102, 51, 153, 255]],
    ['currentColor', RED],
    ['currentcolor', RED],
    ['var(--main)', [0, 0, 255, 255]],
    ['var(--other, rgb(255, 0, 0))', RED],
  ])('fills with %s', (fill, expected) => {
    expect(rgba(drawn(square(`fill="${fill}"`), 'color="red" style="--main: blue"'))).toEqual(expected);
  });

  const LEFT_HALF = '<rect width="8" height="16" fill="white"/>';
  const BLUE_PNG = saved(filled([1, 1], 'blue'), 'png');

  it.each([
    [
      'a clip path outside <defs>',
      `<clipPath id="c">${LEFT_HALF}</clipPath>${square('fill="red" clip-path="url(#c)"')}`,
      RED,
      CLEAR,
    ],
    ['a mask', `<mask id="m">${LEFT_HALF}</mask>${square('fill="red" mask="url(&quot;#m&quot;)"')}`, RED, CLEAR],
    [
      'an alpha mask',
      `<mask id="m" style="mask-type:alpha">${square()}</mask>${square('fill="red" mask="url(#m)"')}`,
      RED,
      RED,
    ],
    ['nested opacity', `<g opacity=".5"><g opacity=".4">${square().repeat(2)}</g></g>`, [0, 0, 0, 51], [0, 0, 0, 51]],
    [
      'CSS in CDATA',
      `<style><![CDATA[ /* a */ g > .b { fill: red } ]]></style><g>${square('class="a b"')}</g>`,
      RED,
      RED,
    ],
    ['nothing in a comment', `<!-- ${square()} -->`, CLEAR, CLEAR],
    ['dashes on a long line', '<path d="M0 8H1e6" stroke="red" stroke-width="4" stroke-dasharray="8 8"/>', RED, CLEAR],
    [
      'a group far outside',
      `<g opacity=".5" transform="translate(900)">${square().repeat(2)}</g>${square('fill="red"')}`,
      RED,
      RED,
    ],
    [
      'an embedded image',
      `<image width="16" height="16" href="data:image/png;base64,${BLUE_PNG.toString('base64')}"/>`,
      [0, 0, 255, 255],
      [0, 0, 255, 255],
    ],
  ])('draws %s', (_, body, left, right) => {
    const surface = drawn(body);
    expect([rgba(surface, 4, 8), rgba(surface, 12, 8)]).toEqual([left, right]);
  });

  it('runs a gradient over fractions of its shape', () => {
    const stops = '<stop stop-color="red"/><stop offset="1" stop-color="blue"/>';
    const surface = drawn(`<linearGradient id="g" x2="0" y2="1">${stops}</linearGradient>${square('fill="url(#g)"')}`);
    expect([rgba(surface, 8, 0), rgba(surface, 8, 15)]).toEqual([
      [247, 0, 8, 255],
      [8, 0, 247, 255],
    ]);
  });

  it("has its root element's background", () => expect(rgba(drawn('', 'style="background-color: red"'))).toEqual(RED));

  const BARE = `<svg width="4" height="4">${square('fill="red"')}</svg>`;

  it.each([
    ['no namespace', Buffer.from(BARE)],
    ['an <svg> in a comment before it', Buffer.from(`\n<?xml version="1.0"?><!-- <svg width="9"> -->${BARE}\0`)],
    ['Latin-1', Buffer.from(`<!-- é -->${BARE}`, 'latin1')],
    ['UTF-16', Buffer.from(`\ufeff${BARE}`, 'utf16le')],
  ])('loads with %s', (_, file) => {
    const surface = image.load(file);
    expect([surface.size, rgba(surface)]).toEqual([[4, 4], RED]);
  });

  it('does not open a file that it names', () => {
    const path = join(folder_with({ 'blue.png': BLUE_PNG }), 'blue.png');
    expect(rgba(drawn(`<image width="16" height="16" href="${path}"/>`), 8, 8)).toEqual(CLEAR);
  });

  const tenfold = (level: number) => `<g id="a${level + 1}">${`<use href="#a${level}"/>`.repeat(10)}</g>`;

  it.each([
    ["expected 'g' tag", '<g>'],
    ['1024 levels', '<g>'.repeat(2000) + '</g>'.repeat(2000)],
    ['a million elements', `<g id="a0"/>${[0, 1, 2, 3, 4, 5, 6, 7].map(tenfold).join('')}`],
    [
      'limit of 5 seconds',
      `<filter id="f"><feTurbulence numOctaves="999999999"/></filter>${square('filter="url(#f)"')}`,
    ],
  ])('is refused with the words "%s", and the next one loads', (words, body) => {
    expect(() => drawn(body)).toThrow(
      expect.objectContaining({ name: 'pygame.error', message: expect.stringContaining(words) }),
    );
    expect(rgba(drawn(square('fill="red"')))).toEqual(RED);
  });

  it('loads in a worker, and only then compiles its renderer', () => {
    const in_worker = `import('tsgame').then(({ image }) => {
      let compiled = 0;
      WebAssembly.Module = new Proxy(WebAssembly.Module, { construct: (Module, args) => (compiled++, new Module(...args)) });
      const reds = [1, 2].map(() => image.load(Buffer.from('${BARE}')).get_at([0, 0]).r);
      return import('node:worker_threads').then(({ parentPort }) => parentPort.postMessage([compiled, ...reds]));
    })`;
    const { stdout } = run_script(`import { Worker } from 'node:worker_threads';
      new Worker(${JSON.stringify(in_worker)}, { eval: true }).on('message', say);`);
    expect(JSON.parse(stdout)).toEqual([1, 255, 255]);
  });
});
