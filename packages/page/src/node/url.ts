import { resolve, sep } from './path';

export function pathToFileURL(path: string): URL {
  const escaped = resolve(path)
    .replaceAll(sep, '/')
    .replace(/[%#?\\\s]/g, encodeURIComponent);
  return new URL(
    escaped.startsWith('//') ? `file:${escaped}` : `file://${escaped.replace(/^\/?/, '/')}`,
  );
}

export function fileURLToPath(url: string | URL): string {
  const { host, pathname } = new URL(url);
  const path = decodeURIComponent(pathname);
  if (sep === '/') return path;
  return (host ? `//${host}${path}` : path.slice(1)).replaceAll('/', sep);
}
