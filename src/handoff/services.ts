import { moveTo } from '../plan/connection.ts';
import type { Plan } from '../plan/plan.ts';
import { referencesIn, type ServiceReference } from '../profiles/compose/references.ts';
import type { Outputs } from '../shared/outputs.ts';

/** The plan with each `${compose.SERVICE.X}` replaced. */
export function withServices(plan: Plan, outputsOf: (plan: Plan) => Outputs): Plan {
  const { profile, services } = plan;
  if (!services) return plan;
  const textFor = ({ text, service, output, port }: ServiceReference) => {
    const address = services[service];
    if (!address) return text;
    return port ? String(address.ports[port]) : outputsOf(moveTo(plan, address.host, address.port))[output];
  };
  const expand = (whole: string) =>
    referencesIn(whole).reduce((text, reference) => text.replace(reference.text, () => textFor(reference)), whole);
  const expandAll = (texts: Record<string, string> = {}) =>
    Object.fromEntries(Object.entries(texts).map(([key, text]) => [key, expand(text)]));
  return {
    ...plan,
    properties: expandAll(plan.properties),
    profile: { ...profile, env: expandAll(profile.env), buildProperties: expandAll(profile.buildProperties) },
  };
}
