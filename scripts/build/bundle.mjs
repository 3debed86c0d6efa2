import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';

/**
 * Parts of the toolkit that a bundle must not get, as [importer, import, what it gets in its place].
 * The first prints "::debug::" lines among the CLI's results. The second brings an HTTP stack that would double the
 * scan's start-up, for ID tokens, which we never ask for.
 */
const REPLACED = [
  [
    /@actions[\\/]glob[\\/]/,
    '@actions/core',
    'export const debug = () => {}; export const info = debug; export const warning = debug;',
  ],
  [/@actions[\\/]core[\\/]/, './oidc-utils.js', 'export const OidcClient = undefined;'],
];

const trim = {
  name: 'trim',
  setup(builder) {
    builder.onResolve({ filter: /^(@actions\/core|\.\/oidc-utils\.js)$/ }, ({ importer, path: name }) => {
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

/** The bundles by their paths, and the paths of all that went into them. */
export async function bundle() {
  const { outputFiles, metafile } = await build({
    entryPoints: readdirSync('src/entries').map((name) => `src/entries/${name}`),
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    mainFields: ['module', 'main'],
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
  });
  return {
    files: outputFiles.map((file) => [`dist/${path.basename(file.path)}`, file.contents]),
    inputs: Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs)),
  };
}
