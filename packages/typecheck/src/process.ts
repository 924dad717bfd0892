// The process that a `TypeChecker` forks: one reply for each request.
import { check } from './check';
import type { Reply, Request } from './request';

function answer(request: Request): Reply {
  try {
    return { errors: check(request) };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

process.on('message', (request: Request) => process.send?.(answer(request)));
process.on('disconnect', () => process.exit());
