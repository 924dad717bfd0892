import type { ArrowFunctionExpression, Function } from 'oxc-parser';
import { nodesOf, parse } from './parse';
import { insertText, type Stage } from './stage';
import type { BuiltinOptions } from './options';

const HAS_TABLE = /\.each\b/;
const PRINTED_DIFFERENTLY = /\bfunction\(|=> \{\}/;

/**
 * `%s` puts a function's text into a test's title, and so into the names of its snapshots. Tables
 * of "every kind of value" do that with an empty function, which this spaces as tsc or Babel does.
 */
export function spaceFunctions(path: string, code: string, { dialect }: BuiltinOptions): Stage {
  const isImitated = dialect === 'tsc' || dialect === 'babel';
  if (!isImitated || !HAS_TABLE.test(code) || !PRINTED_DIFFERENTLY.test(code)) return { code };
  const functions = nodesOf<ArrowFunctionExpression | Function>(
    parse(path, code).program,
    'ArrowFunctionExpression',
    'FunctionExpression',
  );
  const offsets = functions.flatMap(({ start, body }) => {
    const keyword = /^(async )?function(?=\()/.exec(
      code.slice(start, start + 'async function('.length),
    );
    const isEmpty = body && code.slice(body.start, body.end) === '{}';
    return [
      ...(keyword ? [start + keyword[0].length] : []),
      ...(isEmpty && dialect === 'tsc' ? [body.start + 1] : []),
    ];
  });
  return insertText(path, code, offsets, ' ');
}
