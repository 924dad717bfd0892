import { syncBuiltinESMExports } from 'node:module';
import type { FileTime, IdleTime } from '@quipt/idle-time';
import { noteRealm, openAllDoors } from '@quipt/isolation/internal';
import type { FileContext } from '../file/test-run';
import type { FileObserver } from './observer';

const BUILT_IN = /^(?:jest-environment-)?(?:node|jsdom)$/;

/** Skips the file's idle time, unless it asks for real time, and says how long it waited. */
export function observeTime(idleTime: IdleTime, context: FileContext): FileObserver {
  const { setup, project, progress } = context;
  // What this file's environment takes from Node now, it keeps for the files of other projects.
  if (setup.projects.some(({ realTime }) => !realTime)) idleTime.install();
  let time: FileTime | undefined;
  return {
    beforeEnvironment(name, pragmas) {
      const realTime = project.config.realTime
        ? 'realTime was on'
        : 'real-time' in pragmas
          ? 'its docblock has @real-time'
          : undefined;
      time = idleTime.begin({ realTime, onWait: () => progress.beat() });
      if (project.config.realTime || BUILT_IN.test(name)) return;
      // It may take Node's globals, or import its modules, where we do not hear of it.
      openAllDoors();
      syncBuiltinESMExports();
    },
    beforeModules({ global }) {
      // Ours have done so already.
      noteRealm(global);
      time?.start();
    },
    modules: {
      file: (path) => time?.noteModule(path),
      coreModule: (name) => time?.noteModule(name),
    },
    afterFile(outcome) {
      const waiting = time?.end();
      if (waiting) outcome.waiting = waiting;
    },
  };
}
