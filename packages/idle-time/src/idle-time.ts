import { asOwnWork, watchOutside, watchUse } from '@quipt/isolation/internal';
import { forgetLeads, moveEventClock } from './clocks/events';
import { moveModuleClocks } from './clocks/modules';
import { adoptContext } from './clocks/new-context';
import { moveProcessClocks } from './clocks/process';
import { moveRealmClocks } from './clocks/realm';
import { SkippingFile, type FileTime, type FileTimeOptions } from './file-time';
import type { Guard } from './guard';
import { amend, keepTexts, type Undo } from './intercept';
import { guardDoors } from './pending/doors';
import { ADDON, guardBindings } from './pending/modules';
import { OpenThings } from './pending/open-things';
import { guardModuleJobs, guardRealmJobs } from './pending/thread-pool';
import { beforeFirstTimer } from './timers/first-timer';
import { findTimerInternals } from './timers/internals';
import { TimerQueue } from './timers/timer-queue';

/** Skips the idle time of this process, for one test file after another. */
export class IdleTime {
  readonly #open = new OpenThings();
  readonly #undos: Undo[] = [];
  #file: SkippingFile | undefined;
  #queue: TimerQueue | undefined;
  /** Why no file can skip in this process, if that is so. */
  #obstacle: string | undefined;

  readonly #guard: Guard = {
    catchUp: (reason) => this.#current?.catchUp(reason),
    stop: (reason) => this.#current?.stop(reason),
    hold: (reason) => this.#current?.hold(reason) ?? (() => undefined),
  };

  /**
   * Patches Node's clocks and doors. Call it before any test, or its environment, can take a
   * reference to one. Without it, `begin` only counts the waiting.
   */
  install(): void {
    if (this.#undos.length > 0) return;
    const guard = this.#guard;
    const adopted = new WeakSet<object>();
    function adopt(global: typeof globalThis): Undo[] {
      // A global may be shown twice, or have the classes of another.
      if (adopted.has(global.Date.prototype)) return [];
      adopted.add(global.Date.prototype);
      return [
        keepTexts(global),
        ...moveRealmClocks(global, guard),
        ...guardRealmJobs(global, guard),
      ];
    }
    this.#undos.push(
      ...adopt(globalThis),
      ...moveProcessClocks(),
      moveEventClock(),
      guardBindings(guard),
      this.#hideLookout(),
      beforeFirstTimer(() => this.#findTimers()),
      watchOutside(
        guardDoors(guard, this.#open, {
          hasStarted: () => this.#current?.hasStarted ?? false,
          adoptContext: (given, made) =>
            !this.#current?.stoppedBy && adoptContext(given, made, adopt),
          // One that a test file has loaded is that file's concern alone.
          onLastingAddon: () => this.#current?.stoppedBy === ADDON || this.#giveUp(ADDON),
        }),
      ),
    );
    this.#undos.push(
      watchUse({
        module: (name) =>
          this.#undos.push(
            ...moveModuleClocks(name, guard),
            ...guardModuleJobs(name, guard, this.#open),
          ),
        realm: (global) => this.#current?.stoppedBy ?? adopt(global),
      }),
    );
  }

  /** Call before the file's environment is made. */
  begin(options: FileTimeOptions = {}): FileTime {
    this.#file?.end();
    forgetLeads();
    this.#open.forgetPassing();
    const realTime = options.realTime ?? this.#obstacle;
    const file = (this.#file = new SkippingFile(this.#open, { ...options, realTime }));
    if (this.#queue) file.useQueue(this.#queue);
    return file;
  }

  /** Gives the process back as it was. */
  close(): void {
    this.#file?.end();
    for (const undo of this.#undos.splice(0).reverse()) undo();
  }

  get #current(): SkippingFile | undefined {
    return this.#file?.hasEnded ? undefined : this.#file;
  }

  #findTimers(): void {
    const internals = asOwnWork(findTimerInternals);
    if (!internals) return this.#giveUp('the timers of this build of Node are out of reach');
    this.#queue = new TimerQueue(internals);
    this.#current?.useQueue(this.#queue);
  }

  #giveUp(reason: string): void {
    this.#guard.stop((this.#obstacle = reason));
  }

  /** A test that looks for leaks must not find our immediate. */
  #hideLookout(): Undo {
    return amend(process, 'getActiveResourcesInfo', (names: string[]) =>
      this.#current?.lookout.isActive ? names.toSpliced(names.lastIndexOf('Immediate'), 1) : names,
    );
  }
}
