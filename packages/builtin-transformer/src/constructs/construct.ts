import type { Node } from 'oxc-parser';

/** Syntax to which some compiler gives other behaviour than Oxc does. */
export interface Construct {
  /** Is found in the text of every file that has it, so that most files need no parsing. */
  hint: RegExp;
  is(node: Node): boolean;
}
