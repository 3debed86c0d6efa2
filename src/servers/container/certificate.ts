// The server's certificate goes into a container once that runs. Only then is its address certain, and only a command
// inside it knows the id of the server's user. So the key is in no argument, variable, mount or image.

import { tlsOf } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';
import { Failure } from '../../shared/errors/errors.ts';
import type { DatabaseContext } from '../context.ts';
import { serverCertificate } from '../tls/certificate.ts';
import { containerLog } from './health.ts';
import { type ContainerRef, runtimeCommand } from './runtime.ts';

export const CERTIFICATE_IN_CONTAINER = '/tmp/db-matrix-server.pem';

/** A `wrapper` that holds the image's entry point back. */
export const AWAIT_CERTIFICATE = `until [ -e ${CERTIFICATE_IN_CONTAINER} ]; do sleep 0.02 || sleep 1; done; exec "$@"`;

/** `$0` is the file, and `$1` the server's user. Only root can give it away, and any other user runs the server itself. */
const RECEIVE = 'umask 077 && cat > "$0.part" && { chown "$1" "$0.part" 2>/dev/null; mv "$0.part" "$0"; }';

export async function deliverCertificate(container: ContainerRef, plan: Plan, context: DatabaseContext): Promise<void> {
  const input = await serverCertificate(plan, context);
  if (!input) return;
  const command = ['sh', '-c', RECEIVE, CERTIFICATE_IN_CONTAINER, tlsOf(plan.engine).userInImage];
  const args = ['exec', '--interactive', container.name, ...command];
  const { ok, stderr } = await runtimeCommand(container.runtime, args, context, { input });
  if (ok) return;
  const log = await containerLog(container, 5, context.signal);
  throw new Failure(
    `The container of "${plan.profile.name}" could not be given its certificate: ${stderr} ${log}`.trim(),
    {
      remedy: '"tls" needs an image with sh, and a /tmp that can be written to.',
    },
  );
}
