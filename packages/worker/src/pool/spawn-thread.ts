import type * as Threads from 'node:worker_threads';
import { childExecArgv, keepTail } from '@quipt/supervisor/internal';
import { childEnv, childProgram, type Spawn } from './endpoint';

/** Starts a child as a thread. */
export const spawnThread: Spawn = (id, options, events) => {
  const { silent = true, execArgv = childExecArgv() } = options.forkOptions;
  const thread = startThread({
    env: childEnv(id, options),
    execArgv,
    resourceLimits: options.resourceLimits,
    stdout: silent,
    stderr: silent,
  });
  const tail = keepTail(silent ? thread.stderr : null);
  let error: unknown;
  thread.on('message', events.message);
  thread.on('error', (thrown) => (error = thrown));
  thread.on('messageerror', (thrown) => {
    error = thrown;
    void thread.terminate();
  });
  thread.on('exit', (code) => events.exit({ code, signal: null, stderr: tail(), error }));
  return {
    stdout: silent ? thread.stdout : null,
    stderr: silent ? thread.stderr : null,
    send: (request) => thread.postMessage(request),
    kill: () => void thread.terminate(),
  };
};

/** Node refuses flags that hold for the whole process, and only its refusal tells which they are. */
function startThread(options: Threads.WorkerOptions & { execArgv: string[] }): Threads.Worker {
  const { Worker } = require('node:worker_threads') as typeof Threads;
  try {
    return new Worker(childProgram(), options);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
    const refused = message.slice(message.indexOf(': ') + 2).split(', ');
    const execArgv = options.execArgv.filter((flag) => !refused.includes(flag));
    return new Worker(childProgram(), { ...options, execArgv });
  }
}
