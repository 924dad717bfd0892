/** The encodings that a file can declare by its byte-order mark, and plain UTF-8. */
export type Encoding = 'utf8' | 'utf8-bom' | 'utf16le' | 'utf16be';

const BOM = '\uFEFF';

function encodingOf(bytes: Buffer): Encoding {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf8-bom';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  return 'utf8';
}

/** Decodes by the byte-order mark, which is dropped. Without one, the bytes are UTF-8. */
export function decodeText(bytes: Buffer): { text: string; encoding: Encoding } {
  const encoding = encodingOf(bytes);
  switch (encoding) {
    case 'utf8':
      return { text: bytes.toString('utf8'), encoding };
    case 'utf8-bom':
      return { text: bytes.toString('utf8', 3), encoding };
    case 'utf16le':
      return { text: bytes.toString('utf16le', 2), encoding };
    case 'utf16be': {
      const units = Buffer.from(bytes.subarray(2, bytes.length - (bytes.length % 2)));
      return { text: units.swap16().toString('utf16le'), encoding };
    }
  }
}

/** The inverse of {@link decodeText}. */
export function encodeText(text: string, encoding: Encoding): Buffer {
  if (encoding === 'utf8') return Buffer.from(text);
  if (encoding === 'utf8-bom') return Buffer.from(BOM + text);
  const units = Buffer.from(BOM + text, 'utf16le');
  return encoding === 'utf16be' ? units.swap16() : units;
}
