// Usage: npm run bench -- [SECTION...] [OPTION...]
// Prints each section's figures.
//   --write            Also puts them into docs/performance.md.
//   --rounds=N         How many warm runs each median is taken of.
// For the section `peers`:
//   --workloads=A,B    Only these workloads.
//   --runners=A,B      Only these runners beside Quipt. `quipt` alone means no peer.
//   --against=PATH     Also another built checkout of Quipt, as the runner "Baseline".
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { asked, choose } from './arguments';
import { installPeers } from './home';
import { runners } from './runners';
import { browser } from './sections/browser';
import { libraries } from './sections/libraries';
import { peers } from './sections/peers';
import { scale } from './sections/scale';
import type { Findings, Section } from './sections/section';
import { workflows } from './sections/workflows';

const SECTIONS: Record<string, Section> = { peers, scale, workflows, libraries, browser };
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
  const sections = choose('section', Object.entries(SECTIONS), asked.sections, ([name]) => name);
  installPeers(runners.flatMap((runner) => runner.package ?? []));
  for (const [name, section] of sections) {
    console.log(`Measuring ${name}…\n`);
    const findings = await section();
    console.log(await tidy(findings.markdown));
    if (asked.write) await record(name, findings);
  }
}

void main();
