// GitHub's own parser and evaluator of workflows, from which act differs.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { repository } from './files.ts';

/** The parser imports JSON in a way that only a bundler takes. */
async function importBundled(...packages) {
  const contents = packages.map((name) => `export * from '${name}';`).join('\n');
  const options = { bundle: true, format: 'esm', minify: true, keepNames: true, write: false };
  const { outputFiles } = await build({ stdin: { contents, resolveDir: repository }, ...options });
  return import(`data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString('base64')}`);
}

const github = await importBundled('@actions/workflow-parser', '@actions/expressions');
const { convertWorkflowTemplate, NoOperationTraceWriter, parseWorkflow } = github;
const { data, Evaluator, isBasicExpression, isMapping, isSequence, Lexer, Parser } = github;

/** The parser has checked which of them each place may use. */
const CONTEXTS = ['github', 'inputs', 'jobs', 'matrix', 'needs', 'runner', 'secrets', 'steps'];

export const readWorkflow = (name) => readFileSync(path.join(repository, '.github/workflows', name), 'utf8');

/** Our own workflows, however a caller names them. */
const ownWorkflows = {
  async getFileContent(reference) {
    const name = path.basename(reference.path);
    return { name, content: readWorkflow(name) };
  },
};

/** Parses a workflow, and checks its calls of ours against their inputs and secrets. */
export async function parseAsGitHub(content) {
  const { context, value } = parseWorkflow({ name: 'workflow.yml', content }, new NoOperationTraceWriter());
  const options = { fetchReusableWorkflowDepth: 2 };
  const template = value && (await convertWorkflowTemplate(context, value, ownWorkflows, options));
  return { root: value, template, errors: context.errors.getErrors().map(({ message }) => message) };
}

const toData = (value) => JSON.parse(JSON.stringify(value), data.reviver);

/** `functions` are those that only a runner has, such as `success` and `hashFiles`. */
function evaluateExpression({ expression }, contexts, functions) {
  const definitions = Object.entries(functions).map(([name, call]) => ({
    name,
    minArgs: 0,
    maxArgs: 255,
    call: () => toData(call()),
  }));
  const tree = new Parser(new Lexer(expression).lex().tokens, CONTEXTS, definitions).parse();
  const values = toData(Object.fromEntries(CONTEXTS.map((name) => [name, contexts[name] ?? {}])));
  const byName = new Map(definitions.map((each) => [each.name.toLowerCase(), each]));
  return JSON.parse(JSON.stringify(new Evaluator(tree, values, byName).evaluate(), data.replacer));
}

/** A part of a workflow as plain data, with each expression replaced by its value. */
function evaluate(token, contexts, functions = {}) {
  if (token === undefined) return undefined;
  if (isBasicExpression(token)) return evaluateExpression(token, contexts, functions);
  if (isSequence(token)) return [...token].map((each) => evaluate(each, contexts, functions));
  if (!isMapping(token)) return token.value;
  return Object.fromEntries([...token].map(({ key, value }) => [key.value, evaluate(value, contexts, functions)]));
}

const at = (token, ...keys) => keys.reduce((mapping, key) => mapping?.find(key), token);

/** As an action reads its inputs. */
const asText = (values = {}) =>
  Object.fromEntries(Object.entries(values).map(([name, value]) => [name, String(value ?? '').trim()]));

/** Whether a job of any workflow starts in a run that is not cancelled, after the jobs in `contexts.needs`. */
export async function jobStarts(workflow, id, contexts) {
  const { template } = await parseAsGitHub(workflow);
  const success = () => Object.values(contexts.needs).every(({ result }) => result === 'success');
  const job = template.jobs.find((each) => each.id.value === id);
  return !!evaluate(job.if, contexts, { success, cancelled: () => false });
}

/** The reusable workflow, as called with these inputs. */
export async function reusableWorkflow(given = {}) {
  const { root, template } = await parseAsGitHub(readWorkflow('db-matrix.yml'));
  const declared = Object.entries(evaluate(at(root, 'on', 'workflow_call', 'inputs'), {}));
  const inputs = { ...Object.fromEntries(declared.map(([name, input]) => [name, input.default ?? ''])), ...given };
  const modelOf = (id) => template.jobs.find((job) => job.id.value === id);

  /** Whether a job starts, once those that it needs have ended. */
  function starts(id, needs) {
    const success = () => Object.values(needs).every(({ result }) => result === 'success');
    return !!evaluate(modelOf(id).if, { inputs, needs }, { success, always: () => true });
  }

  /**
   * The steps of a job that run, by their ids or else their names, each with the inputs that it gets. Nothing is run:
   * those in `failing` fail, and `outputs` are what each gives.
   */
  function steps(id, contexts, { failing = [], outputs = {}, hashFiles = () => '' } = {}) {
    const all = { inputs, github: { job: id, run_attempt: '1' }, runner: {}, steps: {}, ...contexts };
    let hasFailed = false;
    const functions = { success: () => !hasFailed, always: () => true, cancelled: () => false, hashFiles };
    const ran = {};
    for (const [index, step] of [...at(root, 'jobs', id, 'steps')].entries()) {
      const field = (key) => evaluate(at(step, key), all, functions);
      const name = field('id') ?? field('name') ?? field('uses');
      if (!evaluate(modelOf(id).steps[index].if, all, functions)) {
        all.steps[name] = { outcome: 'skipped', outputs: {} };
        continue;
      }
      ran[name] = asText(field('with') ?? field('env'));
      all.steps[name] = { outcome: failing.includes(name) ? 'failure' : 'success', outputs: outputs[name] ?? {} };
      hasFailed ||= failing.includes(name) && !field('continue-on-error');
    }
    return ran;
  }

  const valueAt = (keys, contexts) => evaluate(at(root, ...keys), { inputs, ...contexts });
  return { starts, steps, valueAt };
}
