import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { createTransformer } from '../src';
import { observe } from './differential/observe';
import { generateProgram, type Pick } from './differential/programs';
import { SETUPS, type Setup } from './differential/setups';
import { Project } from './support/project';

const {
  DIFFERENTIAL_SEED: SEED = 1,
  DIFFERENTIAL_SETUPS: SETUP_COUNT = 10,
  DIFFERENTIAL_PROGRAMS: PROGRAM_COUNT = 15,
  // Another folder may have other versions of the compilers.
  DIFFERENTIAL_MODULES: MODULES = join(__dirname, '../../../node_modules'),
} = process.env;

// ts-jest warns about many of the options.
process.env.TS_JEST_LOG = 'stderr:fatal';

function createPick(seed: number): Pick {
  let numbers: number[] = [];
  let batch = 0;
  return (...choices) => {
    if (numbers.length === 0)
      numbers = fc.sample(fc.noBias(fc.nat()), { seed: seed * 1e4 + batch++, numRuns: 1000 });
    return choices[numbers.pop()! % choices.length]!;
  };
}

function createProject({ name, options, files }: Setup): Project {
  const project = new Project({}, { cache: false, transformIgnorePatterns: [] });
  const rooted = (data: object) => JSON.stringify(data).replace('<rootDir>', project.root);
  for (const [file, content] of Object.entries(files)) project.write({ [file]: rooted(content) });
  symlinkSync(MODULES, project.path('node_modules'), 'junction');
  const module = require.resolve(name, { paths: [MODULES] });
  project.config.transform = [['\\.[jt]sx?$', module, JSON.parse(rooted(options))]];
  return project.write({ 'other.js': '' });
}

test.each(Object.entries(SETUPS))(
  'generated programs do the same as under %s',
  async (_, generateSetup) => {
    const pick = createPick(Number(SEED));
    const differences: object[] = [];
    let [compared, stoodIn, ranThrough] = [0, 0, 0];

    for (let round = 0; round < Number(SETUP_COUNT); round++) {
      const setup = generateSetup(pick);
      const project = createProject(setup);
      // Where `@swc/jest` looks for its `.swcrc`.
      const cwd = jest.spyOn(process, 'cwd').mockReturnValue(project.root);
      const ours = await project.transformer();
      const theirs = await createTransformer({ ...project.config, transformer: 'configured' });

      for (let index = 0; index < Number(PROGRAM_COUNT); index++) {
        const { extension, main, other } = generateProgram(pick, setup.grammar);
        const files = {
          [`${index}/main${extension}`]: main,
          [`${index}/other${extension.slice(0, 3)}`]: other,
        };
        project.write(files);
        const paths = Object.keys(files).map((name) => project.path(name));
        const [path] = paths as [string];
        try {
          // What Jest cannot run at all, we may.
          if (paths.some((each) => theirs.transform(each).kind !== 'commonjs')) continue;
          new Function(theirs.transform(path).code);
        } catch {
          continue;
        }
        const expected = await observe(theirs, path);
        const actual = await observe(ours, path);
        compared++;
        if (!expected.join().includes('threw')) ranThrough++;
        if (actual.join() !== expected.join())
          differences.push({
            setup: JSON.stringify(setup),
            extension,
            main,
            other,
            expected,
            actual,
          });
        else if (ours.transform(path).code !== theirs.transform(path).code) stoodIn++;
      }
      cwd.mockRestore();
    }

    expect(differences).toEqual([]);
    expect(ranThrough / compared).toBeGreaterThan(0.7);
    expect(stoodIn / compared).toBeGreaterThan(0.25);
  },
  3_600_000,
);
