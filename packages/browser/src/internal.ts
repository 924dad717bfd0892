export { BrowserExecutor } from './browser-executor';
