// Usage: npm run bench -- [SECTION...] [--write]
// Prints each section's figures. With --write, also puts them into docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { installPeers } from './home';
import { libraries } from './sections/libraries';
import { peers } from './sections/peers';
import { scale } from './sections/scale';
import type { Findings, Section } from './sections/section';
import { workflows } from './sections/workflows';

const SECTIONS: Record<string, Section> = { peers, scale, workflows, libraries };
const docs = join(__dirname, '..', 'docs');
const filepath = join(docs, 'performance.md');

const tidy = async (markdown: string): Promise<string> =>
  format(markdown, { ...(await resolveConfig(filepath)), filepath });

async function record(name: string, { markdown, files = {} }: Findings): Promise<void> {
  const [open, close] = [`<!-- bench:${name} -->`, `<!-- /bench:${name} -->`];
  const page = readFileSync(filepath, 'utf8');
  const updated = page.replace(
    new RegExp(`${open}.*${close}`, 's'),
    () => `${open}\n\n${markdown}\n\n${close}`,
  );
  writeFileSync(filepath, await tidy(updated));
  for (const [file, text] of Object.entries(files)) writeFileSync(join(docs, file), text);
}

async function main(): Promise<void> {
  const { positionals, values } = parseArgs({
    allowPositionals: true,
    options: { write: { type: 'boolean' } },
  });
  installPeers();
  for (const name of positionals.length > 0 ? positionals : Object.keys(SECTIONS)) {
    const section = SECTIONS[name];
    if (!section)
      throw new Error(`No section "${name}". Choose from: ${Object.keys(SECTIONS).join(', ')}.`);
    console.log(`Measuring ${name}…\n`);
    const findings = await section();
    console.log(await tidy(findings.markdown));
    if (values.write) await record(name, findings);
  }
}

void main();
