import type { EngineName } from '../../engines/registry.ts';
import { namedIn, type ProjectReader } from './project.ts';

/** A crate, or a feature of sqlx, Diesel or SeaORM. */
const DRIVERS: Partial<Record<EngineName, RegExp>> = {
  postgresql: /\bpostgres\b/,
  mysql: /\bmysql(_async)?\b/,
  sqlserver: /\btiberius\b/,
  sqlite: /\b(ru)?sqlite\b/,
};

export const readRust: ProjectReader = (files) => {
  if (!files.has('Cargo.toml')) return undefined;
  const text = files.read(...files.find(/(^|\/)Cargo\.toml$/)).replace(/^\s*#.*/gm, '');
  const reportingProfile = /^\[profile\.([\w-]+)\.junit\]/m.exec(files.read('.config/nextest.toml'))?.[1];
  const todo = ['Make the tests connect to DATABASE_URL, if they do not yet.'];
  if (!reportingProfile)
    todo.push('"cargo test" writes no report. cargo-nextest does, given [profile.ci.junit] with path = "junit.xml".');
  return {
    found: ['Rust'],
    engines: namedIn(text, DRIVERS),
    testCommand: reportingProfile ? `cargo nextest run --profile ${reportingProfile}` : 'cargo test',
    installCommand: reportingProfile ? 'cargo install --locked cargo-nextest' : 'cargo fetch',
    profileKeys: (engine) => (engine === 'sqlite' && /\bdiesel\b/.test(text) ? { 'url-scheme': 'file' } : {}),
    todo,
  };
};
