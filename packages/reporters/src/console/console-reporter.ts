import { BaseReporter } from '../base-reporter';
import { writerOf } from '../terminal/streams';

/** A reporter whose lines get out even after a test in this process has replaced `write`. */
export class ConsoleReporter extends BaseReporter {
  readonly #stderr = writerOf(process.stderr);

  override log(message: string): void {
    this.#stderr(`${message}\n`);
  }
}
