import type { WorkerPoolInterface, WorkerPoolOptions } from '../options';
import { MergedOutput } from './merged-output';
import { Seat } from './seat';

/** The processes or threads of a farm. */
export class Pool implements WorkerPoolInterface {
  readonly #output = { stdout: new MergedOutput(), stderr: new MergedOutput() };
  readonly #seats: Seat[];

  constructor(path: string, options: WorkerPoolOptions) {
    const seat = (_: unknown, id: number) => new Seat(id, path, options, this.#output);
    this.#seats = Array.from({ length: options.numWorkers }, seat);
  }

  send: WorkerPoolInterface['send'] = (workerId, request, onStart, onEnd, onCustomMessage) => {
    const seat = this.#seats[workerId]!;
    onStart(seat);
    seat.run({ method: request[2], args: request[3], onEnd, onCustomMessage });
  };

  getStdout(): NodeJS.ReadableStream {
    return this.#output.stdout.open();
  }

  getStderr(): NodeJS.ReadableStream {
    return this.#output.stderr.open();
  }

  async start(): Promise<void> {
    const setUp = async (seat: Seat) => {
      const error = await new Promise((onEnd) => seat.run({ onEnd, onCustomMessage() {} }));
      if (error !== null) throw error as Error;
    };
    await Promise.all(this.#seats.map(setUp));
  }

  async end(): Promise<{ forceExited: boolean }> {
    const forced = await Promise.all(this.#seats.map((seat) => seat.end()));
    this.#output.stdout.end();
    this.#output.stderr.end();
    return { forceExited: forced.includes(true) };
  }
}
