import type { NewPlugin, Plugin, PrettyFormatOptions } from 'pretty-format';
import { otherRealms } from './other-realms';

type PrettyFormat = typeof import('pretty-format');

let loaded: { format: PrettyFormat['format']; plugins: Plugin[] } | undefined;

function load() {
  const { format, plugins } = require('pretty-format') as PrettyFormat;
  const {
    ReactTestComponent,
    ReactElement,
    DOMElement,
    DOMCollection,
    Immutable,
    AsymmetricMatcher,
  } = plugins;
  return {
    format,
    plugins: [
      ReactTestComponent,
      ReactElement,
      DOMElement,
      DOMCollection,
      Immutable,
      AsymmetricMatcher,
    ],
  };
}

/** pretty-format with the plugins that messages use, after any given. It is loaded on first use. */
export function pretty(
  value: unknown,
  options: PrettyFormatOptions = {},
  first: NewPlugin[] = [],
): string {
  const { format, plugins } = (loaded ??= load());
  return format(value, { ...options, plugins: [...first, ...plugins, ...otherRealms] });
}
