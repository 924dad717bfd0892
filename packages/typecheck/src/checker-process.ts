import type { Child } from '@quipt/supervisor/internal';
import type { Findings, Reply, Request } from './request';

interface Question {
  request: Request;
  resolve(findings: Findings): void;
  reject(error: Error): void;
}

const NODE_FLAGS = [
  // The compiler keeps most of what it allocates, so a small young generation is copied in vain.
  '--min-semi-space-size=64',
  '--max-semi-space-size=64',
  // Node 20 optimises so early that doing so takes as long as the check, on a core that tests need.
  ...(process.versions.v8.startsWith('11.') ? ['--interrupt-budget=800000'] : []),
];

/** Asks a child process for one check after another. */
export class CheckerProcess {
  readonly #waiting: Question[] = [];
  #child: Child | undefined;

  /** @param staysWarm Without it, the process lives only while some are waiting. */
  constructor(private readonly staysWarm: boolean) {}

  get isBusy(): boolean {
    return this.#waiting.length > 0;
  }

  ask(request: Request): Promise<Findings> {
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
    if (next) (this.#child ??= this.#start()).process.send(next.request);
    else if (!this.staysWarm) this.#end();
  }

  #start(): Child {
    const { Child, describeExit } =
      require('@quipt/supervisor/internal') as typeof import('@quipt/supervisor/internal');
    const child = Child.fork(require.resolve('@quipt/typecheck/process'), {
      execArgv: NODE_FLAGS,
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.process.on('message', (reply: Reply) => this.#child === child && this.#answer(reply));
    void child.exited.then((exit) => {
      if (this.#child !== child) return;
      this.#child = undefined;
      this.#answer({ fault: `TypeScript ended early: it ${describeExit(exit)}.` });
    });
    return child;
  }

  #answer(reply: Reply): void {
    const question = this.#waiting.shift();
    if ('findings' in reply) question?.resolve(reply.findings);
    else question?.reject(new Error(reply.fault));
    this.#sendNext();
  }

  #end(): void {
    this.#child?.kill();
    this.#child = undefined;
  }
}
