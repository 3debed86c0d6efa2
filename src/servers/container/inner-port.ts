import { parseJdbcUrl } from '../../engines/jdbc-url.ts';
import { containerOf, ENGINES } from '../../engines/registry.ts';
import type { Plan } from '../../plan/plan.ts';

/** Where the profile's own arguments or variables move the server, as those of a compose file often do. */
function movedPort({ profile: { container }, engine }: Plan): number | undefined {
  const { portArgument, portVariable } = containerOf(engine);
  const byArgument = portArgument?.exec(container.args.join(' '))?.[1];
  const byVariable = portVariable && container.env[portVariable];
  return Number(byArgument ?? byVariable) || undefined;
}

/** The port that the server listens on inside its container. */
export function innerPort(plan: Plan): number {
  const { profile, engine, connection } = plan;
  const ofImage = containerOf(engine).port?.(parseJdbcUrl(connection.jdbcUrl));
  return (
    profile.container.port ??
    profile.compose?.server.port ??
    movedPort(plan) ??
    ofImage ??
    ENGINES[engine].port ??
    connection.port ??
    0
  );
}
