import fc from 'fast-check';

const WRITES = [
  'COUNT++',
  '--COUNT',
  'COUNT += 3',
  '[COUNT] = [COUNT + 5]',
  '({ COUNT = 7 } = {})',
  '({ a: COUNT } = { a: 9 })',
  'for (COUNT of [11, 12]) continue',
  'COUNT ||= 13',
];
const DEFAULTS = [
  'export default function () { return ID }',
  'export default function named() { return ID }',
  'export default () => ID',
  'export default (function () { return ID })',
  'const chosen = () => ID\nexport { chosen as default }',
];
const SHADOWS = [
  '((NAME) => NAME)("parameter")',
  '(() => { { let NAME = "block" } return NAME })()',
  '(() => { if (true) { var NAME = "var" } return NAME })()',
  '((a = NAME) => { var NAME; return a })()',
  '(() => { try { throw "caught" } catch (NAME) { return NAME } })()',
  '({ NAME }).NAME',
  'typeof (function NAME() { return NAME })()',
  'new (class { NAME = NAME })().NAME',
];
const EDGES = ['named', 'default', 'namespace', 'star', 'forward', 'relay', 'bare'] as const;

const edge = fc.record({
  to: fc.nat(),
  form: fc.constantFrom(...EDGES),
  shadow: fc.constantFrom(...SHADOWS),
});
const module = fc.record({
  edges: fc.array(edge, { maxLength: 4 }),
  write: fc.constantFrom(...WRITES),
  byDefault: fc.constantFrom(...DEFAULTS),
  awaits: fc.constantFrom('', '', 'await null', 'for await (const each of [1, 2]) each'),
  importsLast: fc.boolean(),
});

/** Module graphs, with cycles, barrels, shadowed names and every way to write to an export. */
export const graphs = fc.array(module, { minLength: 1, maxLength: 6 });
export type Graph = typeof graphs extends fc.Arbitrary<infer Value> ? Value : never;

function reaches(graph: Graph, from: number, to: number): boolean {
  const seen = new Set([from]);
  for (const index of seen) {
    for (const each of graph[index]?.edges ?? []) seen.add(each.to % graph.length);
  }
  return seen.has(to);
}

function sourceOf(graph: Graph, id: number, mayAwait: boolean): string {
  const { edges, write, byDefault, awaits, importsLast } = graph[id] as Graph[number];
  const imports: string[] = [];
  const early: string[] = [];
  const late: string[] = [];
  for (const [index, { to: raw, form, shadow }] of edges.entries()) {
    const to = raw % graph.length;
    const name = `i${id}_${index}`;
    const clause = {
      named: `import { count${to} as ${name}, hoisted${to} as ${name}f } from`,
      default: `import ${name} from`,
      namespace: `import * as ${name} from`,
      star: 'export * from',
      forward: `export { count${to} as ${name}, default as "${name} default" } from`,
      relay: `export { ${name} }\nimport { count${to} as ${name} } from`,
      bare: 'import',
    }[form];
    imports.push(`${clause} './${to}.mjs'`);
    const read = {
      named: shadow.replaceAll('NAME', name),
      default: `[${name}(), ${name}.name]`,
      namespace: `Object.entries(${name}).map(([key, value]) => key + ':' + (value?.name ?? value)).sort()`,
    }[form as string];
    if (form === 'named') early.push(`${name}f()`);
    if (read) late.push(read);
    // Within a cycle, only functions can be used before the end.
    if (read && !reaches(graph, to, id)) early.push(read);
  }

  const body = [
    `import trace from './trace.cjs'`,
    `trace.log.push(['start', ${id}, typeof this, ${early.join(', ')}])`,
    mayAwait ? awaits : '',
    `export let count${id} = ${id}, { shared } = { shared: 'of ${id}' }`,
    `export function hoisted${id}() { return [${id}, typeof this] }`,
    `export class Class${id} {}`,
    byDefault.replace('ID', String(id)),
    `trace.writers[${id}] = () => { ${write.replaceAll('COUNT', `count${id}`)} }`,
    `trace.readers[${id}] = () => [${late.join(', ')}]`,
  ];
  // A module that has not started cannot be called into, so `trace` comes before any cycle.
  const [first = '', ...rest] = body;
  return (importsLast ? [first, ...rest, ...imports] : [first, ...imports, ...rest]).join('\n');
}

const ENTRY = `
import trace from './trace.cjs'
import './0.mjs'
const read = () => trace.readers.map((reader) => reader())
const before = read()
trace.writers.forEach((writer) => writer())
export const report = JSON.stringify({ log: trace.log, before, after: read() })
`;

/** The graph's files. The first exports a `report` of all that the modules saw. */
export function filesOf(graph: Graph, mayAwait: boolean): Record<string, string> {
  return {
    './entry.mjs': ENTRY,
    './trace.cjs': 'module.exports = { log: [], readers: [], writers: [] }',
    ...Object.fromEntries(graph.map((_, id) => [`./${id}.mjs`, sourceOf(graph, id, mayAwait)])),
  };
}
