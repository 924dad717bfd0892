import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { SCRIPT_PATH } from '@quipt/page-protocol/internal';
import type { Reply } from './server';

/** Holds the framework, and the frame of the running test file over all of the viewport. */
export const TOP_PAGE: Reply = {
  type: 'text/html; charset=utf-8',
  body: `<!DOCTYPE html>
<title>Quipt</title>
<link rel="icon" href="data:,">
<style>iframe { position: fixed; inset: 0; width: 100%; height: 100%; border: 0 }</style>
<body><script src="${SCRIPT_PATH}"></script>`,
};

let script: Buffer | undefined;

/** The one place where the host side knows of the page's side. */
export function scriptReply(): Reply {
  script ??= readFileSync(join(dirname(require.resolve('@quipt/page')), 'script.js'));
  return { type: 'text/javascript; charset=utf-8', body: script };
}
