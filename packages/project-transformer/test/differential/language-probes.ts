/**
 * Statements that note what they can tell about how they were compiled. `«a¦b»` is either.
 * `note` records its arguments, and `attempt` what a function returns or the kind of error.
 */
export const JAVASCRIPT = [
  'attempt(() => { const early = late; «let¦const¦var» late = 1; return early; });',
  'const all = []; for («let¦var» i = 0; i < 2; i++) all.push(() => i); note(all.map((f) => f()));',
  'const f = «() => ({})¦function () {}¦async () => {}¦function* () {}¦(a, b = 1, ...c) => a»; note(f); attempt(() => new f());',
  'note({ «delete¦plain»«() {}¦: function () {}¦: () => {}¦: class {}» });',
  'class A { m() {} get g() { return 1; } static s() {} } note(A, A.prototype); attempt(() => A.call({}));',
  'class A extends «Error¦Array¦Map» {} attempt(() => new A() instanceof A);',
  'attempt(() => «[...$]¦Math.max(...$)¦{ for (const x of $) note(x); }¦{ const [a] = $; return a; }»);'.replaceAll(
    '$',
    'new Set([1, 2])',
  ),
  'note(`${{ toString: () => "text", valueOf: () => "value" }}`, ((s) => [s.raw, Object.isFrozen(s)])`a\\n`);',
  'attempt(() => «2¦BigInt(2)» ** «3¦BigInt(3)»);',
  'const f = «async () =>¦async function ()» { note(1); await «0¦Promise.resolve()¦({ then: (go) => go() })»; note(2); return «3¦Promise.resolve(3)»; }; f().then(note); ticks();',
  'const Real = Promise; globalThis.Promise = class Other extends Real {}; try { note((async () => {})().constructor.name); } finally { globalThis.Promise = Real; }',
  'class A { async m(a, b = 1) { return this; } } note(A.prototype.m); new A().m().then(note);',
  '(async () => { for await (const x of «[1, Promise.resolve(2)]¦(async function* () { yield 1; })()») note(x); })(); ticks();',
  'const g = (async function* () { yield 1; })(); g.next().then(note); note(String(g)); ticks();',
  'const from = «JSON.parse(\'{"__proto__":{"a":1}}\')¦{ get a() { return 1; } }»; note({ «¦get b() { return 2; },» ...from «¦, set c(v) {}» });',
  'const { a, ...rest } = «JSON.parse(\'{"a":1,"__proto__":{"b":1}}\')¦{ a: 1, [Symbol.iterator]: 2 }»; note(a, rest);',
  'attempt(() => { const r = «/a.b/s¦/(?<n>a)/¦/\\p{Lu}/u¦/(?<=a)b/¦/a/y¦/a/d¦/[\\p{L}--a]/v¦/(?i:a)b/¦/(?<n>a)|(?<n>b)/¦/[(?<]\\//g»; return [String(r), r.constructor.name, r.test("Ab")]; });',
  'try { throw 1; } catch { note("caught"); }',
  'const o = «null¦{ a: { f() { return this; } } }¦{ a: 0 }»; attempt(() => «o?.a¦o?.a?.f?.()¦o?.a.f()¦(o?.a).f¦delete o?.a¦o?.["a"] ?? 1»);',
  'let f = «null¦0¦1»; const o = { set p(v) { note(v); } }; f «||=¦&&=¦??=» () => {}; o.p «||=¦??=» 1_000; note(f);',
  'class A { set x(v) { note("set", v); } } class B extends A { x«¦ = 1¦ = () => {}¦ = function () {}¦ = class {}»; y = this.x; } note(new B());',
  '«class A¦const A = class¦const A = class B» { static x = «1¦() => {}¦this.name¦() => this»; static y«¦ = this.x»; }; note(A);',
  'class A { static x = 1; } class B extends A { static y = «super.x¦B.x»; z = «super.toString¦new.target¦1»; } note(B, new B());',
  'const key = (k) => (note(k), k); class A { [key("a")]«¦ = key(1)»; static [key("b")] = key(2); [key("c")]() {} «"d-e"¦5» = 3; } note(A, new A());',
  'const x = "outer"; class A { y = x; constructor(«x¦x = this.y¦») { «¦var z = 1;» note(this.y); } } attempt(() => new A(«¦1»));',
  'class A {} class B extends A { y = 1; «¦constructor() { note(0); super(); note(this.y); }¦constructor() { if (note) { super(); } note(this.y); }» } note(B); attempt(() => new B());',
  'class A { «#p = () => {}¦#p() {}¦get #p() { return 1; }¦static #p = 1»; static has(o) { return «#p in o¦o.#p»; } } attempt(() => A.has(new A())); attempt(() => A.has({}));',
  '«class A¦const A = class» { static { note(this.name, this.x); } static x = 1; }; note(A);',
  'attempt(() => { using held = «null¦{}¦{ [Symbol.dispose ?? Symbol.for("Symbol.dispose")]() { note("freed"); «¦throw 1;» } }»; «note("in");¦throw 2;» });',
  'note((function () { return this === undefined; })()); attempt(() => { Object.freeze({ a: 1 }).a = 2; });',
  'class A {} { class A {} function f() { class A {} return A; } note(A, f, f()); }',
  'const createReactClass = (spec) => spec, React = { createClass: createReactClass }; const Box = «createReactClass¦React.createClass»({}); note(Box);',
  'const unread = { get a() { note("read"); return 1; } }; unread.a; void unread.a; «/* @__PURE__ */¦» note("pure");',
  'note(typeof process.env.NODE_ENV, "\\u{1F600}\\0", 0o17, 1e21, 0.1 + 0.2, -0);',
  'note("before"); «const a = 1;¦» jest.«mock¦unmock¦doMock»("inner");',
];

export const TYPESCRIPT = [
  'class A { «bare: string;¦bare?: string;¦bare!: string;¦declare bare: string;¦static bare: string;» x = 1; } note(A, new A());',
  'class A { x = 1; } class B extends A { «x: number;¦override x!: number;¦readonly y = 2;» } note(new B());',
  'class A { «x = 1;¦x = this.p;¦x = () => this.p;¦bare: 1;¦» constructor(«public¦private readonly» p = 2«¦, protected q?: 1») {} } note(new A());',
  'class A { set p(v) { note("set", v); } } class B extends A { constructor(public p: number) { «¦note(0);» super(); } } note(new B(1));',
  'abstract class A { abstract x: number; abstract m(): void; n?(): void; [key: string]: unknown; o(a: 1): void; o(this: A, a?: 1, b?: 2) {} } note(A.prototype, new (A as any)());',
  'class A { «accessor¦static accessor» x = 1; } note(A, A.prototype, new A());',
  'enum E { A«¦ = 5¦ = -1¦ = 1 << 2¦ = 0.5», B, C = «"c"¦`c`¦A | B¦E.A¦"a" + "b"¦"abc".length¦~A¦1 / 0¦-0¦`${A}`», "d-e" = 9 } note(E);',
  'enum E { A = "a", B = «A¦E.A¦E["A"]¦A + "b"¦`${A}b`¦("b")¦"b" as any» } note(E);',
  'const text = "t", count = 2; enum Other { X = "x" } enum E { A = «text¦count¦Other.X¦String(1).length» } note(E);',
  'enum E { A = 1 } enum E { B = «2¦A + 1» } note(E);',
  'attempt(() => E.A); «const¦» enum E { A = 1 } note(E.A);',
  'enum E { A = 1 } (E as any).A = 2; note(E.A); const read = () => E.A; note(read());',
  '«export ¦»enum E { A«¦ = 5¦ = "a"¦ = 1 / 0¦ = 0 / 0¦ = 1 + 2 * 3¦ = 2 ** 40 | 0» } Object.assign(E, { A: 9 }); const k = "A"; note(E, «E[k]¦E["A"]¦E?.A¦(E as any).A¦E[`A`]¦(({ A }) => A)(E)»);',
  '«attempt(read);¦attempt(() => typeof E);¦» «export ¦»enum E { A, «B¦__proto__¦E¦B = A + 1» } function read() { return «E¦1»; } note(E);',
  'const f = («() => {}¦function () {}¦class {}») «as any¦satisfies unknown¦!»; note(f);',
  'const o = { m() { return this === o; } }; note((o.m as any)(), o.m!(), (o?.m)(), o.m<string>());',
];

/** The older decorators, and their metadata. */
export const DECORATORS = [
  'const d = (...args: any[]) => { note(...args); }; «@d¦» class A { «@d¦» x«¦ = 1¦: string»; «@d¦» static y«¦ = 2»; «@d¦» m(«@d¦» a: number): «void¦string» {} «@d¦» get g(): boolean { return true; } constructor(«@d¦» p?: Date) {} } note(A, new A());',
  'const swap = (Old: any): any => class New extends Old {}; @swap class A { static self = «A¦this¦1»; static make() { return A; } } note(A, A.make(), A.self);',
  'const d = (n: number) => (note("made", n), (..._: any[]) => { note("applied", n); }); @d(1) @d(2) class A { @d(3) static s() {} @d(4) m(@d(5) a: 1, @d(6) b: 2) {} @d(7) ["k" + 1] = 1; }',
  'const d = (..._: any[]) => {}; enum E { A } enum S { A = "a" } interface I {} type T = string; class C {} class A { @d x: «E¦S¦I¦T¦C¦C | null¦string | undefined¦string[]¦[1]¦() => void¦Promise<1>¦"a" | "b"¦any¦bigint¦symbol¦typeof d¦keyof I¦null¦readonly 1[]¦1 | true¦S.A¦Missing»; }',
  'const d = (..._: any[]) => {}; class A<T> { @d «async m()¦m()¦m(...rest: string[])¦m(a = 1, { b }: any)¦m(a: T): T¦m(a: A<T>): a is any¦set m(v: string)» {} }',
  'const d = (_: any, key: any): any => ({ get: () => key, set(v: any) { note(v); } }); class A { @d x«¦ = 1»; @d declare y: string; } note(new A(), new A().x);',
];

export const JSX = [
  'note(<a «¦key="k"¦ref={null}» b «¦c="&amp;&nbsp;\\n"¦d-e={1}¦f=<i />» />);',
  'note(<a b="one\n    two«¦\n\tthree»" />);',
  'note(<a>«one\n  two¦  one  ¦&nbsp;\n &#x41;&copy;&bogus;¦\n  one \n¦{1} {2}¦{/* none */}¦<b />\n<b />¦\tone\ttwo\n\t¦{...[1, 2]}¦&#32;\n one¦one\r\ntwo»</a>);',
  'const p = «{ x: 1 }¦JSON.parse(\'{"__proto__":{"a":1}}\')¦null»; note(<a «¦y="1"¦key="k"» {...p} «¦z="2"¦key="k"» />);',
  'const N = { B() {} }, C = () => {}; note(<«N.B¦C¦my-tag¦svg:a» on={() => {}} />, <>«¦a¦{1}{2}»</>);',
];
