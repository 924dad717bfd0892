export { Album, type AlbumOptions, type Mismatch, type Shot } from './album';
export { findOrphans } from './names';
