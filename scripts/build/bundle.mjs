import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/** Parts of the toolkit that a bundle must not get, as [importer, import, what it gets in its place]. */
const REPLACED = [
  // It would print "::debug::" lines among the CLI's results.
  [
    /@actions[\\/]glob[\\/]/,
    '@actions/core',
    'export const debug = () => {}; export const info = debug; export const warning = debug;',
  ],
  // ID tokens and platform details, which we never ask for, would load an HTTP stack and more in every step.
  [/@actions[\\/]core[\\/]/, './oidc-utils.js', 'export const OidcClient = undefined;'],
  [/@actions[\\/]core[\\/]/, './platform.js', 'export {};'],
];

const trim = {
  name: 'trim',
  setup(builder) {
    builder.onResolve({ filter: /^(@actions\/core|\.\/(oidc-utils|platform)\.js)$/ }, ({ importer, path: name }) => {
      const rule = REPLACED.find(([from, imported]) => from.test(importer) && imported === name);
      return rule && { path: name, namespace: 'trim', pluginData: rule[2] };
    });
    builder.onLoad({ filter: /./, namespace: 'trim' }, ({ pluginData }) => ({ contents: pluginData }));
    // A library that imports a package.json for its version would bring all of it.
    builder.onLoad({ filter: /[\\/]package\.json$/ }, ({ path: file }) => {
      const { name, version, repository } = JSON.parse(readFileSync(file, 'utf8'));
      return { contents: JSON.stringify({ name, version, repository }), loader: 'json' };
    });
  },
};

const OPTIONS = {
  outdir: 'dist',
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  // The same library as ES modules, of which only the used parts are kept.
  alias: { yaml: './node_modules/yaml/browser/index.js' },
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  legalComments: 'none',
  external: ['pg-native'],
  banner: {
    js: "import{createRequire as createRequireOfBundle}from'node:module';const require=createRequireOfBundle(import.meta.url);",
  },
  plugins: [trim],
  metafile: true,
  write: false,
};

/** The bundles by their paths, and the paths of all that went into them. */
export async function bundle() {
  // Most of the scan's time is loading. So it is one CommonJS file, which also leaves Node's own modules lazy.
  const scan = 'src/entries/scan.ts';
  const others = readdirSync('src/entries')
    .map((name) => `src/entries/${name}`)
    .filter((file) => file !== scan);
  // Some libraries tell their errors apart by class name, so only the scan gets short names.
  const results = await Promise.all([
    build({
      ...OPTIONS,
      entryPoints: [scan],
      format: 'cjs',
      outExtension: { '.js': '.cjs' },
      banner: {},
      minifyIdentifiers: true,
    }),
    build({ ...OPTIONS, entryPoints: others, splitting: true }),
  ]);
  return {
    files: results.flatMap(({ outputFiles }) =>
      outputFiles.map((file) => [`dist/${path.basename(file.path)}`, file.contents]),
    ),
    inputs: results.flatMap(({ metafile }) =>
      Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
    ),
  };
}
