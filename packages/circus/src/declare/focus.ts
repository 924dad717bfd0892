import { errorAt } from '@quipt/stack';
import type { Session } from '../session';

/** The rows of a table share their site, and get one complaint. */
const refused = new WeakSet<Error>();

/** Fails the file for a test or block that is marked `.only`, where that is forbidden. */
export function checkFocus({ options, state }: Session, name: string, site: Error): void {
  if (!options.forbidOnly || refused.has(site)) return;
  refused.add(site);
  const message = `"${name}" is focused, which --forbidOnly does not allow. Remove its \`.only\`, or the "f" of \`fit\` or \`fdescribe\`.`;
  state.unhandledErrors.push(errorAt(site, message));
}
