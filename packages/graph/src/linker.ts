import { readdirSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { isPackaged } from '@quipt/path-patterns';
import {
  exportConditions,
  type ManualMocks,
  type Trace,
  type Tracer,
} from '@quipt/resolve/internal';
import { BROWSER, everyBranch, NODE, type Conditions } from './conditions';
import { Links } from './links';
import type { Import } from './syntax/import';

export type Manner = 'require' | 'import';

/** How one kind of code finds its modules: that of tests in one environment, or that of the host. */
export interface Rules {
  tracer: Tracer;
  conditions: Conditions;
  nodeConditions?: boolean;
  mocks?: ManualMocks;
  followsTypes: boolean;
  /** How a file's `import` syntax may be resolved. */
  mannersOfImport(path: string): Manner[];
  /** Whether a computed name could mean this file. */
  isLoadable(path: string): boolean;
}

const isOwn = (path: string): boolean => isAbsolute(path) && !isPackaged(path);
const isRelative = (specifier: string): boolean => /^\.\.?([\\/]|$)/.test(specifier);

/** The files at any depth whose paths have this start. */
function filesFrom(prefix: string): string[] {
  const folder = dirname(`${prefix}_`);
  try {
    return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
      const path = join(folder, entry.name);
      if (!path.startsWith(prefix) || /^(node_modules|\.git)$/.test(entry.name)) return [];
      return entry.isDirectory() ? filesFrom(path + sep) : [path];
    });
  } catch {
    return [];
  }
}

/** Turns the imports of one file into links. */
export class Linker {
  readonly links = new Links();

  constructor(
    private readonly path: string,
    private readonly rules: Rules,
  ) {}

  add({ kind, specifier, isPartial }: Import): void {
    const { links, rules } = this;
    if (kind === 'type' && !rules.followsTypes) return;
    if (kind === 'data') return this.#addData(specifier, isPartial);
    if (isPartial) return this.#addComputed(specifier);

    const targets = { import: links.imported, require: links.imported, type: links.possible };
    const target = kind === 'mention' ? undefined : targets[kind];
    const manners = kind === 'require' ? [kind] : rules.mannersOfImport(this.path);
    for (const trace of manners.flatMap((manner) => this.#traces(specifier, manner))) {
      this.#addLookups(specifier, trace);
      if (target && trace.file !== undefined && isOwn(trace.file))
        this.#addFile(target, trace.file);
    }
    if (!rules.mocks || isRelative(specifier)) return;
    links.mockNames.add(specifier.replace(/^node:/, ''));
    const mock = rules.mocks.named(specifier);
    if (mock !== undefined) (target ?? links.possible).add(mock);
  }

  #traces(specifier: string, manner: Manner): Trace[] {
    const { tracer, conditions } = this.rules;
    const under = (each: readonly string[]) =>
      tracer.trace(specifier, this.path, exportConditions(manner, each, this.rules));
    if (conditions) return [under(conditions)];
    const usual = [NODE, BROWSER].map(under);
    return [...usual, ...usual.flatMap(everyBranch).map(under)];
  }

  #addFile(target: Set<string>, file: string): void {
    target.add(file);
    if (!this.rules.mocks) return;
    const mock = this.rules.mocks.beside(file);
    if (mock !== undefined) target.add(mock);
    else this.links.absent.add(join(dirname(file), '__mocks__', basename(file)));
  }

  #addLookups(specifier: string, { absent, isBroken, packages }: Trace): void {
    // Which manifest is at fault is not known. The test run will tell.
    if (isBroken) this.links.isOpenEnded = true;
    for (const path of absent) this.links.absent.add(path);
    for (const { dir, manifest } of packages) {
      // Every bare name is compared with the importer's own package, which seldom has a say.
      const isNamed =
        /^[.#]/.test(specifier) || `${specifier}/`.startsWith(`${String(manifest.name)}/`);
      if (isNamed || !this.path.startsWith(dir + sep))
        this.links.read.add(join(dir, 'package.json'));
    }
  }

  #addData(name: string, isPartial = false): void {
    if (isPartial) this.links.prefixes.push(this.#prefixOf(name));
    else this.links.read.add(resolve(dirname(this.path), name));
  }

  #addComputed(start: string): void {
    const { links, rules } = this;
    if (/^\.\.?[\\/]/.test(start)) {
      const prefix = this.#prefixOf(start);
      links.prefixes.push(prefix);
      for (const file of filesFrom(prefix)) if (rules.isLoadable(file)) links.possible.add(file);
      return;
    }
    const name = /^(@[^/]+\/)?[^@/][^/]*(?=\/)/.exec(start)?.[0];
    const home = name && this.#traces(name, 'require')[0]?.file;
    links.isOpenEnded ||= !home || isOwn(home);
  }

  #prefixOf(start: string): string {
    return resolve(dirname(this.path), `${start}_`).slice(0, -1);
  }
}
