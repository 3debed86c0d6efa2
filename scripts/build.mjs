// Builds dist/ and the files that are generated from the source. With --check, changes nothing and fails if one is stale.
// Its npm script must not be named "build": npm then prepares a git install, which breaks a global one.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { bundle } from './build/bundle.mjs';
import { generatedFiles } from './build/generated.mjs';
import { jvmHelper } from './build/jar.mjs';
import { notices } from './build/notices.mjs';

process.chdir(path.resolve(import.meta.dirname, '..'));

const { files, inputs } = await bundle();
const wanted = new Map([
  ...files,
  ['dist/package.json', '{ "type": "commonjs" }\n'],
  ['dist/init.gradle', readFileSync('jvm/src/main/gradle/init.gradle')],
  ['dist/db-matrix.jar', jvmHelper('dist/db-matrix.jar')],
  ['dist/NOTICES.txt', notices(inputs)],
  ...(await generatedFiles()),
]);
const surplus = (existsSync('dist') ? readdirSync('dist') : [])
  .map((name) => `dist/${name}`)
  .filter((file) => !wanted.has(file));
const stale = [...wanted].filter(
  ([file, content]) => !existsSync(file) || !readFileSync(file).equals(Buffer.from(content)),
);

if (process.argv.includes('--check')) {
  const names = [...surplus, ...stale.map(([file]) => file)];
  if (names.length > 0) {
    console.error(`Not current: ${names.join(', ')}\nRun "npm run bundle" and commit the result.`);
    process.exit(1);
  }
  console.log('dist/ and the generated files are current');
} else {
  for (const file of surplus) rmSync(file, { recursive: true });
  for (const [file, content] of stale) {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, content, { mode: file === 'dist/cli.js' ? 0o755 : 0o644 });
  }
}
