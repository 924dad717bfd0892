import type * as PrettyFormat from 'pretty-format';
import { mockFunctionPlugin } from './mock-plugin';
import { realmPlugins } from './realm-plugins';

/** A plugin of pretty-format, as `expect.addSnapshotSerializer` takes it. */
export type SnapshotSerializer = PrettyFormat.Plugin;

let loaded: { format: typeof PrettyFormat.format; builtIn: SnapshotSerializer[] } | undefined;

function load() {
  const { format, plugins } = require('pretty-format') as typeof PrettyFormat;
  const builtIn = [
    plugins.ReactTestComponent,
    plugins.ReactElement,
    plugins.DOMElement,
    plugins.DOMCollection,
    plugins.Immutable,
    mockFunctionPlugin,
    plugins.AsymmetricMatcher,
    ...realmPlugins,
  ];
  return { format, builtIn };
}

/** A value as a snapshot holds it. Line ends become `\n`, so that it is the same on every system. */
export function serialize(
  value: unknown,
  serializers: readonly SnapshotSerializer[],
  options: PrettyFormat.OptionsReceived,
): string {
  const { format, builtIn } = (loaded ??= load());
  const plugins = [...serializers, ...builtIn];
  const text = format(value, { escapeRegex: true, printFunctionName: false, plugins, ...options });
  return text.replace(/\r\n?/g, '\n');
}

/** A snapshot of several lines is stored with its delimiters on lines of their own. */
export const padLines = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text);

/** The inverse of {@link padLines}. */
export const unpadLines = (text: string): string =>
  text.length > 2 && text.startsWith('\n') && text.endsWith('\n') ? text.slice(1, -1) : text;
