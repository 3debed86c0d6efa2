export { create as createTar, Parser as TarParser } from 'tar';
export { XzReadableStream } from 'xz-decompress';
export { open as openZip } from 'yauzl';
