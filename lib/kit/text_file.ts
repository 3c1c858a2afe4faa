// Turns the bytes of a map or a sheet's data file into text. It needs no addon, since `tsgame pack` uses it too.

/** UTF-16 shows by its byte order mark, or by the zero byte in its first character. XML may name its encoding. */
function encoding_of(bytes: Buffer): string {
  if (bytes[0] === 0xff || bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0xfe || bytes[0] === 0) return 'utf-16be';
  const declared = /^<\?xml[^>]*encoding=["'](iso-8859-1|windows-1252)["']/i.test(bytes.toString('latin1', 0, 100));
  return declared ? 'latin1' : 'utf-8';
}

/** The text has no byte order mark, and its lines end in line feeds. */
export function decode_text(bytes: Buffer): string {
  return new TextDecoder(encoding_of(bytes)).decode(bytes).replace(/\r\n?/g, '\n');
}
