import type { EncodedSourceMap } from '@jridgewell/trace-mapping';
import type { ModuleKind } from '@quipt/link';
import { findHoisted } from './hoist/find-hoisted';
import { moveToTop } from './hoist/move-to-top';
import type { LowerOptions } from './options';
import { Draft } from './rewrite/draft';
import { rewriteExports } from './rewrite/exports';
import { removeDeadZones, rewriteExpressions, softenGlobalDeletes } from './rewrite/expressions';
import { exportHeader } from './rewrite/header';
import { rewriteImports } from './rewrite/imports';
import { rewriteReferences } from './rewrite/references';

export interface LoweredModule {
  /** A function body, to be put in the wrapper for its `kind`. */
  code: string;
  kind: ModuleKind;
  map(): EncodedSourceMap;
}

function kindOf({ isModule, facts }: Draft, hasImports: boolean): ModuleKind {
  if (!isModule) return 'commonjs';
  if (facts.hasTopLevelAwait) return 'async-module';
  return hasImports ? 'importing-module' : 'module';
}

/**
 * Rewrites plain JavaScript so that it runs in a CommonJS-like registry, and hoists its mocks.
 * Gives `undefined` for CommonJS that needs no change.
 */
export function lower(code: string, options: LowerOptions): LoweredModule | undefined {
  const draft = new Draft(code, options);
  const { text, program } = draft;
  const hoisted = findHoisted(draft);

  const imports = rewriteImports(draft);
  const exports = rewriteExports(draft, imports);
  if (options.deadZone === false) removeDeadZones(draft);
  rewriteExpressions(draft);
  softenGlobalDeletes(draft);
  rewriteReferences(draft, imports, exports);

  for (const [block, nodes] of hoisted) {
    if (block !== program) moveToTop(draft, block, nodes);
  }
  const mocks = hoisted.get(program) ?? [];
  moveToTop(draft, program, [...imports.aboveMocks, ...mocks, ...imports.belowMocks]);

  if (!draft.isModule && !text.hasChanged()) return undefined;
  if (draft.isModule) text.prepend(exportHeader(draft, imports, exports));
  return {
    code: text.toString(),
    kind: kindOf(draft, imports.count > 0),
    map() {
      const { mappings, names } = text.generateMap({ hires: 'boundary' });
      return { version: 3, sources: [options.filename], names, mappings };
    },
  };
}
