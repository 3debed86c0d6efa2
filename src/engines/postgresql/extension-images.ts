// The images of pgvector and PostGIS. Both are built on the official one, and take its variables.

import type { ExtensionImage } from '../extensions.ts';
import { bareVersion } from '../shared.ts';
import { container } from './container.ts';
import { isOfPostgis } from './extension-names.ts';

interface Family {
  has(extension: string): boolean;
  /** `undefined`: none is published for that major version. */
  imageOf(major: number): string | undefined;
  /** What may follow its tag after a hyphen, as it may follow the official image's. */
  variants: string[];
}

const POSTGIS_VERSIONS: Record<number, string> = { 13: '3.5', 14: '3.5', 15: '3.5', 16: '3.5', 17: '3.5', 18: '3.6' };

const FAMILIES: Family[] = [
  {
    has: (extension) => extension === 'vector',
    imageOf: (major) => (major >= 13 ? `pgvector/pgvector:pg${major}` : undefined),
    variants: ['bookworm', 'trixie'],
  },
  {
    has: isOfPostgis,
    imageOf: (major) => POSTGIS_VERSIONS[major] && `postgis/postgis:${major}-${POSTGIS_VERSIONS[major]}`,
    variants: ['alpine'],
  },
];

function noImage(what: string): ExtensionImage {
  const remedy = 'Set "image" to one that has it, or set "native: always" and install it on the machine.';
  return { problem: { severity: 'error', message: `db-matrix knows no image with ${what}.`, remedy } };
}

export function imageFor(names: string[], version: string): ExtensionImage {
  const families = FAMILIES.filter(({ has }) => names.some(has));
  const [family] = families;
  if (!family) return {};
  const needed = families.map(({ has }) => names.find(has));
  if (families.length > 1) return noImage(`both ${needed.join(' and ')}`);

  // A tag with no number, such as "alpine" or "latest", stands for the newest version.
  const written = bareVersion(version).replace(/^latest$/, container.version ?? '');
  const [number = '', variant] = (/^\d/.test(written) ? written : `${container.version}-${written}`).split('-');
  const major = Number.parseInt(number, 10);
  const plainImage = family.imageOf(major);
  if (!plainImage) return noImage(`${needed[0]} for PostgreSQL ${major}`);
  const hasVariant = !!variant && family.variants.includes(variant);
  const image = hasVariant ? `${plainImage}-${variant}` : plainImage;
  if (number === String(major) && (hasVariant || !variant)) return { image };
  const message = `No image with ${needed[0]} is published for the version "${version}", so ${image} runs.`;
  return { image, problem: { severity: 'warning', message, remedy: `Write "version: ${major}", or set "image".` } };
}
