export { create as createTar } from 'tar';
