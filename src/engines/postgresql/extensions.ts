import type { Connection } from '../../sql/connection.ts';
import { identifier, literal } from '../../sql/quoting.ts';
import type { Extensions } from '../extensions.ts';
import { imageFor } from './extension-images.ts';
import { howToInstall, LZ4 } from './extension-names.ts';
import { nativeExtensions } from './native-extensions.ts';

const HAS_LZ4 = "SELECT 1 FROM pg_settings WHERE name = 'default_toast_compression' AND 'lz4' = ANY (enumvals)";

async function stateOf(connection: Connection, name: string): ReturnType<Extensions['stateOf']> {
  if (name === LZ4) return (await connection.query(HAS_LZ4)).length > 0 ? 'present' : 'unavailable';
  const [[isCreated] = []] = await connection.query(
    `SELECT installed_version IS NOT NULL FROM pg_available_extensions WHERE name = ${literal(name)}`,
  );
  if (isCreated === undefined) return 'unavailable';
  return isCreated === 'true' ? 'present' : 'available';
}

function remedyForRefusal(error: string, name: string): string | undefined {
  if (error.includes('preload')) return `Add to the profile: server-settings: { shared_preload_libraries: ${name} }`;
  return /permission denied|superuser/.test(error) ? "Have the server's administrator create it." : undefined;
}

const CREATES_EXTENSION = /^CREATE\s+EXTENSION\s+(?:IF\s+NOT\s+EXISTS\s+)?"?(?<name>[\w-]+)"?(?<options>.*)$/is;
const ASKS_FOR_ANOTHER = /\bVERSION\b|\bSCHEMA\s+(?!"?public\b)/i;

/** A script may create an extension that is there already. If it names a schema or a version, ours makes way. */
function adaptStatement(sql: string, created: string[]): string[] {
  const { name = '', options = '' } = CREATES_EXTENSION.exec(sql)?.groups ?? {};
  const ours = created.find((each) => each === name.toLowerCase());
  if (!ours) return [sql];
  const create = `CREATE EXTENSION IF NOT EXISTS ${identifier(ours)}${options}`;
  if (!ASKS_FOR_ANOTHER.test(options)) return [create];
  const drop = `DROP EXTENSION IF EXISTS ${identifier(ours)}`;
  return [`DO $$ BEGIN ${drop}; EXCEPTION WHEN dependent_objects_still_exist THEN NULL; END $$`, create];
}

/** Each error, and the extension that it shows to be lacking. Unset: its group has the name. */
const SIGNS: [error: RegExp, extension?: string][] = [
  [/extension "([\w-]+)" is not available/],
  [/could not open extension control file "[^"]*?([\w-]+)\.control"/],
  [/type "(?:public\.)?(?:vector|halfvec|sparsevec)" does not exist/, 'vector'],
  [/type "(?:public\.)?(?:geometry|geography)" does not exist/, 'postgis'],
  [/compression method lz4 not supported|invalid value for parameter "\w+_compression": "lz4"/, LZ4],
];

function wantedBy(error: string): string | undefined {
  for (const [sign, extension] of SIGNS) {
    const found = sign.exec(error);
    if (found) return extension ?? found[1];
  }
  return undefined;
}

export const extensions: Extensions = {
  imageFor,
  stateOf,
  async create(connection, name) {
    await connection.query(`CREATE EXTENSION IF NOT EXISTS ${identifier(name)} CASCADE`);
  },
  remedyForRefusal,
  adaptStatement,
  wantedBy,
  howToInstall,
  native: nativeExtensions,
};
