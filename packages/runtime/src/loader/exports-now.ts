import type { LinkedModule } from '@quipt/link';
import { asyncModuleError } from './errors';

/** A module's exports, for a caller that cannot wait. */
export function exportsNow({ exports, link }: LinkedModule, specifier: string): unknown {
  if (link?.evaluation) throw asyncModuleError(specifier);
  return exports;
}
