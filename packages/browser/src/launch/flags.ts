import type { LaunchOptions } from 'playwright-core';

/** A test run has no use for what Chromium does on the network by itself. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-first-run',
];

const DISABLE = '--disable-features=';

/** Each window would get a process for its address bar, which costs more than ten test files. */
const COSTLY = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess'];

/** Chromium heeds only the last list of features, so ours has to repeat that of Playwright. */
const UNFIT_FOR_AUTOMATION = [
  ...['AimEnabled', 'AvoidCorsURLLoaderRestartOnRedirect', 'AvoidUnnecessaryBeforeUnloadCheckSync'],
  ...['DestroyProfileOnBrowserClose', 'DialMediaRouteProvider', 'GlobalMediaControls'],
  ...['HttpsFirstBalancedModeAutoEnable', 'HttpsUpgrades', 'LensOverlay', 'MediaRouter'],
  ...['NetworkTimeServiceQuerying', 'OptimizationHints', 'PaintHolding', 'PreconnectToSearch'],
  ...['SuppressFullscreenFromUnfocusedView', 'TcpPortRandomizationWin', 'Translate'],
  ...['ThirdPartyStoragePartitioning', 'msEdgeUpdateLaunchServicesPreferredVersion'],
  'msForceBrowserSignIn',
];

/** Quipt's flags for Chromium, and then the project's. */
export function chromiumFlags({ args = [], headless }: LaunchOptions): string[] {
  const lists = args.filter((each) => each.startsWith(DISABLE));
  const disabled = [
    ...UNFIT_FOR_AUTOMATION,
    ...COSTLY,
    ...lists.map((each) => each.slice(DISABLE.length)),
  ];
  return [
    ...QUIET,
    // Software rendering starts sooner, and does not vary with the graphics card.
    ...(headless === false ? [] : ['--disable-gpu']),
    ...args.filter((each) => !lists.includes(each)),
    DISABLE + disabled.join(),
  ];
}
