import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export type Chromium = 'chrome' | 'chromium' | 'msedge';

interface Whereabouts {
  commands: string[];
  /** The application on macOS. */
  application: string;
  /** Below one of Windows's folders of programs. */
  program: string;
}

const WHEREABOUTS: Record<Chromium, Whereabouts> = {
  chrome: {
    commands: ['google-chrome', 'google-chrome-stable'],
    application: 'Google Chrome',
    program: 'Google/Chrome/Application/chrome.exe',
  },
  chromium: {
    commands: ['chromium', 'chromium-browser'],
    application: 'Chromium',
    program: 'Chromium/Application/chrome.exe',
  },
  msedge: {
    commands: ['microsoft-edge', 'microsoft-edge-stable'],
    application: 'Microsoft Edge',
    program: 'Microsoft/Edge/Application/msedge.exe',
  },
};

export function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

function placesOf(name: Chromium, { env, platform }: Pick<NodeJS.Process, 'env' | 'platform'>) {
  const { application, commands, program } = WHEREABOUTS[name];
  if (platform === 'win32') {
    const folders = [env.LOCALAPPDATA, env.PROGRAMFILES, env['PROGRAMFILES(X86)']];
    return folders.flatMap((folder) => (folder ? join(folder, program) : []));
  }
  const folders = (env.PATH ?? '').split(delimiter).filter(Boolean);
  const onPath = commands.flatMap((command) => folders.map((folder) => join(folder, command)));
  const installed = `/Applications/${application}.app/Contents/MacOS/${application}`;
  return platform === 'darwin' ? [installed, ...onPath] : onPath;
}

/** The program of the named browser, or else of the first of the three that is installed. */
export function findChromium(
  name: Chromium | undefined,
  system: Pick<NodeJS.Process, 'env' | 'platform'> = process,
): string | undefined {
  const names = name ? [name] : (Object.keys(WHEREABOUTS) as Chromium[]);
  return names.flatMap((each) => placesOf(each, system)).find(isProgram);
}
