import { DefaultReporter } from './default-reporter';

/** The default reporter, always listing every test. */
export class VerboseReporter extends DefaultReporter {
  protected override listsTests(): boolean {
    return true;
  }
}
