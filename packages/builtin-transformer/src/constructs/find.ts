import { parse, someNode } from '../parse';
import { CLASSES } from './classes';
import type { Construct } from './construct';
import { JSX } from './jsx';
import { LANGUAGE } from './language';
import { MODULES } from './modules';
import { TYPESCRIPT } from './typescript';

const CONSTRUCTS = {
  anything: { hint: /^/, is: () => true },
  ...CLASSES,
  ...JSX,
  ...LANGUAGE,
  ...MODULES,
  ...TYPESCRIPT,
} satisfies Record<string, Construct>;

export type ConstructName = keyof typeof CONSTRUCTS;

/** Whether the file has any of these constructs. */
export function hasConstruct(path: string, source: string, names: ConstructName[]): boolean {
  const hinted = names
    .map((name): Construct => CONSTRUCTS[name])
    .filter(({ hint }) => hint.test(source));
  if (hinted.length === 0) return false;
  return someNode(parse(path, source).program, (node) => hinted.some((each) => each.is(node)));
}
