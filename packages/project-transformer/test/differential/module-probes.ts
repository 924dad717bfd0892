/** A file's top level, and the module that it knows as `./other`. `«a¦b»` is either. */
export type ModuleProbe = [main: string, other?: string];

const EXPORTERS =
  '«export const a = 1; export default 2;¦export const a = 1;¦exports.a = 1;¦module.exports = Object.assign(() => 2, { a: 1 });¦exports.__esModule = true; exports.a = 1; exports.default = 2;»';

export const JAVASCRIPT_MODULES: ModuleProbe[] = [
  [''],
  ['note(this === undefined, typeof this);'],
  ['note(this === undefined); export {};'],
  ['"use strict"; exports.a = 1;'],
  [
    'export default «() => {}¦function () {}¦class {}¦class { static x = 1; }¦async function () {}¦function named() {}¦{ a: 1 }¦(function () {})¦(class {})»;',
  ],
  ['export const «f = () => {}¦f = function () {}¦f = class {}¦{ a, b: [c] } = { a: 1, b: [2] }»;'],
  [
    'export let b = 1; export function z() {} export class C {} const a = 2; export { a, a as y }; export default 3; b++;',
  ],
  [
    '«export default function main() {}¦export default class Main {}¦function late() {} export { late };¦» export function f() {} export * from "./other"; export { a as b } from "./other"; export const z = 1;',
    'export const a = 1;',
  ],
  ['export «let¦var» unset; export «const¦let¦var» set = 1; note(Object.keys(exports));'],
  ['attempt(() => early); export «const¦let» early = 1;'],
  [
    'export «function f() { return 1; }¦const f = () => 1;» export const g = () => f(); const own = f; try { exports.f = () => 2; note(g()); exports.f = own; } catch { note(g()); }',
  ],
  ['import «x¦{ a as x }¦{ default as x }» from "./other"; note(x);', EXPORTERS],
  ['import * as x from "./other"; note("a" in x, x.a, x.default);', EXPORTERS],
  ['import x, { a } from "./other"; note(x, a);', EXPORTERS],
  [
    'export «*¦{ a }¦{ default }¦{ default as b, a }» from "./other"; «¦export const own = 1;»',
    EXPORTERS,
  ],
  ['export * as all from "./other";', 'export const a = 1;'],
  ['import { a } from "./other"; export { a };', 'export const a = 1;'],
  ['import("./other").then((x) => note(x.a, x.default), note); ticks();', EXPORTERS],
  [
    'note("main"); import «{ a } from¦x from¦* as x from¦{} from¦» "./other";',
    'note("other"); export const a = 1;',
  ],
  ['note("main"); import { a } from "./other"; note(a);', 'note("other"); export const a = 1;'],
  [
    'import { a, bump } from "./other"; bump(); note(a);',
    'export let a = 1; export function bump() { a++; note(this === undefined); }',
  ],
  ['import { a } from "./other"; module.exports = { a };', 'export const a = 1;'],
  [
    'import { a } from "./other"; export «function f() {}¦var f = 1;» note(a);',
    'import { f } from "./main"; export const a = typeof f;',
  ],
  [
    'import { a } from "./other"; «¦import { jest } from "@jest/globals";» jest.mock("./other", () => ({ a: 2 })); note(a);',
    'export const a = 1;',
  ],
  [
    'import { a } from "./other"; const «mockA = 2¦mockA = [2]»; jest.mock("./other", () => ({ a: mockA })); note(a);',
    'export const a = 1;',
  ],
  [
    'const plain = 2; const { a } = require("./other"); jest.mock("./other", () => ({ a: plain })); note(a);',
    'exports.a = 1;',
  ],
  [
    'import { a } from "./other"; const name = "./other"; jest.mock(name«¦, () => ({ a: 2 })»); note(a);',
    'export const a = 1;',
  ],
  ['import { a } from "«other¦./other.ts¦core-js»"; note(a);', 'export const a = 1;'],
];

export const TYPESCRIPT_MODULES: ModuleProbe[] = [
  [
    '«export type T = 1;¦export interface I {}¦import type { T } from "./other";¦export declare const a: 1;¦export default interface I {}»',
    'export type T = 1;',
  ],
  [
    'import { «T¦type T¦T, a¦type T, a» } from "./other"; let x: T; note(typeof a);',
    'note("other"); export type T = 1; export const a = 1;',
  ],
  [
    '«export { T, a } from "./other";¦import { T } from "./other"; export { T };¦export type { T } from "./other";¦export { type T } from "./other";¦import { T } from "./other"; export default T;»',
    'note("other"); export type T = 1; export const a = 1;',
  ],
  [
    'import type { T } from "./other"; «exports.a = 1;¦module.exports.a = 1;»',
    'export type T = 1;',
  ],
  [
    'import other = require("./other"); «note([other]);¦export = other;¦»',
    'note("other"); «export = { a: 1 };¦export const a = 1;»',
  ],
  ['export «const¦declare const¦» enum E { A = 1, B } «¦note(E.B);»'],
  [
    'import «{ E }¦{ E, a }» from "./other"; note(E.A);',
    'note("other"); export «const¦» enum E { A = 1 } export const a = 1;',
  ],
  [
    'import { lower } from "./other"; note(lower.A);',
    'note("other"); export const enum lower { A = 1 }',
  ],
  [
    'import «* as all¦{ N, N as all }» from "./other"; note(«all.lower.A¦all["lower"].A¦(all as any).N?.lower.A»);',
    'note("other"); export const enum lower { A = 1 } export namespace N { export const enum lower { A = 2 } }',
  ],
  [
    'import { E, TEXT } from "./other"; enum F { A = «E.A¦TEXT¦`${TEXT}!`» } note(F);',
    'export enum E { A = «"a"¦1» } export const TEXT = "t";',
  ],
  [
    '«export¦» namespace N { export «const¦let» a = 1; export const read = () => a; } (N as any).a = 2; note(N.read());',
  ],
  [
    'namespace N { export «const a = 1;¦enum E { A }¦function a() {}» } namespace N { export enum E { B = 1 } export const b = typeof a; } note(N);',
  ],
  ['«function N() {}¦class N {}¦enum N { A }» namespace N { export const a = 1; } export { N };'],
  ['export namespace A.B { export «type T = 1;¦class C {}» } «¦import C = A.B.C; note(C);»'],
  [
    'export namespace Types { export type T = 1; export interface I {} } declare namespace D { const a: 1; } declare global { var g: 1; }',
  ],
];

export const DECORATED_MODULES: ModuleProbe[] = [
  [
    'const swap = (Old: any): any => class New extends Old {}; «@swap export¦export @swap¦@swap export default» class A { static make() { return A; } }',
  ],
  [
    'import { X } from "./other"; const d = (..._: any[]) => {}; @d export class A { constructor(x: X«¦ | null¦[]») {} }',
    'note("other"); export «class X {}¦interface X {}¦type X = string;¦enum X { A }¦enum X { A = "a" }»',
  ],
  [
    'import «type { X }¦{ type X }» from "./other"; const d = (..._: any[]) => {}; export class A { @d x: X; }',
    'note("other"); export «class X {}¦enum X { A }»',
  ],
];

export const JSX_MODULES: ModuleProbe[] = [
  [
    'import «* as React¦React¦{ h }» from "./other"; note(<a />);',
    'note("other"); export const h = () => "own", createElement = h; export default { createElement };',
  ],
  [
    '«/** @jsx own */¦/* @jsxRuntime classic */ /* @jsx own */¦// @jsx own\n¦/** @jsxImportSource preact */¦/** @jsxRuntime automatic */¦note(0);\n/** @jsx own */»\nconst own = () => "own"; note(<a />);',
  ],
];
