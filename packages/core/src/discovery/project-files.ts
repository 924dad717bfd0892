import { existsSync } from 'node:fs';
import { sep } from 'node:path';
import { anyGlob, anyPattern, type PathTest } from '@quipt/path-patterns';
import type { ProjectConfig } from '@quipt/protocol';
import { crawl, createVisibilityTest, isSnapshot } from './crawl';

/** One option that a test file's path has to satisfy. */
export interface Criterion {
  option: 'roots' | 'testMatch' | 'testPathIgnorePatterns' | 'testRegex';
  accepts: PathTest;
}

function criteriaOf(config: ProjectConfig): Criterion[] {
  const roots = config.roots.map((root) => (root.endsWith(sep) ? root : root + sep));
  const isIgnored = anyPattern(config.testPathIgnorePatterns);
  const criteria: Criterion[] = [
    { option: 'roots', accepts: (path) => roots.some((root) => path.startsWith(root)) },
    { option: 'testMatch', accepts: anyGlob(config.testMatch) },
    { option: 'testPathIgnorePatterns', accepts: (path) => !isIgnored(path) },
    { option: 'testRegex', accepts: anyPattern(config.testRegex) },
  ];
  return criteria.filter(({ option }) => config[option].length > 0);
}

/** A project's files. Its folders are read only once something asks for all of them. */
export class ProjectFiles {
  readonly context: { config: ProjectConfig };
  readonly criteria: Criterion[];
  readonly #isVisible: PathTest;
  #all: string[] | undefined;
  #tests: string[] | undefined;

  constructor(readonly config: ProjectConfig) {
    this.context = { config };
    this.criteria = criteriaOf(config);
    this.#isVisible = createVisibilityTest(config);
  }

  isTest(path: string): boolean {
    return (
      !isSnapshot(path) &&
      this.#isVisible(path) &&
      this.criteria.every(({ accepts }) => accepts(path))
    );
  }

  sources(): string[] {
    return this.#crawl().filter((path) => !isSnapshot(path));
  }

  tests(): string[] {
    return (this.#tests ??= this.#crawl().filter((path) => this.isTest(path)));
  }

  /** The snapshot files seen so far: none, if a run of named files never had to look around. */
  knownSnapshots(): string[] {
    return this.#all?.filter(isSnapshot) ?? [];
  }

  /** Whether the last look around found this file, and it is still there. */
  stillHas(path: string): boolean {
    return (this.#all?.includes(path) ?? false) && existsSync(path);
  }

  /** Forgets what was read, because files came or went. */
  refresh(): void {
    this.#all = this.#tests = undefined;
  }

  #crawl(): string[] {
    return (this.#all ??= crawl(this.config));
  }
}

export const sourcesOf = ({ id }: ProjectConfig, projects: ProjectFiles[]): string[] =>
  projects.find(({ config }) => config.id === id)?.sources() ?? [];
