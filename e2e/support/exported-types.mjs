import { join } from 'node:path';
import ts from 'typescript';
import { repository } from './project.mjs';

const OPTIONS = { module: ts.ModuleKind.Node16, noLib: true, types: [] };

/** For each entry, every name that its declarations export, as a user's compiler sees them. */
export function declaredNames(entries, from = repository) {
  const files = entries.map(
    (entry) =>
      ts.resolveModuleName(entry, join(from, 'user.cts'), OPTIONS, ts.sys).resolvedModule
        .resolvedFileName,
  );
  const program = ts.createProgram(files, OPTIONS);
  const checker = program.getTypeChecker();
  const namesIn = (file) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
  };
  return Object.fromEntries(entries.map((entry, index) => [entry, namesIn(files[index]).sort()]));
}
