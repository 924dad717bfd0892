import type { Activity } from '@quipt/protocol';

const WHILE: Record<Activity, string> = {
  environment: 'while setting up the test environment',
  loading: 'while loading the test file',
  beforeAll: 'in a beforeAll hook',
  afterAll: 'in an afterAll hook',
  finishing: 'after the last test of the file',
};

/** Where a worker was, for a sentence: in a test or its hooks, or busy with something else. */
export const describePlace = (activity: Activity | undefined, tests: string[]): string =>
  tests.length > 0 && !activity
    ? `in ${tests.map((name) => JSON.stringify(name)).join(' or ')}`
    : WHILE[activity ?? 'finishing'];
