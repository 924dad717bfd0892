const DATA_URL = /^data:([^;,]*)((?:;[^;,]*)*),([^#]*)/;

const FORMATS = new Map<string, 'script' | 'json' | 'wasm'>([
  ['text/javascript', 'script'],
  ['application/javascript', 'script'],
  ['application/json', 'json'],
  ['application/wasm', 'wasm'],
]);

/** The module that a `data:` URL holds. */
export function readDataUrl(url: string): { format: 'script' | 'json' | 'wasm'; bytes: Buffer } {
  const [, type = '', parameters = '', body] = DATA_URL.exec(url) ?? [];
  if (body === undefined) {
    throw Object.assign(new TypeError('Invalid URL'), { code: 'ERR_INVALID_URL', input: url });
  }
  const format = FORMATS.get(type.trim().toLowerCase());
  if (!format) {
    const error = new RangeError(`Unknown module format: ${type} for URL ${url}`);
    throw Object.assign(error, { code: 'ERR_UNKNOWN_MODULE_FORMAT' });
  }
  const isBase64 = parameters.endsWith(';base64');
  if (format === 'wasm' && !isBase64) {
    const fault = parameters
      ? `Invalid data URI encoding: ${parameters.slice(1)}`
      : 'Missing data URI encoding';
    throw new Error(`${fault}. WebAssembly has to be given as ";base64".`);
  }
  const text = decodeURIComponent(body);
  return { format, bytes: Buffer.from(text, isBase64 ? 'base64' : 'utf8') };
}
