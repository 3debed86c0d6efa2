import path from 'node:path';

/** A logger that keeps what it is told. */
export function memoryLog() {
  const log = { lines: [], warnings: [], masked: [] };
  return Object.assign(log, {
    debug() {},
    info: (message) => log.lines.push(message),
    warn: (message, details = {}) => log.warnings.push({ message, ...details }),
    problem: (problem) => log.warnings.push(problem),
    progress: () => ({ update() {}, done() {} }),
    mask: (secret) => log.masked.push(secret),
  });
}

/** A journal that keeps its entries, oldest first. */
export function memoryJournal() {
  const entries = [];
  return { entries, record: async (entry) => void entries.push(JSON.parse(JSON.stringify(entry))) };
}

/** The default settings for a repository at `root`. */
export function settingsFor(root, overrides = {}) {
  return {
    root,
    cwd: root,
    projectDir: root,
    profilesDirs: [],
    env: process.env,
    home: path.join(root, '.home'),
    properties: {},
    only: [],
    ignore: [],
    containers: 'auto',
    acceptLicense: [],
    wait: true,
    tune: true,
    modifyExternal: false,
    allocate: [],
    allocatorRequestee: 'hibernate',
    allocatorUrlPostfix: {},
    repositories: [],
    cache: true,
    augment: [],
    filterCopy: [],
    integrate: true,
    exportEnv: true,
    ...overrides,
  };
}

/** A profile that says nothing but `fields`. */
export function profileOf(fields = {}) {
  const { name = 'db', directory = path.resolve('/project/databases', name) } = fields;
  return {
    name,
    baseName: name,
    origin: { file: path.join(directory, 'profile.yml') },
    directory,
    ownPaths: [directory],
    shadows: [],
    problems: [],
    unset: [],
    secrets: [],
    properties: {},
    jars: [],
    repositories: [],
    env: {},
    init: [],
    hooks: {},
    allowFailure: false,
    ...fields,
    container: { env: {}, args: [], options: [], ...fields.container },
  };
}
