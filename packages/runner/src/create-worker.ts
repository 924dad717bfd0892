import { shieldOwnLoads } from '@quipt/code-cache/internal';
import { IdleTime } from '@quipt/idle-time';
import { realClock } from '@quipt/isolation';
import { shieldLoader, withRealFs } from '@quipt/isolation/internal';
import type { Command, EventSink, FileOutcome, Job, WorkerSetup } from '@quipt/protocol';
import { describeFileFailure, toFileError } from './errors/describe-failure';
import { mapStacks } from './errors/map-stacks';
import { Progress } from './file/progress';
import { runFile } from './file/run-file';
import { CurrentDisk } from './process/current-disk';
import { heapUsed } from './process/memory';
import { StrayErrors } from './process/stray-errors';
import { Project } from './project';

/** The part of a set-up that warm projects depend on. */
function projectKey({ projects, globalConfig, changedFiles, relatedSources }: WorkerSetup): string {
  const { collectCoverage, collectCoverageFrom, coverageProvider } = globalConfig;
  const coverage = [collectCoverageFrom, coverageProvider, changedFiles, relatedSources];
  return JSON.stringify([projects.map(({ id }) => id), collectCoverage && coverage]);
}

export interface Worker {
  /** Carries out one command. Wait for it before giving the next. */
  handle(command: Command): Promise<void>;
  /** Saves caches and gives the process back as it was. */
  close(): void;
}

/** Runs test files in this process, one at a time, and sends what happens to `sink`. */
export function createWorker(sink: EventSink): Worker {
  const projects = new Map<number, Project>();
  const strays = new StrayErrors();
  let setup: WorkerSetup | undefined;
  let current: Project | undefined;
  let running: Progress | undefined;
  const onSlowWork = () => running?.beginSlowWork() ?? (() => undefined);
  const restoreLoader = shieldLoader();
  shieldOwnLoads(withRealFs);
  const disk = new CurrentDisk();
  const idleTime = new IdleTime();
  const restoreStacks = mapStacks((path) => current?.modules.sourceMap(path));

  async function projectOf({ project: index }: Job, run: WorkerSetup): Promise<Project> {
    const { globalConfig, changedFiles, relatedSources } = run;
    const config = run.projects[index];
    if (!config) throw new Error(`The job names project ${index}, which the set-up lacks.`);
    const scope = { globalConfig, changedFiles, relatedSources };
    const coverage = globalConfig.collectCoverage ? scope : undefined;
    const project =
      projects.get(index) ?? (await Project.load(config, disk.view, { coverage, onSlowWork }));
    projects.set(index, project);
    return project;
  }

  async function outcomeOf(job: Job, run: WorkerSetup): Promise<FileOutcome> {
    const progress = (running = new Progress(sink));
    progress.enter(0, 'environment');
    disk.beforeFile();
    try {
      const project = (current = await projectOf(job, run));
      project.forecast.testPath = job.path;
      return await runFile({ job, setup: run, project, sink, progress }, strays, idleTime);
    } catch (error) {
      return { error: toFileError([describeFileFailure(error)]), openHandles: [], retire: false };
    } finally {
      running = undefined;
    }
  }

  async function runJob(job: Job, run: WorkerSetup): Promise<void> {
    sink.emit({ type: 'file-start', at: realClock.now() });
    const outcome = await outcomeOf(job, run);
    const { logHeapUsage, workerIdleMemoryLimit } = run.globalConfig;
    if (logHeapUsage) outcome.memoryUsage = heapUsed();
    if (workerIdleMemoryLimit !== undefined) outcome.retire ||= heapUsed() > workerIdleMemoryLimit;
    sink.emit({ type: 'file-end', at: realClock.now(), outcome });
    sink.flush();
    current?.modules.trim();
  }

  return {
    async handle(command) {
      if (command.type === 'setup') {
        if (setup && projectKey(setup) !== projectKey(command.setup)) projects.clear();
        disk.renew();
        setup = command.setup;
      } else if (command.type === 'invalidate') {
        for (const project of projects.values()) project.invalidate(command.paths);
      } else if (setup) {
        await runJob(command.job, setup);
      } else {
        throw new Error('A worker needs a "setup" command before its first "run".');
      }
    },
    close() {
      for (const project of projects.values()) project.persist();
      strays.close();
      restoreStacks();
      idleTime.close();
      disk.close();
      restoreLoader();
    },
  };
}
