export { defaultExport } from './default-export';
export { loadHostModule, type HostModuleOptions } from './load-host-module';
