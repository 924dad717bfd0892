import type { FinishedRun } from '../collecting-reporter';
import { escapeText } from '../markup';
import { buildReport } from './build-report';
import { drawCharts } from './page/charts';
import { createKit } from './page/kit';
import { drawPage } from './page/page';
import { drawProfile } from './page/profile';
import { drawResults } from './page/results';
import { STYLES } from './styles';

/** The page loads nothing, and says so to the browser. */
const POLICY =
  "default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

/** The functions under page/ run in the browser, so each is whole in itself and takes the others. */
function script(): string {
  const parts = [drawCharts, drawProfile, drawResults].map(String).join(', ');
  return `(${String(drawPage)})((${String(createKit)})(), ${parts});`;
}

/** A run as one HTML file. */
export function renderHtml(finished: FinishedRun, title: string): string {
  // With no `<` in it, the data cannot end its element or open a comment.
  const data = JSON.stringify(buildReport(finished, title)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${escapeText(title)}: test report</title>
<style>${STYLES}</style>
</head>
<body>
<noscript>This report needs JavaScript.</noscript>
<script id="report" type="application/json">${data}</script>
<script>${script()}</script>
</body>
</html>
`;
}
