import { existsSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { ANSWERS_PATH, fromText, keyOf, toText } from '@quipt/page-protocol/internal';
import type { PageJob, PageSetup, Question } from '@quipt/page-protocol/internal';
import type { Job, WorkerEvent } from '@quipt/protocol';
import type { Reply } from '../server/server';
import { Files } from '../sources/files';
import type { Project } from '../sources/project';
import type { ReadAhead } from '../sources/read-ahead';
import { Actions } from './actions';
import { answer, type Respondents } from './answers';
import { Screenshots } from './screenshots';

/** One test file to run in a tab. */
export interface Assignment {
  job: Job;
  workerId: number;
  pageSetup: PageSetup;
  project: Project;
  /** The environment's conditions for packages' `exports`. */
  conditions: string[];
  emit: (event: WorkerEvent) => void;
}

/** What the host does for a page while one test file runs in it. */
export class Visit {
  readonly actions: Actions;
  readonly screenshots: Screenshots;
  readonly #respondents: Respondents;
  readonly #snapshotPath: string;

  constructor(
    page: Page,
    readonly assignment: Assignment,
    private readonly readAhead: ReadAhead,
    takeCounts: () => Promise<object[]>,
  ) {
    const { job, pageSetup, project } = assignment;
    project.admit(job.path);
    this.#snapshotPath = project.snapshotResolver.resolveSnapshotPath(job.path);
    this.actions = new Actions(page);
    this.screenshots = new Screenshots(page, this.actions, job.path, pageSetup.setup.globalConfig);
    this.#respondents = {
      sources: project,
      files: new Files(project, this.#snapshotPath),
      driver: {
        act: async (request) => toText(await this.actions.act(fromText(request))),
        matchScreenshot: (request) => this.screenshots.match(fromText(request)),
        takeCounts,
      },
    };
  }

  /** The job, with the answers that every file needs. */
  describe(): PageJob {
    const { job, conditions } = this.assignment;
    const snapshotPath = this.#snapshotPath;
    const ahead = {
      [keyOf('read', [job.path])]: this.#respondents.files.read(job.path),
      ...(!existsSync(snapshotPath) && { [keyOf('exists', [snapshotPath])]: false }),
      ...this.readAhead.after(job.path, conditions),
    };
    return { job, snapshotPath, ahead };
  }

  async serve(path: string, body: string | undefined): Promise<Reply | undefined> {
    const { conditions, project } = this.assignment;
    if (path !== ANSWERS_PATH || body === undefined) return project.assets.serve(path);
    const question = JSON.parse(body) as Question;
    const reply = await answer(question, this.#respondents);
    if (question[0] === 'module' && !reply.error) {
      reply.ahead = this.readAhead.after(question[1] as string, conditions);
    }
    return { type: 'application/json; charset=utf-8', body: JSON.stringify(reply) };
  }
}
