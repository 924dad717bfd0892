import { existsSync } from 'node:fs';
import { ABSENT } from '@quipt/protocol';
import type { FileResult, Input, Observation, ProjectConfig, Trace } from '@quipt/protocol';
import { isInside } from './checkout';
import { describeChange, describeInput } from './describe';
import { Present } from './present';
import { resultObstacle, saveResult, type SavedResult } from './saved-result';
import { optionSettings, type RunSetup, type Settings } from './settings';
import { readRecords, storePath, writeRecords } from './store';
import type { Fact, FileRecord, Records } from './store';

/** What the projects of one run have in common. */
export interface RunFacts {
  setup: RunSetup;
  checkout: string;
  machine: Settings;
  /** A time before any worker read a file. */
  start: number;
}

/** Either a result to report, with the modules behind it, or the reason to run the file. */
export type Decision = { result: SavedResult; loadedFiles: () => string[] } | { reason: string };

/** A file that ran and may be worth a record. */
interface Candidate {
  observations: Observation[];
  result: SavedResult;
}

const IN_THIS_CHECKOUT: Observation = [['checkout']];

/** Another checkout may have meant its own neighbour by such a path, or the very same file. */
function leavesCheckout([kind, path]: Input, checkout: string): boolean {
  const isNamedByPath = ['file', 'entry', 'folder', 'tree', 'host-module'].includes(kind);
  return isNamedByPath && !isInside(checkout, path ?? checkout);
}

/** One project's records: it checks the old ones before a run, and writes the new ones after. */
export class ProjectRecords {
  readonly #path: string;
  readonly #records: Records;
  readonly #settings: Settings;
  /** By fact or by settings, how it differs from the present, or '' if it does not. */
  readonly #changes = new Map<Fact | Settings, string>();
  /** By worker, its observations by their numbers. */
  readonly #observed = new Map<number | undefined, Observation[]>();
  readonly #ran = new Map<string, Candidate | { obstacle: string }>();

  private constructor(
    private readonly run: RunFacts,
    config: ProjectConfig,
    private readonly present: Present,
  ) {
    const { setup, checkout, machine } = run;
    this.#path = storePath(setup, config, checkout);
    this.#records = readRecords(this.#path, checkout);
    this.#settings = { ...machine, ...optionSettings(setup, config, checkout) };
  }

  static async open(run: RunFacts, config: ProjectConfig): Promise<ProjectRecords> {
    return new ProjectRecords(run, config, await Present.of(run.setup, config, run.checkout));
  }

  decide(path: string): Decision {
    const record = this.#records.get(path);
    if (!record) return { reason: 'there is no record of an earlier run' };
    if ('obstacle' in record) return { reason: `when it last ran, ${record.obstacle}` };
    const { settings, facts, result } = record;
    let reason = this.#settingsChange(settings);
    // In the order of their use, so that nothing is transformed that the file no longer loads.
    for (const fact of facts) reason ||= this.#change(fact);
    if (reason) return { reason };
    const loadedFiles = () => facts.flatMap(([input]) => (input[0] === 'module' ? input[1] : []));
    return { result, loadedFiles };
  }

  /** Takes a worker's trace. Each has to come here, in order, since later ones refer to it. */
  note(result: FileResult, trace: Trace | undefined, isFiltered: boolean): void {
    const observed = this.#observed.get(result.workerId) ?? [];
    this.#observed.set(result.workerId, observed);
    trace?.fresh.forEach((each, index) => (observed[trace.firstFresh + index] = each));
    if (isFiltered) return;

    const obstacle = resultObstacle(result) ?? trace?.obstacle;
    const observations = trace?.used.flatMap((number) =>
      observed[number] ? [observed[number]] : [],
    );
    const isWhole = observations !== undefined && observations.length === trace?.used.length;
    this.#ran.set(
      result.testFilePath,
      obstacle === undefined && isWhole
        ? { observations, result: saveResult(result) }
        : { obstacle: obstacle ?? 'it ran where its inputs cannot be seen' },
    );
  }

  save(): void {
    if (this.#ran.size === 0) return;
    const { checkout } = this.run;
    this.present.lookAgain();
    // Read afresh, since another run, of another shard perhaps, may have written since.
    const records = readRecords(this.#path, checkout);
    for (const path of records.keys()) if (!existsSync(path)) records.delete(path);
    const facts = new Map<Observation, Fact | string>();
    for (const [path, ran] of this.#ran) {
      records.set(path, 'obstacle' in ran ? ran : this.#recordOf(ran, facts));
    }
    writeRecords(this.#path, records, checkout);
  }

  #recordOf(
    { observations, result }: Candidate,
    known: Map<Observation, Fact | string>,
  ): FileRecord {
    const isPinned = observations.some(([input]) => leavesCheckout(input, this.run.checkout));
    const facts: Fact[] = [];
    for (const observation of isPinned ? [IN_THIS_CHECKOUT, ...observations] : observations) {
      const fact = known.get(observation) ?? this.#confirm(observation);
      known.set(observation, fact);
      if (typeof fact === 'string') return { obstacle: fact };
      facts.push(fact);
    }
    return { settings: this.#settings, facts, result };
  }

  /** The fingerprint of what a test saw, or the reason why that can no longer be told. */
  #confirm([input, seen]: Observation): Fact | string {
    if (seen === ABSENT) return [input, seen];
    try {
      const fingerprint = seen ?? this.present.fingerprint(input);
      if (!this.present.isTouched(input, this.run.start)) return [input, fingerprint];
      return `${describeInput(input)} was written during the run`;
    } catch (error) {
      return `${describeInput(input)} could not be followed: ${(error as Error).message}`;
    }
  }

  #settingsChange(then: Settings): string {
    let change = this.#changes.get(then);
    if (change === undefined) {
      const now = this.#settings;
      const name = Object.keys({ ...then, ...now }).find((each) => then[each] !== now[each]);
      this.#changes.set(then, (change = name ? `${name} changed` : ''));
    }
    return change;
  }

  #change(fact: Fact): string {
    let change = this.#changes.get(fact);
    if (change !== undefined) return change;
    try {
      const now = this.present.fingerprint(fact[0]);
      change = now === fact[1] ? '' : describeChange(fact, now);
    } catch {
      change = describeChange(fact, undefined);
    }
    this.#changes.set(fact, change);
    return change;
  }
}
