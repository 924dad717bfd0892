import { checksumOf } from './patch-source';

/** Those of `lib/rolesMap.js`, each with the first version that has it. */
const CHECKSUMS = { '6891df5dd5': '5.1.3', '9730ebc74e': '5.3.1', fcbc241b9e: '5.3.2' };

const LOOP = /roles\.forEach\(function \(_ref\) \{/;
const SEARCH = /roles\.(?:find|filter)\(function \(_ref3\) \{[^}]+\}\)(?:\[0\])?/;

const INDEX =
  'var roleByName = { __proto__: null }, _Object = Object; ' +
  'for (var _at = roles.length; _at--; ) roleByName[roles[_at][0]] = roles[_at]; ' +
  // A window's globals are slow to reach.
  '$& var Object = _Object;';

/**
 * Testing Library and jest-dom load aria-query for each test file, and it searches all roles for
 * each ancestor of each role. This gives it an index, if the source is to the letter a known one.
 */
export function patchRolesMap(source: string): string {
  if (!Object.hasOwn(CHECKSUMS, checksumOf(source))) return source;
  return source
    .replace(LOOP, INDEX)
    .replace(SEARCH, (search) => `roleByName[superClassName]${search.replace(/[^\n]/g, '')}`);
}
