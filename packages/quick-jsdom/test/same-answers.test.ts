/** @jest-environment ./packages/quick-jsdom/test/copies-environment.ts */
import { stylesUnderAlteredClass } from './altered-class';
import { tellStory } from './generate/story';
import { visibilityAfterListener } from './listener-edits';
import { rulesTried } from './rules-tried';

declare function loadCopy(name: string, quick: boolean): unknown;

/** Set it higher to search further, as after a change to a patch or for a new version. */
const SEEDS = Array.from({ length: Number(process.env.QUIPT_SEEDS ?? 3) }, (_, seed) => seed);

describe.each(['jsdom-20', 'jsdom-22', 'jsdom', 'jsdom-27', 'jsdom-29'])('%s', (name) => {
  let quick: unknown;
  let untouched: unknown;
  beforeAll(() => {
    untouched = loadCopy(name, false);
    quick = loadCopy(name, true);
  }, 120_000);

  test('puts fewer rules to the selector engine', () => {
    expect(rulesTried(quick)).toBeLessThan(rulesTried(untouched));
  });

  test("answers alike while a test alters the styles' class, and after", () => {
    expect(stylesUnderAlteredClass(quick)).toEqual(stylesUnderAlteredClass(untouched));
  });

  test('answers alike when matching one rule makes a listener edit the next', () => {
    expect(visibilityAfterListener(quick)).toBe(visibilityAfterListener(untouched));
  });

  test.each(SEEDS)('answers alike in story %i', (seed) => {
    expect(tellStory(quick, seed)).toEqual(tellStory(untouched, seed));
  });
});
