import * as circus from '@quipt/circus';
import { orJests } from './under-jest';

export const {
  afterAll,
  afterEach,
  beforeAll,
  beforeEach,
  describe,
  fdescribe,
  fit,
  it,
  onTestFinished,
  skipTest,
  test,
  xdescribe,
  xit,
  xtest,
} = orJests<typeof circus>({ ...circus });
