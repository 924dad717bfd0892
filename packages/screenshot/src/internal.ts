export { Album, type AlbumOptions, type Mismatch, type Shot } from './album';
export { SCREENSHOTS_FOLDER } from './names';
