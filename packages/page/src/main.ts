/// <reference lib="dom" />
// The script of the top page. The build bundles it with the packages that a worker runs.
import chalk, { type ColorSupportLevel } from 'chalk';
import { fromText, PAGE_KEY } from '@quipt/page-protocol/internal';
import type { PageEntry, PageJob, PageSetup } from '@quipt/page-protocol/internal';
import type { WorkerSetup } from '@quipt/protocol';
import { handedOver } from './driver/targets';
import { raiseRejections, refuseDialogs } from './frame/guards';
import { refuseNavigation } from './frame/navigation';
import { offerSourceMaps } from './frame/scripts';
import { mapPageStacks } from './frame/stacks';
import { usePathsOf } from './node/path';
import { describeHost, process } from './node/process';
import { nextTurn } from './replacements/isolation';
import { PageProject } from './run/page-project';
import { runJob } from './run/run-job';

let setup: WorkerSetup;
let projects: PageProject[] = [];

const entry: PageEntry = {
  configure(text) {
    const given = fromText<PageSetup>(text);
    const { globalConfig } = given.setup;
    // Without AsyncLocalStorage, the assertions of tests that overlap could not be told apart.
    setup = { ...given.setup, globalConfig: { ...globalConfig, maxConcurrency: 1 } };
    projects = [];
    chalk.level = given.colorLevel as ColorSupportLevel;
    describeHost(given.process);
    usePathsOf(given.process.platform);
    offerSourceMaps(given.offersSourceMaps);
    mapPageStacks();
  },
  run(text) {
    const job = JSON.parse(text) as PageJob;
    const index = job.job.project;
    const project = (projects[index] ??= new PageProject(setup.projects[index]!));
    // In a task of its own, so that no stack has the driver's frames.
    void nextTurn().then(() => runJob(job, setup, project));
  },
  elements: handedOver,
};

// The framework's promises and callbacks report here, even when a test has made them.
raiseRejections(window);
addEventListener('error', ({ error }) => process.emit('uncaughtException', error));
refuseDialogs(window);
refuseNavigation(window);
Object.defineProperty(window, PAGE_KEY, { value: entry });
