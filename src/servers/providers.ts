import type { Plan, Source } from '../plan/plan.ts';
import { allocated } from './allocated.ts';
import { compose } from './compose/provider.ts';
import { container } from './container/provider.ts';
import { embedded } from './embedded.ts';
import { external } from './external.ts';
import { native } from './native/provider.ts';
import type { Provider } from './provider.ts';

const PROVIDERS: Record<Source, Provider> = { container, compose, native, embedded, external, allocated };

export function providerOf({ source }: Plan): Provider {
  return PROVIDERS[source];
}
