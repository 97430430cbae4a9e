import { memo } from 'react';
import type { Design } from '../../../design/design';
import { linkLoads, totalLoad } from '../../../design/loads';
import type { Network } from '../../../network/types';
import { useCurrentRun } from '../../../store/runs';
import { select, useView } from '../../../store/view';
import { formatPercent, formatTraffic } from '../../controls/format';
import { fullnessOf } from '../../map/link-styles';
import { linkName } from '../../map/names';
import { formatCables } from '../cable-words';

const BuiltLinks = memo(function BuiltLinks(props: { network: Network; design: Design }) {
  const { network, design } = props;
  const { units } = network;
  const selected = useView((state) => state.selection.links);
  const links = new Map(network.links.map((link) => [link.id, link]));
  const loads = linkLoads(network, design);
  return (
    <table className="table pick-table" aria-label="Built links">
      <thead>
        <tr>
          <th>Built link</th>
          <th>Cables</th>
          <th className="number">Load</th>
          <th className="number">Capacity</th>
          <th className="number">Full</th>
        </tr>
      </thead>
      <tbody>
        {design.links.map(({ id, cables, protectionCables }) => (
          <tr key={id} aria-current={selected.includes(id)} onClick={() => select({ links: [id] })}>
            <td>
              <button className="text-button">{linkName(network, links.get(id)!)}</button>
            </td>
            <td>
              {formatCables(cables, units)}
              {protectionCables.length > 0 &&
                `; protection ${formatCables(protectionCables, units)}`}
            </td>
            <td className="number">{formatTraffic(totalLoad(loads.get(id)!), units)}</td>
            <td className="number">{formatTraffic(loads.get(id)!.capacity, units)}</td>
            <td className="number">{formatPercent(fullnessOf(loads.get(id)!))}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
});

/** The map's design as a table. */
export function DesignTab() {
  const run = useCurrentRun();
  if (!run?.result.design) return <p className="empty">Solve to list the links to build.</p>;
  return <BuiltLinks network={run.network} design={run.result.design} />;
}
