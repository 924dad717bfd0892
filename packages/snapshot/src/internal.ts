export { saveInlineFormatted, type InlineSnapshot } from './inline/save';
