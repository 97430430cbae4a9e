import type { Network } from '../../network/types';

export type Step = 'sites' | 'links' | 'traffic' | 'solve';

export function nextStep({ sites, links, demands }: Network): Step {
  if (sites.length < 2) return 'sites';
  if (links.length === 0) return 'links';
  return demands.length === 0 ? 'traffic' : 'solve';
}
