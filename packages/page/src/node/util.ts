import { format, inspect } from 'node-inspect-extracted';
import { types } from './types';

export { format, inspect, types };

/** It is asked only to confirm a shortcut, so saying no leads the slow way. */
export const isDeepStrictEqual = (): boolean => false;

/** A browser's timers have no promisified forms, so only the key for those is needed. */
export const promisify = { custom: Symbol.for('nodejs.util.promisify.custom') };

export default { format, inspect, promisify, types };
