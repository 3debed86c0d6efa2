/** No extension, but a compression method that a build may lack. A profile asks for it in the same way. */
export const LZ4 = 'lz4';

/** What comes with PostgreSQL's own source, in any version. */
const CONTRIB = `adminpack amcheck autoinc bloom btree_gin btree_gist chkpass citext cube dblink dict_int dict_xsyn
  earthdistance file_fdw fuzzystrmatch hstore insert_username intagg intarray isn lo ltree moddatetime old_snapshot
  pageinspect pg_buffercache pg_freespacemap pg_logicalinspect pg_prewarm pg_stat_statements pg_surgery pg_trgm
  pg_visibility pg_walinspect pgcrypto pgrowlocks pgstattuple postgres_fdw refint seg sslinfo tablefunc tcn timetravel
  tsearch2 tsm_system_rows tsm_system_time unaccent uuid-ossp xml2`.split(/\s+/);
const PROCEDURAL_LANGUAGE = /(^|_)pl(pgsql|perl|python3|tcl)u?$/;

export const comesWithServer = (name: string) => CONTRIB.includes(name) || PROCEDURAL_LANGUAGE.test(name);

export const isOfPostgis = (name: string) => /^(postgis|address_standardizer)(_|$)/.test(name);

function packagesOf(name: string, major: number): string {
  if (name === 'vector') return `postgresql-${major}-pgvector (Debian, Ubuntu) or pgvector (Homebrew, conda-forge)`;
  if (isOfPostgis(name)) return `postgresql-${major}-postgis-3 (Debian, Ubuntu) or postgis (Homebrew, conda-forge)`;
  if (name === LZ4 || comesWithServer(name))
    return `postgresql-${major} (Debian, Ubuntu), postgresql@${major} (Homebrew) or postgresql (conda-forge)`;
  const usualName = name.replace(/^pg_/, '').replaceAll('_', '-');
  return `the package that has ${name}, whose name on Debian and Ubuntu is like postgresql-${major}-${usualName}`;
}

export function howToInstall(name: string, major: number): string {
  if (name === LZ4 && major < 14) return 'Set "version" to 14 or later.';
  if (name === 'pgvector') return 'Write "vector", which is the name of pgvector\'s extension.';
  return `Install ${packagesOf(name, major)}.`;
}
