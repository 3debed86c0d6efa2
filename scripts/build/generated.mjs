import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import { manualPages } from './manual.mjs';
import { metadataFiles } from './metadata.mjs';

/** Imports source modules, which Node 20 cannot load as TypeScript. */
async function importSource(...modules) {
  const contents = modules.map((module) => `export * from './src/${module}.ts';`).join('\n');
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    format: 'esm',
    platform: 'node',
    write: false,
  });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

/** The actions' metadata, the workflow, the JSON Schema, and the manual's tables. */
export async function generatedFiles() {
  const source = await importSource(
    'profiles/yaml/schema',
    'engines/registry',
    'engines/drivers',
    'io/interface',
    'languages/registry',
    'languages/toolchains',
  );
  const schema = { title: 'db-matrix profile', ...toJsonSchema(source.profileSchema, { typeMode: 'input' }) };
  const metadata = metadataFiles(source);
  return [
    ...metadata,
    ['schema/profile.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`],
    ...manualPages(source, metadata),
  ];
}
