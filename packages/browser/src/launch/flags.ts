import type { LaunchOptions } from 'playwright-core';

/** A test run has no use for what Chromium does on the network by itself. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

/** Each window would get a process for its address bar, which costs more than ten test files. */
const COSTLY = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Those that Playwright disables, whose list ours replaces. */
const UNFIT_FOR_AUTOMATION = [
  ...['AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...['DestroyProfileOnBrowserClose', 'DialMediaRouteProvider', 'GlobalMediaControls'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'LensOverlay', 'MediaRouter'],
  ...['NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding', 'PreconnectToSearch'],
  ...['SuppressFullscreenFromUnfocusedView', 'TcpPortRandomizationWin', 'Translate'],
  ...['ThirdPartyStoragePartitioning', 'msEdgeUpdateLaunchServicesPreferredVersion'],
  'msForceBrowserSignIn',
];

/** V8 would let the frames of finished files pile up until its heap had grown fourfold. */
const THRIFTY = ['--heap-growing-percent=30'];

/** Chromium heeds only the last use of a flag, so each of these joins our values and the project's. */
const LISTS = [
  { flag: '--disable-features=', separator: ',', ours: [...UNFIT_FOR_AUTOMATION, ...COSTLY] },
  { flag: '--js-flags=', separator: ' ', ours: THRIFTY },
];

/** Quipt's flags for Chromium, and then the project's. */
export function chromiumFlags({ args = [], headless }: LaunchOptions): string[] {
  const valuesOf = (flag: string): string[] =>
    args.filter((each) => each.startsWith(flag)).map((each) => each.slice(flag.length));
  return [
    ...QUIET,
    // Software rendering starts sooner, and does not vary with the graphics card.
    ...(headless === false ? [] : ['--disable-gpu']),
    ...args.filter((each) => !LISTS.some(({ flag }) => each.startsWith(flag))),
    ...LISTS.map(
      ({ flag, separator, ours }) => flag + [...ours, ...valuesOf(flag)].join(separator),
    ),
  ];
}
