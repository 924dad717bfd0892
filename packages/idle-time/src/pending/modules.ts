import { isAbsolute } from 'node:path';
import { before } from '@quipt/isolation/internal';
import type { Guard } from '../guard';
import { intercept, type Undo } from '../intercept';

export const ADDON = 'a native addon was loaded';

/** The core modules whose clocks, doors and work in the background are all known to us. */
const UNDERSTOOD = new Set(
  `assert async_hooks buffer child_process console constants crypto dgram diagnostics_channel dns
  domain events fs http http2 https module net os path perf_hooks process punycode querystring
  readline stream string_decoder sys timers tls tty url util v8 vm worker_threads zlib`.split(
    /\s+/,
  ),
);

/** Libraries read tables from these. The other bindings get around every door. */
const PLAIN_BINDINGS = new Set<unknown>(['buffer', 'config', 'constants', 'natives', 'util', 'uv']);

/** Why a file that loads this cannot skip time, if it cannot. */
export function moduleReason(id: string): string | undefined {
  if (isAbsolute(id)) return id.endsWith('.node') ? ADDON : undefined;
  const [name = id] = id.split('/');
  return UNDERSTOOD.has(name) || name.startsWith('_') ? undefined : `it loaded node:${id}`;
}

export const guardBindings = (guard: Guard): Undo =>
  intercept(
    process,
    'binding',
    before(([name]) => PLAIN_BINDINGS.has(name) || guard.stop('it used process.binding')),
  );
