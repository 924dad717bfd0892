import { runScript, type ScriptOptions } from '../frame/scripts';

/** Code that can run in the window of any frame. A syntax error shows only then. */
export class Script {
  constructor(
    private readonly source: string,
    private readonly options: ScriptOptions,
  ) {}

  runInContext(window: Window): unknown {
    return runScript(window, this.source, this.options);
  }
}

export default { Script };
