// The process that a `TypeChecker` forks: one reply for each request.
import { check } from './check';
import type { Reply, Request } from './request';

if (process.versions.pnp)
  (require('@quipt/plug-and-play') as typeof import('@quipt/plug-and-play')).unpackLibraries();

async function answer(request: Request): Promise<Reply> {
  try {
    return { findings: await check(request) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

process.on(
  'message',
  (request: Request) => void answer(request).then((reply) => process.send?.(reply)),
);
process.on('disconnect', () => process.exit());
