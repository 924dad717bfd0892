import { askSources } from '../host/ask';

export class ManualMocks {
  beside(path: string): string | undefined {
    return askSources('mockBeside', path) ?? undefined;
  }

  named(specifier: string): string | undefined {
    if (specifier.startsWith('.')) return undefined;
    return askSources('mockNamed', specifier) ?? undefined;
  }
}
