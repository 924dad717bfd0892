import type { ModuleKind } from '@quipt/link';
import type { TextFile } from '@quipt/text-file';

/** A source map, whose details only its reader needs. */
export type SourceMap = object;

/** Questions about a project's modules. Within a run, each always has the same answer. */
export interface SourceQuestions {
  /** The id of a module, or null if there is none. Conditions are joined by commas. */
  resolve(specifier: string, from: string, conditions: string, ...paths: string[]): string | null;
  /** Throws the reason why `resolve` gave nothing. */
  explainMissing(specifier: string, from: string, conditions: string): string;
  isBuiltin(specifier: string): boolean;
  isMapped(specifier: string): boolean;
  lookupPaths(from: string): string[];
  mockNamed(specifier: string): string | null;
  mockBeside(path: string): string | null;
  module(path: string): { code: string; kind: ModuleKind };
  json(path: string): string;
  sourceMap(path: string): SourceMap | null;
  /** The text that a module's code was made from, if its positions lead back to that. */
  sourceText(path: string): string | null;
  /** A `data:` URL of the map with its sources, for code that starts so many lines down. */
  debuggerMap(path: string, lines: string): string | null;
  isCovered(path: string): boolean;
  hasKnownTransformer(path: string): boolean;
}

/** The disk, as far as snapshots and code frames need it. */
export interface FileQuestions {
  exists(path: string): boolean;
  read(path: string): TextFile;
  /** In base64. */
  readBytes(path: string): string;
  write(path: string, file: Pick<TextFile, 'text' | 'encoding'>): void;
  remove(path: string): void;
  /** Takes the snapshots as `toText` writes them. */
  saveInline(snapshots: string): void;
  /** Oxc's syntax tree of a source. */
  parse(path: string, source: string, options: object): object;
}

/** One call of a method, by which a locator is made or used. */
export type Call = [method: string, args: unknown[]];

/** A locator, as the calls that lead to it from the test's frame. None means the page. */
export interface Target {
  $locator: Call[];
}

/** Something to do to the page or to a locator, such as `click` or `keyboard.press`. */
export interface ActionRequest {
  target: Target;
  call: Call;
  /** How long to wait for an element, in milliseconds, unless the call's options say. */
  timeout: number;
}

export interface ScreenshotRequest {
  target: Target;
  timeout: number;
  /** The test's full name, and a number that tells it from others of that name. */
  testName: string;
  testId: number;
  /** From 1. A retry takes the same screenshots again. */
  attempt: number;
  hint?: string;
  /** The test is meant to fail, so nothing is written or counted. */
  testFailing: boolean;
  options: Record<string, unknown>;
}

/** What only the browser's driver can do. Arguments and results cross as `toText` writes them. */
export interface DriverQuestions {
  /** Takes an {@link ActionRequest}. */
  act(request: string): string;
  /** Takes a {@link ScreenshotRequest}. Gives why it does not match, or null if it does. */
  matchScreenshot(request: string): string | null;
  /** What V8 has counted since the last call. */
  takeCounts(): object[];
}

export type Questions = SourceQuestions & FileQuestions & DriverQuestions;
export type Question = [name: keyof Questions, ...args: unknown[]];

/** An error with those of its own properties that JSON can hold. */
export interface Refusal {
  name: string;
  message: string;
  [property: string]: unknown;
}

export interface Answer {
  value?: unknown;
  error?: Refusal;
  /** Answers that the page is likely to ask for next, by {@link keyOf}. */
  ahead?: Record<string, unknown>;
}

/** The key under which the answer to a question is remembered. */
export const keyOf = (name: keyof Questions, args: string[]): string =>
  `${name}\0${args.join('\0')}`;
