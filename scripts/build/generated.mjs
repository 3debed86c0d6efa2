import { existsSync, readFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { build } from 'esbuild';
import { parse } from 'yaml';
import { metadataFiles, WORKFLOW } from './metadata.mjs';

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

const code = (text) => (text === undefined || text === '' ? '' : `\`${text}\``);

function table(titles, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.trim().replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
  return [titles, titles.map(() => '---'), ...rows].map(line).join('');
}

function interfaceTables(text, except) {
  const document = parse(text);
  const { inputs = {}, outputs = {}, secrets = {} } = document.on?.workflow_call ?? document;
  const own = Object.entries(inputs).filter(([name]) => !except.includes(name));
  const described = (title, entries) =>
    Object.keys(entries).length > 0 &&
    table(
      [title, 'Meaning'],
      Object.entries(entries).map(([name, { description }]) => [code(name), description]),
    );
  return [
    table(
      ['Input', 'Default', 'Meaning'],
      own.map(([name, input]) => [code(name), input.required ? 'required' : code(input.default), input.description]),
    ),
    described('Secret', secrets),
    described('Output', outputs),
  ]
    .filter(Boolean)
    .join('\n');
}

/** A page with the text between each `<!-- generated: NAME -->` and `<!-- end -->` made anew. */
function page(file, sections) {
  const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return [
    file,
    text.replace(
      /(<!-- generated: (\S+) -->\n)[\s\S]*?(<!-- end -->)/g,
      (_, start, name, end) => start + sections(name) + end,
    ),
  ];
}

/** The actions' metadata, the workflow, the JSON Schema, and the manual's tables. */
export async function generatedFiles() {
  const source = await importSource('profiles/yaml/schema', 'engines/registry', 'engines/drivers', 'io/interface');
  const schema = { title: 'db-matrix profile', ...toJsonSchema(source.profileSchema, { typeMode: 'input' }) };
  const engines = source.ENGINE_NAMES.map((name) => {
    const { images, version, seconds } = source.ENGINES[name].container ?? {};
    return [
      code(name),
      code(images?.of(version)),
      seconds ? `${seconds} s` : '',
      (source.defaultDriver(name, '')?.coordinates ?? []).map(code).join(', '),
    ];
  });
  const metadata = metadataFiles(source);
  const inOtherTables = (file) => (file === WORKFLOW ? source.inputsOf('scan', 'setup') : []);
  return [
    ...metadata,
    ['schema/profile.schema.json', `${JSON.stringify(schema, undefined, 2)}\n`],
    page('docs/reference/workflow.md', (file) => interfaceTables(metadata.get(file), inOtherTables(file))),
    page('docs/reference/actions.md', (file) => interfaceTables(metadata.get(file), inOtherTables(file))),
    page('docs/reference/engines.md', () =>
      table(['Engine', 'Default image', 'Default `timeout`', 'Default driver'], engines),
    ),
  ];
}
