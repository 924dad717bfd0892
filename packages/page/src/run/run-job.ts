import type { PageJob } from '@quipt/page-protocol/internal';
import type { FileOutcome, WorkerSetup } from '@quipt/protocol';
import {
  allObservers,
  describeFileFailure,
  observeProfile,
  Progress,
} from '@quipt/runner/internal';
import { runInEnvironment, StrayErrors, toFileError } from '@quipt/runner/internal';
import type { FileObserver } from '@quipt/runner/internal';
import { handedOver } from '../driver/targets';
import { withSourceFrames } from '../frame/other-stacks';
import { emptyStorage } from '../frame/storage';
import { watchTopPage } from '../frame/top-page';
import { sink } from '../host/sink';
import { forgetStores } from '../node/async_hooks';
import { serveCoreModules } from './core-modules';
import { observePageCoverage } from './coverage';
import type { PageProject } from './page-project';

/** A page cannot see what is pending, so an assertion that nobody awaits gets its whole time. */
const LEFTOVERS = { isBusy: true };

const strays = new StrayErrors();

async function outcomeOf(pageJob: PageJob, setup: WorkerSetup, kept: PageProject) {
  const project = kept.begin(pageJob);
  const isTopAsItWas = watchTopPage();
  const progress = new Progress(sink);
  const observers: FileObserver[] = [
    { modules: { file: () => progress.beat() } },
    serveCoreModules(project.config.rootDir),
  ];
  if (setup.globalConfig.collectCoverage)
    observers.push(observePageCoverage(project.config, setup));
  if (setup.listLoadedFiles) {
    observers.push({ afterTests: (file, outcome) => (outcome.loadedFiles = file.loadedFiles) });
  }
  if (setup.globalConfig.profile) {
    observers.push(observeProfile(setup.globalConfig.rootDir, pageJob.job.path));
  }
  const observer = allObservers(observers);
  const context = { job: pageJob.job, setup, project, sink: withSourceFrames(sink), progress };
  const outcome = await runInEnvironment(context, strays, observer, LEFTOVERS);
  await observer.afterFile(outcome);
  outcome.retire ||= !(await emptyStorage()) || !isTopAsItWas();
  return outcome;
}

/** Runs one test file in a fresh frame, and leaves the page ready for the next. */
export async function runJob(job: PageJob, setup: WorkerSetup, kept: PageProject): Promise<void> {
  const outcome = await outcomeOf(job, setup, kept).catch((error: unknown): FileOutcome => ({
    error: toFileError([describeFileFailure(error)]),
    openHandles: [],
    retire: true,
  }));
  forgetStores();
  handedOver.length = 0;
  kept.modules.trim();
  withSourceFrames(sink).emit({ type: 'file-end', at: Date.now(), outcome });
  sink.flush();
}
