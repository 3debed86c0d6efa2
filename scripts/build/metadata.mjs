import { readFileSync } from 'node:fs';
import { stringify } from 'yaml';

export const WORKFLOW = '.github/workflows/db-matrix.yml';

const LONGEST_LINE = 110;
const NOTICE = '# Generated from src/io/interface.ts by "npm run bundle".\n';
const ENTRIES = {
  'action.yml': { action: 'scan', main: 'dist/scan.js' },
  // For the workflow, since the runner takes no "$/" without a path.
  'scan/action.yml': { action: 'scan', main: '../dist/scan.js' },
  'setup/action.yml': { action: 'setup', main: '../dist/setup.js', post: '../dist/post.js' },
  'run/action.yml': { action: 'run', main: '../dist/run.js' },
  'report/action.yml': { action: 'report', main: '../dist/report.js' },
};

const yaml = (value) => stringify(value, { lineWidth: 0 });
const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(value)]));

function actionMetadata({ action, main, post }, { ACTIONS, INPUTS, inputsOf }) {
  const { name, description, inputs: own, outputs } = ACTIONS[action];
  const inputs = { ...own, ...Object.fromEntries(inputsOf(action).map((input) => [input, INPUTS[input]])) };
  return {
    name,
    description,
    author: 'The db-matrix contributors',
    branding: { icon: 'database', color: 'blue' },
    inputs: mapValues(inputs, (input) => ({
      description: input.description,
      required: input.required,
      default: input.fallback,
    })),
    outputs: Object.keys(outputs).length > 0 ? mapValues(outputs, (text) => ({ description: text })) : undefined,
    runs: { using: 'node24', main, post },
  };
}

function workflowInput({ description, kind, fallback }) {
  if (kind === 'boolean') return { description, type: 'boolean', default: fallback === 'true' };
  return { description, type: 'string', default: fallback };
}

/** A file of steps, without the comment that heads it. */
const readSteps = (file) => readFileSync(file, 'utf8').replace(/^(#.*\n)+/, '');

/** The arguments of `hashFiles`. A toolchain's stay together, on a line of their own if the last has no room. */
function dependencyFiles(toolchains) {
  const lines = [];
  for (const toolchain of toolchains) {
    const globs = toolchain.dependencyFiles.map((glob) => `'${glob}'`).join(', ');
    const hasRoom = lines.length > 0 && lines.at(-1).length + globs.length <= LONGEST_LINE;
    lines.push(hasRoom ? `${lines.pop()}, ${globs}` : globs);
  }
  return lines.join(',\n      ');
}

const axisOf = ({ name }) => `JOB[needs.scan.outputs.${name}-axis]`;

function stepsWithToolchains({ LANGUAGES, TOOLCHAINS }) {
  const installed = Object.keys(LANGUAGES).filter((name) => LANGUAGES[name].toolchain);
  const steps = installed.map((name) =>
    readSteps(`src/languages/${name}/steps.yml`).replaceAll('AXIS', axisOf(LANGUAGES[name].toolchain)),
  );
  const versioned = TOOLCHAINS.filter(({ hasCacheForEachVersion }) => hasCacheForEachVersion);
  const versions = versioned.map((toolchain) => `\${{ ${axisOf(toolchain)} }}-`);
  return readSteps('scripts/build/prepare-steps.yml')
    .replace('# TOOLCHAIN_STEPS\n', () => steps.join(''))
    .replaceAll('TOOLCHAIN_VERSIONS', versions.join(''))
    .replace('DEPENDENCY_FILES', dependencyFiles(TOOLCHAINS));
}

/** The steps that a job begins with. The unit job has the first value of each axis, and sets no variable of a test job's. */
function prepareSteps(isUnit, table) {
  const steps = stepsWithToolchains(table);
  if (!isUnit) return steps.replaceAll('JOB', 'matrix');
  return steps.replace(/^ *job: .*\n/m, '').replaceAll('JOB', "fromJson(needs.scan.outputs.matrix || '{}').include[0]");
}

/** The block of the workflow that a `# generated: NAME` line stands for. */
function workflowBlock(name, table) {
  const { INPUTS, inputsOf } = table;
  if (name.startsWith('prepare-')) return prepareSteps(name === 'prepare-unit', table);
  if (name === 'inputs') return yaml(mapValues(INPUTS, workflowInput));
  const beforeBuild = (input) => input !== 'wait' && !INPUTS[input].afterBuild;
  const inputs = name === 'setup-before-build' ? inputsOf('setup').filter(beforeBuild) : inputsOf(name);
  return yaml(Object.fromEntries(inputs.map((input) => [input, `\${{ inputs.${input} }}`])));
}

/** The workflow, with the run of lines in which its scan job passes on the toolchains' outputs made anew. */
function withToolchainOutputs(workflow, { TOOLCHAIN_OUTPUTS }) {
  const lineOf = (output) => `      ${output}: \${{ steps.scan.outputs.${output} }}\n`;
  const lines = Object.keys(TOOLCHAIN_OUTPUTS).map(lineOf);
  return workflow.replace(/(^ +\w+-(axis|version|version-file): \$\{\{ steps\.scan\..*\n)+/m, lines.join(''));
}

/** The action.yml files and the workflow, by their paths. */
export function metadataFiles(table) {
  const actions = Object.entries(ENTRIES).map(([file, entry]) => [file, NOTICE + yaml(actionMetadata(entry, table))]);
  const workflow = readFileSync(WORKFLOW, 'utf8').replace(
    /^( *)(# generated: (\S+)\n)[\s\S]*?^ *(# end\n)/gm,
    (_, indent, start, name, end) => (start + workflowBlock(name, table) + end).replace(/^(?=.)/gm, indent),
  );
  return new Map([...actions, [WORKFLOW, withToolchainOutputs(workflow, table)]]);
}
