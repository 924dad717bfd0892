import { utimesSync } from 'node:fs';
import type { Transformer } from '@quipt/project-transformer';
import { sourceTexts } from '../src/file/source-texts';
import { project } from './support/project';

test.each([
  ['the text that its map holds', ['mapped'], 60, 'mapped'],
  ['its text on disk, if it is older than the build', undefined, -60, 'saved'],
  ['no known text, if it is newer than the build', undefined, 60, undefined],
])('the source of a built file ran from %s', (_, sourcesContent, age, text) => {
  const { path } = project({ 'a.ts': 'saved', 'a.js': '' });
  const time = Date.now() / 1000 + age;
  utimesSync(path('a.ts'), time, time);
  const transformer = {
    sourceText: (file: string) => (file === path('a.js') ? 'sourceMappingURL=a.map' : undefined),
    sourceMap: () => ({ sources: ['a.ts'], sourcesContent }),
  } as unknown as Transformer;
  expect(sourceTexts(transformer, () => [path('a.js')])(path('a.ts'))).toBe(text);
});
