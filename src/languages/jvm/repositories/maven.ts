import path from 'node:path';
import type { Platform } from '../../../artifacts/maven/activation.ts';
import { kindOf } from '../../../shared/files/fs.ts';
import { findCommand } from '../../../shared/processes/tools.ts';
import type { Settings } from '../../../shared/settings.ts';
import { invocationOf } from '../build-tools.ts';
import type { AskContext } from './ask.ts';
import { askMaven, type MavenAnswer, mavenStartUpScripts } from './ask-maven.ts';
import { centralOfMaven, centralOfWrapper, mavenHomeOf } from './maven-home.ts';
import { type MavenOptions, readMavenOptions } from './maven-options.ts';
import { type MavenSettings, mirrorFor, type Named, readMavenSettings } from './maven-settings.ts';

/** The user's Maven set-up. `repositories` are those of its settings, without Central. */
export interface MavenView extends MavenSettings {
  /** Before any mirror. */
  central?: string;
}

const isResolved = ({ url }: Named) => URL.canParse(url) && !url.includes('${');

/** The `mvn` that the test command names, or else the one on the PATH. */
function installedMaven(settings: Settings): string | undefined {
  const [word = 'mvn'] = invocationOf('maven', settings);
  const isWrapper = /^mvnw/.test(path.basename(word));
  const named = word === path.basename(word) ? findCommand(word, settings.env) : path.resolve(settings.cwd, word);
  return named && !isWrapper && kindOf(named) ? named : findCommand('mvn', settings.env);
}

function settingsFiles(options: MavenOptions, mavenHome: string | undefined): string[] {
  const inHomes = options.homes.map((home) => path.join(home, '.m2', 'settings.xml'));
  const global = options.globalSettings ?? (mavenHome && path.join(mavenHome, 'conf', 'settings.xml'));
  return [...(options.userSettings ? [options.userSettings] : inHomes), ...(global ? [global] : [])];
}

/** The files that Maven has named. Where it uses the default one of its own home, that of `HOME` still counts. */
function settingsFilesIn(answer: MavenAnswer, options: MavenOptions): string[] {
  const isDefault = answer.userSettings.endsWith(path.join('.m2', 'settings.xml'));
  const user = isDefault ? [...settingsFiles(options, undefined), answer.userSettings] : [answer.userSettings];
  return [...user, path.join(options.base, '.mvn', 'settings.xml'), answer.globalSettings];
}

function withoutUnresolved(view: MavenView): MavenView {
  return {
    ...view,
    repositories: view.repositories.filter(isResolved),
    mirrors: view.mirrors.filter((mirror) => mirror.blocked || isResolved(mirror)),
    central: view.central && isResolved({ id: 'central', url: view.central }) ? view.central : undefined,
  };
}

/** Whether the files leave no doubt about what Maven would do. */
function isCertain(view: MavenView, settings: Settings): boolean {
  if (view.central === undefined || mavenStartUpScripts(settings.env).length > 0) return false;
  const central = { id: 'central', url: view.central };
  const knowsCentral = isResolved(central) || !!mirrorFor(view, central);
  return knowsCentral && [...view.repositories, ...view.mirrors].every(isResolved);
}

/** Reads the user's Maven set-up. Where that leaves a doubt and `mayAsk` holds, Maven itself is asked. */
export async function viewOfMaven(platform: Platform, mayAsk: boolean, context: AskContext): Promise<MavenView> {
  const { settings } = context;
  const options = readMavenOptions(settings);
  const installed = installedMaven(settings);
  const home = mavenHomeOf(installed, settings.env);
  const ofWrapper = centralOfWrapper(options.base, settings.env);
  const fromFiles: MavenView = {
    ...readMavenSettings(settingsFiles(options, home), options, settings.env, platform),
    central: home ? centralOfMaven(home) : ofWrapper,
  };

  const program = installed ?? findCommand('mvnw', { PATH: options.base });
  const answer = mayAsk && program && !isCertain(fromFiles, settings) && (await askMaven(program, options, context));
  if (!answer) {
    const view = withoutUnresolved(fromFiles);
    return { ...view, central: view.central ?? ofWrapper };
  }
  // Credentials are never part of an answer, so the files are still read.
  const files = readMavenSettings(settingsFilesIn(answer, options), options, settings.env, platform);
  return withoutUnresolved({
    ...files,
    localRepository: answer.localRepository,
    mirrors: [...answer.mirrors, ...files.mirrors],
    repositories: [...answer.repositories.filter(({ id }) => id !== 'central'), ...files.repositories],
    central: answer.repositories.find(({ id }) => id === 'central')?.url,
  });
}
