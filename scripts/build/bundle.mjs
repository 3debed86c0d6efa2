import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

const SCAN = 'src/entries/scan.ts';

/** Imports of libraries that get something else than they ask for. */
const PATCHES = [
  {
    // It would print "::debug::" lines among the CLI's results.
    importer: /@actions[\\/]glob[\\/]/,
    imported: '@actions/core',
    contents: 'export const debug = () => {}; export const info = debug; export const warning = debug;',
  },
  {
    // ID tokens, which we never ask for, load an HTTP stack. With it the scan takes over 4× an empty Node's time.
    importer: /@actions[\\/]core[\\/]/,
    imported: './oidc-utils.js',
    contents: 'export const OidcClient = undefined;',
  },
  {
    // Details of the platform, which we never ask for, load Node's processes and sockets. The scan is then over 3×.
    importer: /@actions[\\/]core[\\/]/,
    imported: './platform.js',
    contents: 'export {};',
  },
  {
    // Hashes of files, which we never ask for, load parts of Node that are half of this library's cost.
    importer: /@actions[\\/]glob[\\/]/,
    imported: './internal-hash-files.js',
    contents: 'export const hashFiles = undefined;',
  },
];

const patchLibraries = {
  name: 'patch-libraries',
  setup(builder) {
    builder.onResolve(
      { filter: /^(@actions\/core|\.\/(oidc-utils|platform|internal-hash-files)\.js)$/ },
      ({ importer, path: name }) => {
        const patch = PATCHES.find((each) => each.importer.test(importer) && each.imported === name);
        return patch && { path: name, namespace: 'patch', pluginData: patch.contents };
      },
    );
    builder.onLoad({ filter: /./, namespace: 'patch' }, ({ pluginData }) => ({ contents: pluginData }));
  },
};

/** Whoever imports a package.json wants its version. The rest, such as its scripts, would make dist/ change with it. */
const trimManifests = {
  name: 'trim-manifests',
  setup(builder) {
    builder.onLoad({ filter: /[\\/]package\.json$/ }, ({ path: file }) => {
      const { name, version, repository } = JSON.parse(readFileSync(file, 'utf8'));
      return { contents: JSON.stringify({ name, version, repository }), loader: 'json' };
    });
  },
};

/** Each file of src/libraries/ is a file of dist/, which the entries share and load only when they need it. */
const shareLibraries = {
  name: 'share-libraries',
  setup(builder) {
    builder.onResolve({ filter: /\/libraries\/[\w-]+\.ts$/ }, ({ path: file, kind }) => {
      if (kind === 'entry-point') return undefined;
      return { path: `./${path.basename(file, '.ts')}.js`, external: true };
    });
  },
};

const OPTIONS = {
  outdir: 'dist',
  entryNames: '[name]',
  bundle: true,
  // Most of a short command's time is loading. As CommonJS, Node's own modules too are loaded only on use.
  format: 'cjs',
  supported: { 'dynamic-import': false },
  define: { 'import.meta.url': 'urlOfBundle' },
  banner: { js: `"use strict"; const urlOfBundle = require('node:url').pathToFileURL(__filename).href;` },
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // The same library as ES modules, of which only the used parts are kept.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  // A third less to read at each start. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: 'none',
  external: ['pg-native'],
  plugins: [patchLibraries, trimManifests, shareLibraries],
  metafile: true,
  write: false,
};

/** esbuild leaves other characters in regular expressions, and for one of them V8 keeps the file in twice the memory. */
function asAscii(code) {
  return code.replace(/[\x80-\uffff]/g, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const filesIn = (directory) => readdirSync(directory).map((name) => `${directory}/${name}`);

/** The bundles by their paths, and the paths of all that went into them. */
export async function bundle() {
  const others = [...filesIn('src/entries'), ...filesIn('src/libraries')].filter((file) => file !== SCAN);
  const results = await Promise.all([
    // Every workflow waits for the scan, which loads 6% faster this way.
    build({ ...OPTIONS, entryPoints: [SCAN], minify: true }),
    build({ ...OPTIONS, entryPoints: others }),
  ]);
  const outputFiles = results.flatMap((result) => result.outputFiles);
  const outputs = results.flatMap(({ metafile }) => Object.values(metafile.outputs));
  return {
    files: outputFiles.map((file) => [`dist/${path.basename(file.path)}`, Buffer.from(asAscii(file.text))]),
    inputs: outputs.flatMap((output) => Object.keys(output.inputs)),
  };
}
