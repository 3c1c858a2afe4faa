import fc from 'fast-check';

/** The ways in which editors save the same text. */
export const TEXT_VARIANTS: [string, (text: string) => string][] = [
  ['as it is', (text) => text],
  ['with CRLF', (text) => text.replaceAll('\n', '\r\n')],
  ['with a byte-order mark', (text) => `\ufeff${text}`],
  ['with blank lines', (text) => `\n${text.replaceAll('\n', '\n \n\n')}`],
  ['with no last newline', (text) => text.trimEnd()],
];

/** A file with a few runs of bytes cut out, or replaced by noise or by pieces of itself. */
export function damaged(text: string): fc.Arbitrary<Uint8Array> {
  const patch = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.subarray([...Buffer.from(text)], { maxLength: 12 }));
  const edits = fc.array(fc.tuple(fc.nat(text.length), fc.nat(6), patch), { minLength: 1, maxLength: 3 });
  return edits.map((list) => {
    const bytes = [...Buffer.from(text)];
    for (const [at, cut, replacement] of list) bytes.splice(at, cut, ...replacement);
    return Uint8Array.from(bytes);
  });
}
