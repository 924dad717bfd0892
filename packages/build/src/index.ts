import { dirname } from 'node:path';

/** The build replaces these. */
declare const STAMP: { id: string; version: string };

/** The version that all of Quipt's packages share. */
export const VERSION: string = STAMP.version;

/** A hash of the code of all of Quipt's packages, since builds from git share one version. */
export const BUILD_ID: string = STAMP.id;

const PACKAGES = dirname(dirname(__dirname));
const INSTALLED =
  /[\\/](?:@quipt[\\/][^\\/]+|(?:node_modules|quipt[\\/]packages)[\\/]quipt)[\\/]dist[\\/]/;
const BUILT = /^[\\/][^\\/]+[\\/]dist[\\/][^\\/]+$/;

/** Whether a file is Quipt's own code, as installed or as built in its repository. */
export const isQuiptFile = (path: string): boolean =>
  INSTALLED.test(path) || (path.startsWith(PACKAGES) && BUILT.test(path.slice(PACKAGES.length)));
