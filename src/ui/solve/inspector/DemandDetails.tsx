import { sum } from 'd3-array';
import type { Design } from '../../../design/design';
import type { Demand, Network } from '../../../network/types';
import { Facts } from '../../controls/Facts';
import { formatCount, formatPercent, formatTraffic } from '../../controls/format';
import { routesOfDemands } from '../../map/flows';
import { namesAlong } from '../path-words';

interface DemandDetailsProps {
  network: Network;
  design: Design | null;
  demand: Demand;
}

export function DemandDetails({ network, design, demand }: DemandDetailsProps) {
  const routes = design ? routesOfDemands(network, design, [demand.id]) : [];
  const routed = sum(routes, (route) => route.amount);
  return (
    <>
      <Facts
        rows={[
          ['Traffic', formatTraffic(demand.amount, network.units)],
          demand.hopLimit !== undefined && ['Own hop limit', formatCount(demand.hopLimit, 'link')],
        ]}
      />
      {routes.length === 0 && (
        <p className="hint">
          {design ? 'This design does not route it.' : 'Solve to see its paths.'}
        </p>
      )}
      {routes.map(({ amount, path, backup, source }, index) => (
        <div key={index} className="route">
          <p className="figures">
            <strong>{formatPercent(amount / routed)}</strong>{' '}
            <span className="muted">
              · {formatTraffic(amount, network.units)} over {formatCount(path.length, 'link')}
            </span>
          </p>
          <p className="route-working">{namesAlong(network, path, source).join(' → ')}</p>
          {backup && (
            <p className="route-backup">
              Backup: {namesAlong(network, backup, source).join(' → ')}
            </p>
          )}
        </div>
      ))}
    </>
  );
}
