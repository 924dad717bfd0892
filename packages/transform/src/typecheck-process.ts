// The process that `startTypecheck` forks: one request in, one reply out.
import { check } from './typecheck/check';
import type { Reply, Request } from './typecheck/request';

function answer(request: Request): Reply {
  try {
    return { errors: check(request) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

process.once('message', (request: Request) =>
  process.send?.(answer(request), () => process.exit()),
);
