/** The page's look, light or dark as the reader's system is. */
export const STYLES = `
:root {
  color-scheme: light dark;
  --page: #f6f7f9; --card: #fff; --line: #e2e5ea; --text: #1b2130; --muted: #667085;
  --passed: #15803d; --failed: #d3273e; --pending: #b26a00; --todo: #7c4dcc; --bar: #6b9be8;
  --mono: ui-monospace, SFMono-Regular, Menlo, Consolas, 'DejaVu Sans Mono', monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0f1218; --card: #181c25; --line: #2a303d; --text: #e5e8ef; --muted: #929bb0;
    --passed: #4ac97e; --failed: #ff7085; --pending: #e8b04b; --todo: #b394f5; --bar: #4f7fd0;
  }
}
* { box-sizing: border-box; }
body {
  max-width: 1120px; margin: 0 auto; padding: 36px 24px 72px;
  background: var(--page); color: var(--text); font: 14px/1.5 system-ui, sans-serif;
}
button, input { font: inherit; color: inherit; }
button:enabled, summary, .lane .bar { cursor: pointer; }
.passed { --tone: var(--passed); } .failed { --tone: var(--failed); }
.pending, .flaky { --tone: var(--pending); } .todo { --tone: var(--todo); }
.muted, .time, .axis, small { color: var(--muted); }

h1 { display: flex; align-items: center; gap: 14px; margin: 0; font-size: 26px; overflow-wrap: anywhere; }
h2 { margin: 26px 0 10px; font-size: 16px; }
small { margin-left: 10px; font-size: 13px; font-weight: 400; }
header p { margin: 4px 0 16px; white-space: pre-wrap; }
.verdict { padding: 2px 12px; border-radius: 99px; background: var(--tone); color: var(--card); font-size: 13px; }
.meter { display: flex; gap: 2px; height: 8px; border-radius: 4px; overflow: hidden; }
.meter span { min-width: 6px; background: var(--tone); }

nav { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 8px; padding: 16px 0 10px; background: var(--page); }
input, .toggle, .card { border: 1px solid var(--line); border-radius: 8px; background: var(--card); }
input { flex: 1 1 260px; padding: 8px 12px; }
.toggle { padding: 8px 14px; }
.toggle b { color: var(--tone); }
.toggle:disabled { opacity: .5; }
.toggle[aria-pressed=true] { border-color: var(--tone); background: color-mix(in srgb, var(--tone) 12%, var(--card)); }

.card { overflow: hidden; }
summary, .test { display: flex; align-items: baseline; gap: 10px; padding: 8px 16px; }
summary:hover, .slow:hover, .more:hover { background: color-mix(in srgb, var(--text) 4%, transparent); }
.icon { flex: none; width: 14px; color: var(--tone); font-weight: 700; }
.title { flex: 1; min-width: 0; overflow-wrap: anywhere; }
.path { min-width: 0; overflow: hidden; font: 12.5px/1.5 var(--mono); text-overflow: ellipsis; white-space: nowrap; }
.tag { margin-right: 8px; padding: 1px 6px; border-radius: 4px; background: var(--line); }
.time { flex: none; min-width: 68px; font-variant-numeric: tabular-nums; text-align: right; }
.file + .file { border-top: 1px solid var(--line); }
.file .path { flex: 1; }
.tests { padding-bottom: 6px; }
.test { padding: 2px 16px 2px 40px; }
.more { display: block; width: 100%; padding: 10px; border: 0; background: none; color: var(--muted); }
.empty { margin: 0; padding: 28px; text-align: center; }

.failure { margin-bottom: 12px; border-left: 3px solid var(--failed); }
.failure.flaky { border-left-color: var(--pending); }
.remark { color: var(--tone, var(--muted)); font-size: 13px; }
.failure summary { padding: 11px 16px 11px 14px; }
.failure .path { max-width: 45%; }
pre { display: grid; margin: 0; padding: 12px 0; overflow-x: auto; border-top: 1px solid var(--line); font: 12.5px/1.6 var(--mono); tab-size: 4; }
pre > span { padding: 0 16px 0 38px; }
.expected { --tone: var(--passed); } .received { --tone: var(--failed); }
.expected, .received { background: color-mix(in srgb, var(--tone) 9%, transparent); color: var(--tone); }
.code, .frame { color: var(--muted); }
.culprit { background: color-mix(in srgb, var(--pending) 11%, transparent); }
.screenshot { display: grid; grid-template-columns: repeat(3, minmax(0, 1fr)); gap: 16px; padding: 12px 16px 16px 38px; border-top: 1px solid var(--line); }
figure { margin: 0; } figcaption { text-transform: capitalize; }
figure img { max-width: 100%; outline: 1px solid var(--line); }

.chart { padding: 12px 16px; }
.track { position: relative; display: block; height: 22px; border-radius: 4px; background: var(--page); }
.bar { position: absolute; top: 0; bottom: 0; min-width: 2px; border-radius: 3px; background: var(--bar); }
.bar.failed, .bar.pending { background: var(--tone); }
.lane { display: grid; grid-template-columns: 84px 1fr; align-items: center; margin: 4px 0; }
.lane .bar { border-right: 1px solid var(--card); }
.lane .bar:hover { filter: brightness(1.2); }
.axis { display: flex; justify-content: space-between; margin-left: 84px; font-size: 12px; }
.slow {
  display: grid; grid-template-columns: minmax(0, 3fr) 2fr auto; align-items: center; gap: 14px;
  width: 100%; padding: 3px 0; border: 0; background: none; text-align: left;
}
.slow .track { height: 8px; }
.figures { overflow-x: auto; }
.figures table { width: 100%; border-collapse: collapse; font-variant-numeric: tabular-nums; }
.figures th { color: var(--muted); font-size: 12px; font-weight: 400; }
.figures :is(th, td) { padding: 3px 0 3px 18px; text-align: right; vertical-align: top; white-space: nowrap; }
.figures :is(th, td):last-child { width: 100%; text-align: left; white-space: normal; overflow-wrap: anywhere; }
`;
