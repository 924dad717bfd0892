// The worker takes these as a test uses an input, and the host takes them again in later runs.
import { dirname, join } from 'node:path';
import { ABSENT, type DiskView, type InputKind } from '@quipt/inputs';
import { portableDigest, type PathInputKind } from '@quipt/protocol';
import type { ManualMocks } from '@quipt/resolve/internal';

/** The inputs that are each one fact about the disk. */
export type DiskInputKind = Exclude<PathInputKind, 'host-module' | 'module'>;

export const FACT_KINDS: Record<DiskInputKind, InputKind> = {
  file: 'file',
  entry: 'status',
  folder: 'listing',
  tree: 'tree',
};

/** A manual mock beside a module takes its place wherever it is mocked. */
export function moduleFingerprint(
  content: string,
  path: string,
  mocks: ManualMocks,
  view: DiskView,
): string {
  const mayBeMocked = content !== ABSENT && view.isFolder(join(dirname(path), '__mocks__'));
  return mayBeMocked && mocks.beside(path) ? `${content} mocked` : content;
}

export const mockFingerprint = (specifier: string, mocks: ManualMocks, checkout: string): string =>
  portableDigest(mocks.named(specifier) ?? '', checkout);
