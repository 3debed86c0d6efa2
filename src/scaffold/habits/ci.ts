// Reads the jobs of GitHub Actions, GitLab, CircleCI and Travis, which have one shape under different keys.

import type { EngineName } from '../../engines/registry.ts';
import { engineIn } from '../../engines/words.ts';
import { asList, asMap, asTexts } from '../../shared/formats/values.ts';
import { assignedBy, splitWords } from '../../shared/words.ts';
import type { ProjectFiles } from '../files.ts';

type Variables = Record<string, string>;

export interface Service {
  engine: EngineName;
  file: string;
  env: Variables;
  /** On the host, if it is a fixed one. */
  port?: number;
}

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
  /** What it gives to its actions, such as the version of a toolchain. The first value for a name counts. */
  inputs: Variables;
}

const CI_FILES = /^(\.github\/workflows\/(?!db-matrix\.)[^/]+|\.gitlab-ci|\.circleci\/config|\.travis)\.ya?ml$/;
const MOST_COMBINATIONS = 32;
/** Takes the place of what only the CI service knows. */
const UNKNOWN = '${UNKNOWN}';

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

/** The databases among a job's services, or a Compose file's. */
export function servicesIn(services: unknown, file: string, jobEnv: Variables = {}): Service[] {
  const listed = Array.isArray(services) ? services : Object.values(asMap(services));
  return listed.flatMap((entry) => {
    const service = asMap(entry);
    const engine = engineIn(asTexts(service.image ?? service.name ?? entry)[0] ?? '');
    const port = /(?:^|:)(\d+):\d+(\/tcp)?$/.exec(asTexts(service.ports)[0] ?? '')?.[1];
    const env = Array.isArray(service.env) ? {} : { ...jobEnv, ...envOf(service) };
    return engine ? [{ engine, file, env, port: port ? Number(port) : undefined }] : [];
  });
}

/** `{ db: { url: x } }` as `{ 'db.url': x }`. */
function flattened(value: unknown, prefix: string): Variables {
  if (typeof value === 'string') return { [prefix]: value };
  const parts = Object.entries(asMap(value)).map(([key, inner]) => flattened(inner, `${prefix}.${key}`));
  return Object.assign({}, ...parts);
}

/** The matrix's first combination, then one for each other value that is about an engine. */
function combinationsOf(matrix: unknown): Variables[] {
  const { include, exclude: _, ...axes } = asMap(matrix);
  const values = Object.entries(axes).map(([key, list]) =>
    asList(list).map((each) => flattened(each, `matrix.${key}`)),
  );
  const first: Variables = Object.assign({}, ...values.map(([value]) => value));
  const others = [...values.flat(), ...asList(include).map((entry) => flattened(entry, 'matrix'))];
  const ofEngines = others.filter((entry) => engineIn(Object.values(entry).join(' ')));
  const combinations = ofEngines.length > 0 ? ofEngines : others.slice(0, 1);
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

function jobsIn(file: string, document: Record<string, unknown>): Job[] {
  const isOneJob = file.startsWith('.travis');
  const named = isOneJob ? { script: document } : asMap(document.jobs ?? document);
  // Travis has its matrix as lines of variables.
  const lines = isOneJob ? asTexts(asMap(document.env).jobs ?? asMap(document.env).matrix ?? document.env) : [];
  return Object.entries(named).flatMap(([name, entry]) => {
    const job = asMap(entry);
    const env = { ...envOf(document), ...envOf(job) };
    const sharesEnv = file.startsWith('.gitlab');
    const services = servicesIn(job.services ?? job.docker ?? document.services, file, sharesEnv ? env : {});
    const envs = lines.length > 0 ? lines.map((line) => ({ ...env, ...variablesIn(line) })) : [env];
    return combinationsOf(asMap(job.strategy).matrix).flatMap((matrix) =>
      envs.map((each) => ({
        file,
        name,
        services,
        steps: stepsOf(job, each, matrix),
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
