// Writes the owner, repository and version wherever the project names itself.
//   node scripts/set-release.mjs OWNER/REPOSITORY VERSION
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

const [repository = '', version = ''] = process.argv.slice(2);
if (!/^[\w-]+\/[\w.-]+$/.test(repository) || !/^\d+\.\d+\.\d+$/.test(version)) {
  console.error('Usage: node scripts/set-release.mjs OWNER/REPOSITORY MAJOR.MINOR.PATCH');
  process.exit(2);
}
process.chdir(path.resolve(import.meta.dirname, '..'));

// Users follow the major tag.
const tag = `v${version.split('.')[0]}`;
const old = JSON.parse(readFileSync('package.json', 'utf8')).repository.replace('github:', '');
const reference = new RegExp(
  `(?<![\\w.-])${old.replaceAll('.', '\\.')}(?![\\w-])(?:((?:/[\\w./-]+)?[@#])v\\d+(?:\\.\\d+)*)?`,
  'g',
);
const files = execFileSync('git', ['ls-files', '-z', '--', '*.md', '*.yml', 'package.json', 'package-lock.json'], {
  encoding: 'utf8',
});

for (const file of files.split('\0').filter(Boolean)) {
  const text = readFileSync(file, 'utf8').replace(reference, (_, middle) => repository + (middle ? middle + tag : ''));
  const versioned = file.endsWith('.json')
    ? text.replace(/("name": "db-matrix",\s*"version": ")[^"]+/g, `$1${version}`)
    : text;
  writeFileSync(file, versioned);
}
console.log('Now run "npm run bundle", since dist/ holds these too, and commit the result.');
