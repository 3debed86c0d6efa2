// `tls: true`: the server gets a certificate, and each form of the connection verifies it.

import path from 'node:path';
import { ENGINE_NAMES, ENGINES, tlsOf } from '../engines/registry.ts';
import type { Trust } from '../engines/tls.ts';
import { hostNamesOf } from './companions.ts';
import { withJdbcUrl } from './connection.ts';
import { isOwnServer, type Plan, type PlanProblem } from './plan.ts';

const TURNS_TLS_OFF = /[?&](sslmode=disabled?|(use)?ssl=false)(&|$)/i;
const APPENDS_QUERY = /\$\{db\.(jdbc-|engine-)?url\}\?/;

/** Whether we start the server from a description of our own, to which we can add a certificate. */
const takesCertificate = ({ source }: Plan) => source === 'container' || source === 'native';

/** In a set-up's private directory. `server` has the key, and the directory of the others has nothing secret. */
export function tlsFilesIn(directory: string): Trust & { server: string } {
  const fileAt = (name: string) => path.join(directory, 'tls', name).replaceAll(path.sep, '/');
  return { ca: fileAt('ca/ca.pem'), trustStore: fileAt('ca/ca.jks'), server: fileAt('server.pem') };
}

/** The JDBC URL up to its `?`, and its parameters: those about TLS, and the others. */
function splitUrl({ engine, connection }: Plan): { start: string; aboutTls: string[]; others: string[] } {
  const [start = '', query = ''] = connection.jdbcUrl.split(/\?(.*)/s);
  const pairs = query.split('&').filter(Boolean);
  const isAboutTls = (pair: string) => tlsOf(engine).ownParameters.test(pair.replace(/=.*/s, ''));
  return { start, aboutTls: pairs.filter(isAboutTls), others: pairs.filter((pair) => !isAboutTls(pair)) };
}

function withTlsQuery(plan: Plan, query: string): Plan {
  const { start, others } = splitUrl(plan);
  return withJdbcUrl(plan, `${start}?${[...others, query].join('&')}`);
}

/** The plan with a connection that trusts only the CA of the set-up in `directory`, if its server is to have one. */
export function withVerifiedTls(plan: Plan, directory: string): Plan {
  if (!plan.profile.tls || !takesCertificate(plan)) return plan;
  const trust = tlsFilesIn(directory);
  const verifying = withTlsQuery(plan, tlsOf(plan.engine).jdbcQuery(trust, plan.connection.driverClass));
  return { ...verifying, connection: { ...verifying.connection, caFile: trust.ca } };
}

/** Stands for a companion's set-up in another container, which gets a copy of the CA. */
export function directoryInContainer({ profile }: Plan): string {
  return `/etc/db-matrix/${hostNamesOf(profile)[0]}`;
}

/** Those copies, as `container.files` has them. */
export function caCopiesOf(companions: Plan[]): Record<string, string> {
  const copies: Record<string, string> = {};
  for (const plan of companions) {
    const { caFile } = plan.connection;
    if (caFile) copies[path.posix.dirname(tlsFilesIn(directoryInContainer(plan)).ca)] = path.dirname(caFile);
  }
  return copies;
}

/** A companion with no TLS says so in its URL, where the variables of `main` would make its clients demand TLS. */
export function besideTls(companion: Plan, main: Plan): Plan {
  const { engine, source, connection } = companion;
  const plainQuery = main.connection.caFile && engine === main.engine && tlsOf(engine).plainQuery;
  if (!plainQuery || !isOwnServer(source) || !connection.jdbcUrl) return companion;
  return splitUrl(companion).aboutTls.length > 0 ? companion : withTlsQuery(companion, plainQuery);
}

/** The profile's settings, and those that give the server the certificate in `file` if it is to have one. */
export function serverSettingsOf({ engine, profile, connection }: Plan, file: string): Record<string, string> {
  const ofCertificate = connection.caFile ? tlsOf(engine).serverSettings(file) : {};
  return { ...ofCertificate, ...profile.serverSettings };
}

/** What else in the profile works against it. */
function contradictions({ engine, profile, connection, properties }: Plan): PlanProblem[] {
  const problems: PlanProblem[] = [];
  if (TURNS_TLS_OFF.test(connection.jdbcUrl)) {
    const message = `The URL of "${profile.name}" turns TLS off, and "tls" turns it on again.`;
    problems.push({ severity: 'warning', message, remedy: 'Take it out of the URL.' });
  }
  if (profile.urlScheme && ENGINES[engine].connectionStrings?.verifiesUnder?.(profile.urlScheme) === false) {
    const message = `DATABASE_URL does not verify the server, since no URL can make ${profile.urlScheme} do that.`;
    problems.push({ severity: 'warning', message, remedy: 'Give the driver an SSL context that trusts DB_CA_FILE.' });
  }
  for (const [name, text] of Object.entries({ ...properties, ...profile.buildProperties, ...profile.env })) {
    if (!APPENDS_QUERY.test(text)) continue;
    const message = `${name} adds "?" to a URL that has parameters already, those of "tls".`;
    const remedy = 'Add yours with "&", and leave out any that is about TLS.';
    problems.push({ severity: 'error', message, remedy, isInProfile: true });
  }
  const ofCertificate = tlsOf(engine).serverSettings('');
  for (const name of Object.keys(profile.serverSettings ?? {})) {
    if (!Object.hasOwn(ofCertificate, name.toLowerCase().replaceAll('-', '_'))) continue;
    const message = `"server-settings" cannot have ${name}, which "tls" sets.`;
    problems.push({ severity: 'error', message, remedy: 'Take one of them out.', isInProfile: true });
  }
  if (profile.container.options.some((option) => /^--entrypoint\b/.test(option))) {
    const message = `"tls" needs the image's own entry point, and "container.options" has --entrypoint.`;
    problems.push({ severity: 'error', message, remedy: 'Take one of them out.', isInProfile: true });
  }
  return problems;
}

export function tlsProblems(plan: Plan): PlanProblem[] {
  const { engine, profile, source } = plan;
  if (!profile.tls) return [];
  if (!ENGINES[engine].tls) {
    const remedy = `The key is for ${ENGINE_NAMES.filter((name) => ENGINES[name].tls).join(', ')}. Take it out.`;
    return [{ severity: 'error', message: `${engine} takes no "tls".`, remedy, isInProfile: true }];
  }
  if (takesCertificate(plan)) return contradictions(plan);
  const message = `"tls" cannot give a certificate to the ${source} database of "${profile.name}".`;
  const remedy = 'Take "tls" out. For a server with a certificate of its own, have "url" ask for TLS and name the CA.';
  return [{ severity: 'error', message, remedy }];
}
