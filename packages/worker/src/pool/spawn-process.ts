import type * as ChildProcess from 'node:child_process';
import { clearTimeout, setTimeout } from 'node:timers';
import { childExecArgv } from '../child-exec-argv';
import { childEnv, childProgram, type Exit, type Spawn } from './child';

/** How long to wait for a dead child's pipes, which a process that it started may hold open. */
const DRAIN_TIME = 200;
/** How long a child has to heed SIGTERM. */
const TERMINATION_TIME = 500;

/** Starts a child as a process. */
export const spawnProcess: Spawn = (id, options, events) => {
  const { fork } = require('node:child_process') as typeof ChildProcess;
  const child = fork(childProgram(), [], {
    execArgv: childExecArgv(),
    serialization: 'advanced',
    silent: true,
    ...options.forkOptions,
    env: childEnv(id, options),
  });
  const timers: NodeJS.Timeout[] = [];
  let isOver = false;
  const finish = (exit: Exit) => {
    if (isOver) return;
    isOver = true;
    timers.forEach(clearTimeout);
    for (const pipe of [child.stdout, child.stderr]) pipe?.destroy();
    events.exit(exit);
  };
  child.on('message', events.message);
  child.on('close', (code, signal) => finish({ code, signal }));
  child.on('exit', (code, signal) => {
    timers.push(setTimeout(finish, DRAIN_TIME, { code, signal }));
  });
  child.on('error', (error) => {
    // Any other error is a write to a dying child, and its exit says more.
    if (child.pid === undefined) finish({ code: null, error });
  });
  return {
    stdout: child.stdout,
    stderr: child.stderr,
    send: (request) => void (child.connected && child.send(request)),
    kill() {
      child.kill('SIGTERM');
      timers.push(setTimeout(() => child.kill('SIGKILL'), TERMINATION_TIME));
    },
  };
};
