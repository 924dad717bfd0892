import { inspect } from 'node:util';
import type { PathStep } from '../types';

/** This many steps are kept at each end of a longer path. */
const KEPT = 12;

/** Writes a path as code would: `users[0].posts`, `headers["content-type"]`, `byId.get(7)`. */
export function formatPath(path: readonly PathStep[]): string {
  const write = (steps: readonly PathStep[]) => steps.map(formatStep).join('');
  const skipped = path.length - 2 * KEPT;
  const text =
    skipped > 1
      ? `${write(path.slice(0, KEPT))} …${skipped} more steps… ${write(path.slice(-KEPT))}`
      : write(path);
  return text.replace(/^\./, '');
}

function formatStep(step: PathStep): string {
  if (typeof step === 'object') {
    return 'mapKey' in step
      ? `.get(${formatKey(step.mapKey)})`
      : `.has(${formatKey(step.setMember)})`;
  }
  return typeof step === 'string' && /^[A-Za-z_$][\w$]{0,79}$/.test(step)
    ? `.${step}`
    : `[${formatKey(step)}]`;
}

function formatKey(key: unknown): string {
  if (typeof key === 'string')
    return JSON.stringify(key.length > 80 ? `${key.slice(0, 80)}…` : key);
  const limits = { depth: 0, maxArrayLength: 3, maxStringLength: 20 };
  return inspect(key, { ...limits, breakLength: Infinity, customInspect: false }).slice(0, 200);
}
