// The manual's generated tables. Each stands between `<!-- generated: NAME -->` and `<!-- end -->` in its page.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { WORKFLOW } from './metadata.mjs';

const code = (text) => (text === undefined || text === '' ? '' : `\`${text}\``);
const anchorOf = (heading) => heading.toLowerCase().replaceAll(',', '').replaceAll(' ', '-');

function table(titles, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => cell.trim().replaceAll('|', '\\|').replaceAll('\n', ' ')).join(' | ')} |\n`;
  return [titles, titles.map(() => '---'), ...rows].map(line).join('');
}

function inputTable(inputs) {
  const row = ([name, input]) => [code(name), input.required ? 'required' : code(input.default), input.description];
  return table(['Input', 'Default', 'Meaning'], inputs.map(row));
}

function meaningTable(title, entries) {
  const row = ([name, { description }]) => [code(name), description];
  return table([title, 'Meaning'], Object.entries(entries).map(row));
}

function groupOf(name, { INPUTS, WORKFLOW_INPUT_GROUPS }) {
  const group = INPUTS[name]?.group ?? WORKFLOW_INPUT_GROUPS[name];
  if (!group) throw new Error(`Add the workflow's input "${name}" to WORKFLOW_INPUT_GROUPS in src/io/interface.ts.`);
  return group;
}

/** The blocks of the workflow's page, by name. */
function workflowBlocks(text, source) {
  const { inputs, secrets, outputs } = parse(text).on.workflow_call;
  const section = (level, group) => {
    const members = Object.entries(inputs).filter(([name]) => groupOf(name, source) === group);
    return `${level} ${source.INPUT_GROUPS[group]}\n\n${inputTable(members)}`;
  };
  const otherGroups = Object.keys(source.INPUT_GROUPS).filter((group) => group !== 'main');
  return {
    'main-inputs': section('##', 'main'),
    'other-inputs': otherGroups.map((group) => section('###', group)).join('\n'),
    'secrets-and-outputs': [meaningTable('Secret', secrets), meaningTable('Output', outputs)].join('\n'),
  };
}

/** Names inputs that the workflow's page describes, with a link to each group there. */
function sharedInputTable(names, source) {
  const rows = [];
  for (const [group, heading] of Object.entries(source.INPUT_GROUPS)) {
    const members = names.filter((name) => groupOf(name, source) === group);
    if (members.length > 0) rows.push([`[${heading}](workflow.md#${anchorOf(heading)})`, members.map(code).join(', ')]);
  }
  return table(['As in the workflow', 'Inputs'], rows);
}

function actionBlock(text, source) {
  const { inputs, outputs } = parse(text);
  const isShared = (name) => name in source.INPUTS;
  const shared = Object.keys(inputs).filter(isShared);
  const tables = [inputTable(Object.entries(inputs).filter(([name]) => !isShared(name)))];
  if (shared.length > 0) tables.push(sharedInputTable(shared, source));
  if (outputs) tables.push(meaningTable('Output', outputs));
  return tables.join('\n');
}

function engineTable(source) {
  const rows = source.ENGINE_NAMES.map((name) => {
    const { images, version, seconds } = source.ENGINES[name].container ?? {};
    return [
      code(name),
      code(images?.of(version)),
      seconds ? `${seconds} s` : '',
      (source.defaultDriver(name, '')?.coordinates ?? []).map(code).join(', '),
    ];
  });
  return table(['Engine', 'Default image', 'Default `timeout`', 'Default driver'], rows);
}

function page(file, blockNamed) {
  const text = readFileSync(file, 'utf8').replace(
    /(<!-- generated: (\S+) -->\n)[\s\S]*?(<!-- end -->)/g,
    (_, start, name, end) => start + blockNamed(name) + end,
  );
  return [file, text];
}

/** Each page that has generated blocks, as its path and its current text. */
export function manualPages(source, metadata) {
  const workflow = workflowBlocks(metadata.get(WORKFLOW), source);
  return [
    page('docs/reference/workflow.md', (name) => workflow[name]),
    page('docs/reference/actions.md', (file) => actionBlock(metadata.get(file), source)),
    page('docs/reference/engines.md', () => engineTable(source)),
  ];
}
