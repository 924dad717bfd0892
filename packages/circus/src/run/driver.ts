import { countCallbacks } from './microtask-queue';

/**
 * What a run can wait for: a number of microtask turns, a promise, or a list of steps. A promise
 * takes one turn more than it needs to settle, and gives its value. A list takes no turn of its own.
 */
export type Step = number | Promise<unknown> | Steps | undefined;
export type Steps = Generator<Step, void, unknown>;

const settled = Promise.resolve();

/**
 * Takes a run through its steps. Unlike `await`, it lets exactly the turns pass that are asked for,
 * and none at all while no other microtask is queued that could tell.
 */
export class Driver {
  /** Whether the microtask queue is known to be empty. Unset it before users' code runs. */
  isQuiet = false;

  run(steps: Steps): Promise<void> {
    return new Promise((resolve, reject) => {
      const stack = [steps];
      let turnsLeft = 0;
      let seen: number | undefined;

      const onTurn = (): void => {
        const count = countCallbacks();
        this.isQuiet = seen !== undefined && count === seen + 1;
        seen = count;
        if (this.isQuiet || --turnsLeft === 0) advance();
        else void settled.then(onTurn);
      };
      const onSettled = (value: unknown): void => {
        this.isQuiet = false;
        seen = countCallbacks();
        advance(value);
      };
      const advance = (value?: unknown): void => {
        try {
          for (; stack.length > 0; value = undefined) {
            const { done, value: step } = stack[stack.length - 1]!.next(value);
            if (done) {
              stack.pop();
            } else if (typeof step === 'number') {
              if (this.isQuiet || step === 0) continue;
              turnsLeft = step;
              return void settled.then(onTurn);
            } else if (step && 'then' in step) {
              return void step.then(onSettled, reject);
            } else if (step) {
              stack.push(step);
            }
          }
          resolve();
        } catch (error) {
          // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors
          reject(error);
        }
      };

      // The caller goes on after the first pause, and may queue anything.
      this.isQuiet = false;
      advance();
    });
  }
}
