export { page, type Locator, type Page, type ScreenshotOptions } from '@quipt/page';
