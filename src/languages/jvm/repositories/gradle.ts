import { readdirSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { parseRepository, type Repository } from '../../../artifacts/coordinates.ts';
import type { ProxyRule } from '../../../artifacts/http/proxy.ts';
import { kindOf, upTo } from '../../../shared/files/fs.ts';
import { readProperties } from '../../../shared/formats/properties.ts';
import { readText } from '../../../shared/formats/read-text.ts';
import { findCommand, homeOf } from '../../../shared/processes/tools.ts';
import type { Settings } from '../../../shared/settings.ts';
import { optionValues } from '../../../shared/words.ts';
import { gradleHomeOf, invocationOf } from '../build-tools.ts';
import { type AskContext, ask, listIn } from './ask.ts';

/** What `mavenCentral()` comes to in an empty project, once the user's init scripts have run. */
export interface GradleView {
  /** Those that the scripts have added, or put in Central's place. */
  repositories: Repository[];
  /** Unset if the scripts have taken it away. */
  central?: string;
}

const SETTINGS_SCRIPT = "rootProject.name = 'empty'\ngradle.ext.emptySettings = settings\n";
const BUILD_SCRIPT = `
try {
    repositories { mavenCentral() }
} catch (Exception onlySettingsMayHaveRepositories) {
}
gradle.taskGraph.whenReady {
    def settings = gradle.emptySettings
    def shared = settings.hasProperty('dependencyResolutionManagement') ? settings.dependencyResolutionManagement.repositories : []
    def answer = new Properties()
    answer.central = ArtifactRepositoryContainer.MAVEN_CENTRAL_URL
    (shared.toList() + repositories.toList()).findAll { it instanceof MavenArtifactRepository }.eachWithIndex { repository, index ->
        answer.setProperty("repository.\${index}.url", repository.url.toString())
        try {
            if (repository.credentials.username) {
                answer.setProperty("repository.\${index}.username", repository.credentials.username)
                answer.setProperty("repository.\${index}.password", repository.credentials.password ?: '')
            }
        } catch (IllegalStateException notAPassword) {
        }
    }
    new File(System.getenv('DB_MATRIX_ANSWER')).withOutputStream { answer.store(it, null) }
}
`;

function nearest(name: string, { root, projectDir }: Settings): string | undefined {
  return upTo(root, projectDir)
    .map((directory) => path.join(directory, name))
    .find(kindOf);
}

/** The project's wrapper, then the installed Gradle. A command that names the latter gets it first. */
function programsOf(settings: Settings): string[] {
  const wrapper = nearest(process.platform === 'win32' ? 'gradlew.bat' : 'gradlew', settings);
  const installed = findCommand('gradle', settings.env);
  const namesInstalled = invocationOf('gradle', settings)[0] === 'gradle';
  return (namesInstalled ? [installed, wrapper] : [wrapper, installed]).filter((program) => program !== undefined);
}

function scriptsInCommand(settings: Settings): string[] {
  const names = optionValues(invocationOf('gradle', settings), '-I', '--init-script');
  return names.map((name) => path.resolve(settings.cwd, name));
}

/** The init scripts that Gradle will run, except those of db-matrix. */
function initScripts(settings: Settings): string[] {
  const home = gradleHomeOf(settings);
  const installed = findCommand('gradle', settings.env);
  const directories = [home, ...(installed ? [homeOf(installed)] : [])].map((each) => path.join(each, 'init.d'));
  const inDirectories = directories
    .filter((directory) => kindOf(directory) === 'directory')
    .flatMap((directory) => readdirSync(directory).map((name) => path.join(directory, name)))
    .filter((file) => /\.gradle(\.kts)?$/.test(file) && !path.basename(file).startsWith('db-matrix-'));
  const inHome = ['init.gradle', 'init.gradle.kts'].map((name) => path.join(home, name));
  return [...scriptsInCommand(settings), ...inHome, ...inDirectories].filter((file) => kindOf(file) === 'file');
}

/** Whether an init script may change the repositories, which only a run of Gradle can tell. */
export function mayHaveGradleMirror(settings: Settings): boolean {
  return initScripts(settings).some((file) => /repositor|apply/i.test(readText(file)));
}

/** Asks the first Gradle that answers. */
export async function viewOfGradle(context: AskContext): Promise<GradleView | undefined> {
  const { settings } = context;
  const home = gradleHomeOf(settings);
  const ownProperties = nearest('gradle.properties', settings);
  const project = {
    'settings.gradle': SETTINGS_SCRIPT,
    'build.gradle': BUILD_SCRIPT,
    'gradle.properties': ownProperties ? readText(ownProperties) : '',
  };
  const scripts = scriptsInCommand(settings).flatMap((file) => ['--init-script', file]);
  const files = [...initScripts(settings), path.join(home, 'gradle.properties')];
  for (const program of programsOf(settings)) {
    const command = [program, '--no-daemon', '--quiet', '--gradle-user-home', home, ...scripts, 'help'];
    const answer = await ask({ command, project, dependsOn: () => [realpathSync(program), ...files] }, context);
    if (!answer) continue;
    const view: GradleView = { repositories: [] };
    for (const { url = '', username, password } of listIn(answer, 'repository')) {
      if (url.replace(/\/$/, '') === answer.central?.replace(/\/$/, '')) view.central = url;
      else if (/^(https?|file):/.test(url))
        view.repositories.push({ ...parseRepository(url, home), ...(username && { username, password }) });
    }
    return view;
  }
  return undefined;
}

/** The proxies in `gradle.properties`, of which the user's own file wins. */
export function gradleProxies(settings: Settings): ProxyRule[] {
  const files = [nearest('gradle.properties', settings), path.join(gradleHomeOf(settings), 'gradle.properties')];
  const properties: Record<string, string> = {};
  for (const file of files) if (file && kindOf(file)) Object.assign(properties, readProperties(readText(file), file));
  return ['https', 'http'].flatMap((protocol) => {
    const setting = (name: string) => properties[`systemProp.${protocol}.proxy${name}`];
    if (!setting('Host')) return [];
    const address = `${setting('Host')}:${setting('Port') ?? (protocol === 'https' ? 443 : 80)}`;
    const except = (properties['systemProp.http.nonProxyHosts'] ?? 'localhost|127.*').split('|');
    return [{ protocol, address, username: setting('User'), password: setting('Password'), except }];
  });
}
