import type { Network } from '../../network/types';
import { networkFault } from '../../network/validate';
import type { Draft } from '../draft';
import { InputError } from '../input-error';
import { guessSurface } from '../surface';

export function assemble([draft]: Draft[]): { network: Network } {
  const sites = draft.sites.map(({ id, name, x = 0, y = 0 }) => ({ id, name: name ?? id, x, y }));
  const network: Network = {
    name: draft.name ?? 'Network',
    surface: draft.surface ?? guessSurface(sites),
    units: { traffic: '', currency: '', ...draft.units },
    sites,
    links: draft.links.map(({ place, ...link }) => link as Network['links'][number]),
    demands: draft.demands.map(({ place, ...demand }) => demand as Network['demands'][number]),
  };
  const fault = networkFault(network);
  if (fault !== null) throw new InputError(fault);
  return { network };
}
