import assert from 'node:assert/strict';
import { test } from 'node:test';
import { bothWays, verdictsOf } from './both-ways.mjs';

const angular = [
  'cli',
  'common',
  'compiler',
  'compiler-cli',
  'core',
  'platform-browser',
  'platform-browser-dynamic',
];
const devDependencies = {
  ...Object.fromEntries(angular.map((name) => [`@angular/${name}`, '^20'])),
  '@angular-builders/jest': '^20',
  '@angular-devkit/build-angular': '^20',
  '@types/jest': '^29',
  jest: '^29',
  'jest-environment-jsdom': '^29',
  rxjs: '^7',
  tslib: '^2',
  typescript: '~5.9',
  'zone.js': '~0.15',
};

const { jest, quipt } = await bothWays(
  'ng',
  { devDependencies },
  {
    'angular.json': {
      version: 1,
      cli: { analytics: false },
      projects: {
        shop: {
          projectType: 'application',
          root: '',
          architect: { test: { builder: '@angular-builders/jest:run' } },
        },
      },
    },
    'tsconfig.spec.json': {
      compilerOptions: {
        target: 'es2022',
        module: 'es2022',
        moduleResolution: 'bundler',
        strict: true,
        experimentalDecorators: true,
        esModuleInterop: true,
        skipLibCheck: true,
        types: ['jest'],
      },
      include: ['src'],
    },
    'src/price.html': '<b>{{ prices.of(name) }}</b>',
    'src/price.ts': `
    import { Component, Injectable, Input } from '@angular/core';
    @Injectable({ providedIn: 'root' })
    export class Prices { of(name: string) { return name.length; } }
    @Component({ selector: 'app-price', templateUrl: './price.html' })
    export class Price { @Input() name = 'tea'; constructor(readonly prices: Prices) {} }`,
    'src/price.spec.ts': `
    import { fakeAsync, TestBed, tick } from '@angular/core/testing';
    import { Price } from './price';
    test('renders', () => {
      const fixture = TestBed.createComponent(Price);
      fixture.detectChanges();
      expect(fixture.nativeElement.textContent).toBe('3');
    });
    test('ticks', fakeAsync(() => {
      const fire = jest.fn();
      setTimeout(fire, 1000);
      tick(1000);
      expect(fire).toHaveBeenCalled();
    }));
    test('fails', () => expect(1).toBe(2));`,
  },
);

const NG = 'node_modules/@angular/cli/bin/ng.js';

for (const [args, code] of [
  [['test'], 1],
  [['test', '--test-name-pattern=renders'], 0],
]) {
  test(`ng ${args.join(' ')} gives what it gives with Jest`, async () => {
    const expected = await verdictsOf(jest, NG, args, {}, '--output-file');
    assert.equal(expected.code, code);
    assert.deepEqual(await verdictsOf(quipt, NG, args, {}, '--output-file'), expected);
  });
}
