// Which engine an image runs, by its name and by the variables that it is given.

import { containerOf, ENGINE_NAMES, type EngineName } from './registry.ts';
import { ecosystemOf, engineIn } from './words.ts';

type Variables = Record<string, string>;

/** These have an engine in their names, and are its clients. */
const TOOLS = /exporter|admin|backup|client|operator|tools?\b|-cli\b|workbench|-meta\b/i;

/** Without the registry and the tag, in which an engine's name says nothing. */
export function repositoryIn(image: string): string {
  return image.replace(/^[^/]*[.:][^/]*\//, '').replace(/[:@](?![-?])[^/]*$/, '');
}

/** The engine for which a service of this name or image is a pooler or a proxy. */
export function engineBehind(name: string): EngineName | undefined {
  return ENGINE_NAMES.find((engine) => ecosystemOf(engine).images?.proxies?.test(name));
}

export function isToolImage(image: string): boolean {
  return TOOLS.test(repositoryIn(image));
}

export function engineOfImage(image: string): EngineName | undefined {
  const repository = repositoryIn(image);
  if (isToolImage(image) || engineBehind(repository)) return undefined;
  const ofOtherName = ENGINE_NAMES.find((engine) => ecosystemOf(engine).images?.servers?.test(repository));
  return ofOtherName ?? engineIn(repository);
}

/** `env`, with the official image's name for each variable that other images spell differently. */
export function withOfficialNames(env: Variables, engine: EngineName): Variables {
  const spellings = Object.entries(ecosystemOf(engine).images?.variables ?? {});
  const renamed = spellings.filter(([other]) => other in env).map(([other, official]) => [official, env[other]]);
  return { ...Object.fromEntries(renamed), ...env };
}

/** The engine whose image takes a password from one of these variables. */
export function engineOfVariables(env: Variables): EngineName | undefined {
  return ENGINE_NAMES.find((engine) => {
    const {
      password = [],
      adminPassword = [],
      noAdminPassword = [],
      anyPassword = [],
    } = containerOf(engine).accountVariables ?? {};
    const names = [...password, ...adminPassword, ...noAdminPassword, ...anyPassword.map(([name]) => name)];
    const given = withOfficialNames(env, engine);
    return names.some((name) => name in given || `${name}_FILE` in given);
  });
}
