export { filesLoadedWith, forgetChanged } from './loaded';
export type { LoadHooks } from './host-loader';
export { startHostModule } from './load-host-module';
