import { fork } from 'node:child_process';
import type { ChildProcess, ForkOptions, SpawnOptions } from 'node:child_process';
import type { Socket } from 'node:net';
import { clearTimeout, setImmediate, setTimeout } from 'node:timers';
import { childExecArgv } from './child-exec-argv';
import { keepTail, signalOfCode, type Exit } from './exit';
import { reapWithParent } from './reaper';
import { spawnNode } from './spawn-node';

/** How long to wait for a dead child's pipes, which a process that it started may hold open. */
const DRAIN_MS = 100;

/** A Node process that does not outlive this one, and whose end is told once, whatever it was. */
export class Child {
  /** Settles after the last of its output and messages. It never rejects. */
  readonly exited: Promise<Exit>;
  isAlive = true;

  static spawn(script: string, args: string[], options: SpawnOptions = {}): Child {
    return new Child(spawnNode(script, args, options));
  }

  /** The same, with Node's channel for messages. */
  static fork(script: string, options: ForkOptions = {}): Child {
    const defaults = { execArgv: childExecArgv(), windowsHide: true };
    return new Child(fork(script, [], { ...defaults, ...options }));
  }

  /** @param process One that was started in this turn, so that none of its events has passed. */
  constructor(readonly process: ChildProcess) {
    if (process.pid !== undefined) process.once('exit', reapWithParent(process.pid));
    // Writing to a dead child fails, and its exit tells why.
    for (const pipe of this.#pipes) pipe.on('error', () => undefined);
    this.exited = this.#waitForExit();
  }

  /** Kills it at once, or asks first by SIGTERM. Windows cannot ask, and kills at once. */
  kill(grace = 0): void {
    if (!this.isAlive) return;
    this.process.kill(grace > 0 ? 'SIGTERM' : 'SIGKILL');
    if (grace > 0) this.killAfter(grace);
  }

  /** Kills it unless it has exited within so many milliseconds. */
  killAfter(grace: number): void {
    const timer = setTimeout(() => this.kill(), grace);
    void this.exited.then(() => clearTimeout(timer));
  }

  /** Says whether the child keeps this process alive, as it does at first. */
  hold(isHeld: boolean): void {
    for (const handle of [this.process, this.process.channel, ...this.#pipes]) {
      handle?.[isHeld ? 'ref' : 'unref']();
    }
  }

  get #pipes(): Socket[] {
    // Node leaves out `stdio` when it has run out of file descriptors.
    return ((this.process.stdio as unknown[] | undefined) ?? []).filter(Boolean) as Socket[];
  }

  #waitForExit(): Promise<Exit> {
    const child = this.process;
    const tail = keepTail(child.stderr);
    return new Promise((resolve) => {
      let timer: NodeJS.Timeout | undefined;
      const finish = (code: number | null, signal: string | null, error?: Error): void => {
        this.isAlive = false;
        clearTimeout(timer);
        for (const pipe of this.#pipes) pipe.destroy();
        resolve({ code, signal: signal ?? signalOfCode(code), stderr: tail(), error });
      };
      child.once('close', finish);
      child.once('exit', (code, signal) => {
        // One more turn reads what is in the pipes, however late the timer came.
        timer = setTimeout(() => setImmediate(finish, code, signal), DRAIN_MS);
      });
      // Any other error is a write to a dying child, and its exit says more.
      child.on('error', (error) => child.pid === undefined && finish(null, null, error));
    });
  }
}
