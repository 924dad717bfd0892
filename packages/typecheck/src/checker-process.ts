import type { ChildProcess } from 'node:child_process';
import type { Reply, Request, TypeErrors } from './request';

interface Question {
  request: Request;
  resolve(errors: TypeErrors): void;
  reject(error: Error): void;
}

/** The compiler keeps most of what it allocates, so a small young generation is copied in vain. */
const NODE_FLAGS = ['--min-semi-space-size=64', '--max-semi-space-size=64'];

/** Asks a child process for one check after another. It lives only while some are waiting. */
export class CheckerProcess {
  readonly #waiting: Question[] = [];
  #child: ChildProcess | undefined;

  ask(request: Request): Promise<TypeErrors> {
    return new Promise((resolve, reject) => {
      if (this.#waiting.push({ request, resolve, reject }) === 1) this.#sendNext();
    });
  }

  stop(): void {
    this.#end();
    for (const each of this.#waiting.splice(0)) each.reject(new Error('The run was stopped.'));
  }

  #sendNext(): void {
    const [next] = this.#waiting;
    if (next) (this.#child ??= this.#start()).send(next.request);
    else this.#end();
  }

  #start(): ChildProcess {
    const { fork } = require('node:child_process') as typeof import('node:child_process');
    const entry = require.resolve('@quipt/typecheck/process');
    const child = fork(entry, {
      execArgv: NODE_FLAGS,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    const lose = (fault: string) => {
      if (this.#child !== child) return;
      this.#end();
      this.#answer({ fault });
    };
    return child
      .on('message', (reply: Reply) => this.#answer(reply))
      .on('error', ({ message }) => lose(message))
      .on('close', (code, signal) =>
        lose(`TypeScript ended early (${signal ?? `exit code ${code}`}).`),
      );
  }

  #answer(reply: Reply): void {
    const question = this.#waiting.shift();
    if ('errors' in reply) question?.resolve(reply.errors);
    else question?.reject(new Error(reply.fault));
    this.#sendNext();
  }

  #end(): void {
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
