import { enginesWithDrivers, schemePart } from '../../scaffold/drivers.ts';
import type { InitLanguage } from '../../scaffold/language.ts';
import type { ProjectReader } from '../../scaffold/project.ts';
import { migrationTool } from './migrations.ts';

const readRust: ProjectReader = (files) => {
  if (!files.has('Cargo.toml')) return undefined;
  const text = files.read(...files.find(/(^|\/)Cargo\.toml$/)).replace(/^\s*#.*/gm, '');
  const reportingProfile = /^\[profile\.([\w-]+)\.junit\]/m.exec(files.read('.config/nextest.toml'))?.[1];
  const program = reportingProfile ? `cargo nextest run --profile ${reportingProfile}` : 'cargo test';
  const todo = reportingProfile
    ? []
    : ['"cargo test" writes no report. cargo-nextest does, given [profile.ci.junit] with path = "junit.xml".'];
  return {
    found: ['Rust'],
    // A crate, or a feature of sqlx, Diesel or SeaORM.
    engines: enginesWithDrivers('rust', text),
    usualTests: { command: program, todo },
    runner: {
      wordsOf(words) {
        const isTests = words[0] === 'cargo' && words[1] === 'test' && !words.includes('--doc');
        return isTests ? ['cargo', ...words.slice(2)] : undefined;
      },
      commandFor: ([, ...args]) => ({ command: [program, ...args].join(' '), todo }),
    },
    installCommand: () => (reportingProfile ? 'cargo install --locked cargo-nextest' : 'cargo fetch'),
    profilePart: (engine) => schemePart('rust', engine, text),
    connectAdvice: 'Make the tests connect to DATABASE_URL, if they do not yet.',
  };
};

export const init: InitLanguage = {
  read: readRust,
  modules: /\.rs$/,
  variableReader: /env::var/,
  tools: ['cargo'],
  migrationTool,
};
