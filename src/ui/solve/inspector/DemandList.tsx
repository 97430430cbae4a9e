import { useMemo, useState } from 'react';
import type { Demand, Network } from '../../../network/types';
import { select } from '../../../store/view';
import { formatNumber, formatTraffic } from '../../controls/format';
import { demandName } from '../../map/names';

const FIRST_SHOWN = 5;
const MORE_SHOWN = 30;

/** Demands, largest first, each a button that traces it on the map. */
export function DemandList({ network, demands }: { network: Network; demands: Demand[] }) {
  const [shown, setShown] = useState(FIRST_SHOWN);
  const ranked = useMemo(
    () => demands.toSorted((one, other) => other.amount - one.amount),
    [demands],
  );
  return (
    <ul className="pick-list">
      {ranked.slice(0, shown).map((demand) => (
        <li key={demand.id}>
          <button onClick={() => select({ demands: [demand.id] })}>
            <span>{demandName(network, demand)}</span>
            <span className="muted figures">{formatTraffic(demand.amount, network.units)}</span>
          </button>
        </li>
      ))}
      {ranked.length > shown && (
        <li>
          <button className="more" onClick={() => setShown(shown + MORE_SHOWN)}>
            {formatNumber(ranked.length - shown)} more…
          </button>
        </li>
      )}
    </ul>
  );
}
