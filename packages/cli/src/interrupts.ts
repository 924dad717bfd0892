// SIGBREAK is Ctrl-Break on Windows. Other systems never send it.
const EXIT_CODES = { SIGINT: 130, SIGTERM: 143, SIGHUP: 129, SIGBREAK: 149 } as const;

/** Turns Ctrl-C and SIGTERM into an abort, so that a run can end in order. A second one exits. */
export class Interrupts {
  /** The shell's code for the signal that came, if one did. */
  exitCode: number | undefined;
  readonly #controller = new AbortController();
  readonly #onSignal = (name: keyof typeof EXIT_CODES): void => {
    if (this.exitCode !== undefined) process.exit(this.exitCode);
    this.exitCode = EXIT_CODES[name];
    this.#controller.abort();
  };

  get signal(): AbortSignal {
    return this.#controller.signal;
  }

  listen(): void {
    for (const name of Object.keys(EXIT_CODES)) process.on(name, this.#onSignal);
  }

  close(): void {
    for (const name of Object.keys(EXIT_CODES)) process.off(name, this.#onSignal);
  }
}
