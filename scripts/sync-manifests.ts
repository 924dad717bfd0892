// Keeps every package's manifest and project references uniform. With --check, only reports.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { readPackages, root } from './workspace/packages';
import { uniformFiles } from './workspace/uniform-files';

async function sync(checkOnly: boolean): Promise<void> {
  const lerna = JSON.parse(readFileSync(join(root, 'lerna.json'), 'utf8')) as { version: string };
  for (const [filepath, value] of uniformFiles(readPackages(), lerna.version)) {
    const style = await resolveConfig(filepath);
    const text = await format(JSON.stringify(value), { ...style, filepath });
    if (existsSync(filepath) && readFileSync(filepath, 'utf8') === text) continue;
    if (checkOnly) {
      console.error(`${relative(root, filepath)} is out of step. Run \`npm run sync\`.`);
      process.exitCode = 1;
    } else {
      writeFileSync(filepath, text);
    }
  }
}

void sync(process.argv.includes('--check'));
