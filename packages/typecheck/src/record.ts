import { openCache } from '@quipt/disk-cache';
import { Inputs, type Fact } from '@quipt/inputs';
import type { Findings, Request } from './request';

interface Recorded {
  asked: string[];
  facts: Fact[];
  findings: Findings;
}

const SLOT = 'last result';

/** The options that decide how a file is checked. Which files are is told by the findings. */
function inputOf({ config, entries }: Request): string {
  const { cwd, extensionsToTreatAsEsm, testMatch, testRegex } = config;
  const { transform, transformIgnorePatterns } = config;
  return JSON.stringify([
    [entries, cwd, extensionsToTreatAsEsm],
    [testMatch, testRegex, transform, transformIgnorePatterns],
  ]);
}

const askedIn = ({ testFiles, hostModules, loadedFiles }: Request): string[] =>
  [testFiles, hostModules, loadedFiles].flat();

/** The last findings, if they cover the request and nothing that they rest on has changed. */
export function recallFindings(request: Request): Findings | undefined {
  const text = openCache(request.config, 'typecheck').read(SLOT, inputOf(request));
  if (text === undefined) return undefined;
  const { asked, facts, findings } = JSON.parse(text) as Recorded;
  const covered = new Set(asked);
  const isCovered = askedIn(request).every((path) => covered.has(path));
  return isCovered && Inputs.hold(facts) ? findings : undefined;
}

/** Keeps findings for {@link recallFindings}. */
export function recordFindings(request: Request, facts: Fact[], findings: Findings): void {
  const recorded: Recorded = { asked: askedIn(request), facts, findings };
  openCache(request.config, 'typecheck').write(SLOT, inputOf(request), JSON.stringify(recorded));
}
