import type { FileResult } from '@quipt/protocol';
import { hasFailed } from '../text/header';
import { DefaultReporter } from './default-reporter';

/** Prints failing files only, for a reader that pays by the word. */
export class AgentReporter extends DefaultReporter {
  protected override showsProgress(): boolean {
    return false;
  }

  protected override shows(result: FileResult): boolean {
    return hasFailed(result);
  }

  protected override listsTests(): boolean {
    return false;
  }
}
