// The type checker brings the transformers' options with it, so only a project on ts-jest loads it.
import type { ProjectConfig } from '@quipt/protocol';

type Typecheck = typeof import('@quipt/typecheck/internal');

export const loadTypecheck = (): Typecheck => require('@quipt/typecheck/internal') as Typecheck;

/** False only where there is certainly no type check. */
export const mayCheckTypes = ({ typecheck, transform }: ProjectConfig): boolean =>
  typecheck && transform.some(([, transformer]) => transformer.includes('ts-jest'));
