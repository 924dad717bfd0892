import { isInstalled, parseFrames as parseAllFrames, type Frame, type Place } from '@quipt/stack';

export type { Frame, Place };

const NODE_INTERNAL = /(?:^at (?:async )?|\()node:.*:\d+:\d+\)?$/;
const PLUMBING =
  /^at (?:<anonymous>|(?:(?:new )?Promise|Generator\.next) \(<anonymous>\)|next \(native\))$/;

/** The frames of a stack that say something about the user's code. */
export const parseFrames = (stack: string): Frame[] =>
  parseAllFrames(stack).filter(({ text }) => !NODE_INTERNAL.test(text) && !PLUMBING.test(text));

/** The innermost place in the project's own code. */
export const topPlace = (frames: readonly Frame[]): Place | undefined =>
  frames.find(({ place }) => place && !isInstalled(place))?.place;
