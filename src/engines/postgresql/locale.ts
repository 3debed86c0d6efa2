// The image's locale is glibc's en_US.utf8. This gives a native server that one, or the nearest that its system has.

import { identifier } from '../../sql/quoting.ts';
import type { Initialisation, InitialiseRequest } from '../native.ts';

export interface LocaleChoice {
  /** For `initdb --locale`. */
  locale: string;
  /** What is left to do after initdb, by database. */
  statements: Record<string, string[]>;
  difference?: Initialisation['difference'];
}

/** A build without ICU has none of its collations. */
const HAS_ICU = "EXISTS (SELECT FROM pg_collation WHERE collname = 'en-US-x-icu')";

/** The image's two collations, which initdb makes only for a locale that the system lists. */
function inEachDatabase(definition: string, major: number): Record<string, string[]> {
  if (major < 10) return {};
  const creations = ['en_US', 'en_US.utf8'].map(
    (name) => `CREATE COLLATION IF NOT EXISTS pg_catalog.${identifier(name)} (${definition});`,
  );
  const statements = [`DO $$ BEGIN ${creations.join(' ')} EXCEPTION WHEN feature_not_supported THEN END $$`];
  return { template0: statements, template1: statements, postgres: statements };
}

/**
 * A database gets its provider from its template, and under ICU its LC_COLLATE is ignored in silence. Whoever names a
 * locale or an encoding must start from template0, so that one alone keeps the C library. No index has text in it yet.
 */
function sortByIcu(major: number): string[] {
  const column = major >= 17 ? 'datlocale' : 'daticulocale';
  return [
    `UPDATE pg_database SET datlocprovider = 'i', ${column} = 'en-US' WHERE datname <> 'template0' AND ${HAS_ICU}`,
    "UPDATE pg_database SET datcollversion = pg_database_collation_actual_version(oid) WHERE datlocprovider = 'i'",
  ];
}

function withoutGlibcsEnglish({ system, locales }: InitialiseRequest, major: number): LocaleChoice {
  const isMac = system.os === 'darwin';
  const neutral = locales.includes('c.utf8') ? 'C.UTF-8' : 'C';
  const locale = isMac ? 'en_US.UTF-8' : neutral;
  const statements = inEachDatabase("provider = icu, locale = 'en-US'", major);
  const remedy =
    isMac || system.isMusl
      ? "For the image's order, use a container."
      : `For the image's order, install the system's locales: the package "locales" on Debian and Ubuntu, "glibc-langpack-en" on Fedora.`;
  const order = isMac ? "macOS's own order" : 'its bytes';
  if (major < 15) {
    const message = `Text sorts by ${order} here, and not by the image's en_US.`;
    return { locale, statements, difference: { message, remedy } };
  }
  const message = `Text sorts by ICU's en-US here, which puts some spaces and punctuation elsewhere than the image's en_US. In a database made from template0, and on a build without ICU, it sorts by ${order}.`;
  const postgres = [...(statements.postgres ?? []), ...sortByIcu(major)];
  return { locale, statements: { ...statements, postgres }, difference: { message, remedy } };
}

export function chooseLocale(request: InitialiseRequest, major: number): LocaleChoice {
  const { system, locales, compilesLocale } = request;
  if (system.os === 'win32') {
    const message = "Text sorts by Windows' en-US here. The image's en_US puts some spaces and punctuation elsewhere.";
    const remedy = "For the image's order, use a container.";
    return { locale: 'en-US', statements: {}, difference: { message, remedy } };
  }
  const locale = 'en_US.utf8';
  if (compilesLocale) return { locale, statements: inEachDatabase(`locale = '${locale}'`, major) };
  // Other C libraries have no such order, whatever they call their locales.
  const isGlibc = system.os === 'linux' && !system.isMusl;
  if (isGlibc && locales.includes('en_us.utf8')) return { locale, statements: {} };
  return withoutGlibcsEnglish(request, major);
}
