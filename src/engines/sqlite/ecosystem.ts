import type { Ecosystem } from '../ecosystem.ts';

export const ecosystem: Ecosystem = {
  words: /^(aio)?sqlite$/,
  hasFileUrls: true,
  isPlainFile: true,
  drivers: {
    jvm: /sqlite-jdbc/,
    node: /^(sqlite3?|better-sqlite3|@libsql\/client)$/m,
    python: /aiosqlite|backends\.sqlite3|sqlite:\/\//i,
    go: /go-sqlite3?|modernc\.org\/sqlite|driver\/sqlite/,
    dotnet: /(Data|EntityFrameworkCore)\.Sqlite/i,
    ruby: /["']sqlite3["']|adapter: *sqlite3/,
    rust: /\b(ru)?sqlite\b/,
  },
  driverModules: { node: ['sqlite3', 'better-sqlite3'] },
  urlSchemes: {
    ruby: [{ scheme: 'sqlite3', with: /["'](rails|activerecord)["']/ }],
    rust: [{ scheme: 'file', with: /\bdiesel\b/ }],
  },
  prismaScheme: 'file',
  sqlAlchemy: {
    name: 'sqlite',
    drivers: [{ name: 'aiosqlite', package: 'aiosqlite', sign: /aiosqlite/i, modes: ['async'] }],
  },
};
