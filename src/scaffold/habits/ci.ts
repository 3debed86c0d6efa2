// Reads the jobs of GitHub Actions, GitLab, CircleCI and Travis, which have one shape under different keys.

import { engineIn } from '../../engines/words.ts';
import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import { assignedBy, splitWords } from '../../shared/words.ts';
import type { ProjectFiles } from '../files.ts';
import { UNKNOWN, withExpressionsFilled } from './expressions.ts';
import { asDatabase, type Container, containersIn, databasesIn, type Service } from './services.ts';

type Variables = Record<string, string>;

export interface Step {
  script: string;
  env: Variables;
  directory: string;
  /** Its `if`, or nothing. */
  condition: string;
}

/** One job, with one value for each key of its matrix. */
export interface Job {
  file: string;
  name: string;
  steps: Step[];
  services: Service[];
  /** All of its services, if it is GitHub's. */
  containers: Container[];
  /** The actions that it uses. */
  actions: string[];
  /** What it gives to its actions, such as the version of a toolchain. The first value for a name counts. */
  inputs: Variables;
}

const CI_FILES = /^(\.github\/workflows\/(?!db-matrix\.)[^/]+|\.gitlab-ci|\.circleci\/config|\.travis)\.ya?ml$/;
const MOST_COMBINATIONS = 32;

/** From a map, or from a list of `NAME=value`. */
function variablesIn(value: unknown): Variables {
  const entries = Object.entries(asMap(value)).flatMap(([name, text]) => asTexts(text).map((each) => [name, each]));
  const assignments = asTexts(value).flatMap((line) => splitWords(line));
  return { ...Object.fromEntries(entries), ...assignedBy(assignments.filter((word) => /^\w+=/.test(word))) };
}

function envOf(node: Record<string, unknown>): Variables {
  const env = asMap(node.env).global ?? (Array.isArray(node.env) ? undefined : node.env);
  return { ...variablesIn(env), ...variablesIn(node.variables), ...variablesIn(node.environment) };
}

/** `{ db: { url: x } }` as `{ 'db.url': x }`. */
function flattened(value: unknown, prefix: string): Variables {
  if (typeof value === 'string') return { [prefix]: value };
  const parts = Object.entries(asMap(value)).map(([key, inner]) => flattened(inner, `${prefix}.${key}`));
  return Object.assign({}, ...parts);
}

/** The matrix's first combination, then one for each other value that is about an engine, or that `services` use. */
function combinationsOf(matrix: unknown, services: unknown): Variables[] {
  const { include, exclude: _, ...axes } = asMap(matrix);
  const values = Object.entries(axes).map(([key, list]) =>
    asList(list).map((each) => flattened(each, `matrix.${key}`)),
  );
  const first: Variables = Object.assign({}, ...values.map(([value]) => value));
  const others = [...values.flat(), ...asList(include).map((entry) => flattened(entry, 'matrix'))];
  const usedKeys: string[] = JSON.stringify(services ?? '').match(/matrix\.[\w.-]+/g) ?? [];
  const matters = (entry: Variables) =>
    engineIn(Object.values(entry).join(' ')) ?? usedKeys.find((key) => key in entry);
  const combinations = others.some(matters) ? others.filter(matters) : others.slice(0, 1);
  return combinations.length > 0
    ? combinations.slice(0, MOST_COMBINATIONS).map((entry) => ({ ...first, ...entry }))
    : [{}];
}

function filled(text: string, matrix: Variables): string {
  return text.replace(/\$\{\{\s*(.*?)\s*\}\}/g, (_, expression: string) => {
    const variable = /^env\.(\w+)$/.exec(expression)?.[1];
    return variable ? `\${${variable}}` : (matrix[expression] ?? UNKNOWN);
  });
}

function stepsOf(job: Record<string, unknown>, jobEnv: Variables, matrix: Variables): Step[] {
  const scripts = ['install', 'before_script', 'script'].flatMap((key) => asList(job[key]).flat());
  const usualDirectory = asMap(asMap(job.defaults).run)['working-directory'];
  return [...scripts.map((run) => ({ run })), ...asList(job.steps)].flatMap((entry) => {
    const step = asMap(entry);
    const [script] = asTexts(asMap(step.run).command ?? step.run);
    const env = Object.entries({ ...jobEnv, ...envOf(step), ...envOf(asMap(step.run)) });
    if (!script) return [];
    return {
      script: filled(script, matrix),
      env: Object.fromEntries(env.map(([name, value]) => [name, filled(value, matrix)])),
      directory: filled(asTexts(step['working-directory'] ?? usualDirectory)[0] ?? '.', matrix),
      condition: asTexts(step.if)[0] ?? '',
    };
  });
}

function inputsOf(job: Record<string, unknown>, matrix: Variables): Variables {
  const given = asList(job.steps).flatMap((step) => Object.entries(asMap(asMap(step).with)));
  const texts = given.flatMap(([name, value]) => asTexts(value).map((text) => [name, filled(text, matrix)]));
  return Object.fromEntries(texts.toReversed());
}

function servicesOf(
  written: unknown,
  file: string,
  env: Variables,
  matrix: Variables,
): Pick<Job, 'services' | 'containers'> {
  if (!file.startsWith('.github')) {
    const sharesEnv = file.startsWith('.gitlab');
    return { services: databasesIn(written, file, sharesEnv ? env : {}), containers: [] };
  }
  const ofEnv = Object.entries(env).map(([name, value]) => [`env.${name}`, withExpressionsFilled(value, matrix)]);
  const containers = containersIn(written, file, { ...matrix, ...Object.fromEntries(ofEnv) });
  return {
    services: containers.flatMap((each) => (each.engine ? asDatabase(each, each.engine, file) : [])),
    containers,
  };
}

function jobsIn(file: string, document: Record<string, unknown>): Job[] {
  const isOneJob = file.startsWith('.travis');
  const named = isOneJob ? { script: document } : asMap(document.jobs ?? document);
  // Travis has its matrix as lines of variables.
  const lines = isOneJob ? asTexts(asMap(document.env).jobs ?? asMap(document.env).matrix ?? document.env) : [];
  return Object.entries(named).flatMap(([name, entry]) => {
    const job = asMap(entry);
    const env = { ...envOf(document), ...envOf(job) };
    const services = job.services ?? job.docker ?? document.services;
    const envs = lines.length > 0 ? lines.map((line) => ({ ...env, ...variablesIn(line) })) : [env];
    return combinationsOf(asMap(job.strategy).matrix, services).flatMap((matrix) =>
      envs.map((each) => ({
        file,
        name,
        ...servicesOf(services, file, env, matrix),
        steps: stepsOf(job, each, matrix),
        actions: asList(job.steps).flatMap((step) => asTexts(asMap(step).uses)),
        inputs: inputsOf(job, matrix),
      })),
    );
  });
}

export function readCiJobs(repository: ProjectFiles): Job[] {
  const all = repository.find(CI_FILES);
  // A project that has moved to GitHub may have left the file of its old service behind.
  const ofGitHub = all.filter((file) => file.startsWith('.github'));
  return (ofGitHub.length > 0 ? ofGitHub : all).flatMap((file) =>
    jobsIn(file, asMap(repository.readYaml(file, true)[0])),
  );
}
