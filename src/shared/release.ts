import manifest from '../../package.json' with { type: 'json' };

export const VERSION = manifest.version;

/** `owner/name` on GitHub, and the tag that follows this major version. */
export const REPOSITORY = manifest.repository.replace('github:', '');
export const MAJOR_TAG = `v${VERSION.split('.')[0]}`;
