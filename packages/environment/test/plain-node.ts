import { execFileSync } from 'node:child_process';
import { join } from 'node:path';

/**
 * Runs the body of an async function in a Node process of its own, with the built package in
 * scope, and gives what it returns. For what concerns the real global, process or module cache.
 */
export function inPlainNode(body: string): unknown {
  const script = `
    const { NodeEnvironment, JSDOMEnvironment } = require(${JSON.stringify(join(__dirname, '..'))});
    const evaluate = (environment, code) => require('vm').runInContext(code, environment.getVmContext());
    (async () => { ${body} })().then((result) => console.log(JSON.stringify(result)));`;
  const output = execFileSync(process.execPath, ['--expose-gc', '-'], {
    input: `{${script}}`,
    cwd: __dirname,
    encoding: 'utf8',
  });
  return JSON.parse(output);
}
