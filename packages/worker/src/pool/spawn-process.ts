import { Child } from '@quipt/supervisor/internal';
import { childEnv, childProgram, type Spawn } from './endpoint';

/** How long a child has to heed SIGTERM. */
const TERMINATION_TIME = 500;

/** Starts a child as a process. */
export const spawnProcess: Spawn = (id, options, events) => {
  const child = Child.fork(childProgram(), {
    serialization: 'advanced',
    silent: true,
    ...options.forkOptions,
    env: childEnv(id, options),
  });
  const { process } = child;
  process.on('message', events.message);
  void child.exited.then(events.exit);
  return {
    stdout: process.stdout,
    stderr: process.stderr,
    send: (request) => void (process.connected && process.send(request)),
    kill: () => child.kill(TERMINATION_TIME),
  };
};
