import { sum } from 'd3-array';
import type { Design } from '../../../design/design';
import { linkLoads, totalLoad } from '../../../design/loads';
import { linkLengths } from '../../../network/geometry';
import type { Demand, Link, Network } from '../../../network/types';
import { Facts } from '../../controls/Facts';
import type { Fact } from '../../controls/Facts';
import { formatCost, formatNumber, formatTraffic } from '../../controls/format';
import { hasSpokes, routesOfDemands } from '../../map/flows';
import { formatCables } from './cable-words';
import { Bar } from './Bar';
import { DemandList } from './DemandList';

interface LinkDetailsProps {
  network: Network;
  design: Design | null;
  link: Link;
}

/** The demands that cross a link, each with the amount that it puts on it. */
function demandsOver(network: Network, design: Design, link: string): Demand[] {
  const routes = hasSpokes(design)
    ? routesOfDemands(
        network,
        design,
        network.demands.map((demand) => demand.id),
      )
    : design.routes;
  const carried = new Map<string | undefined, number>();
  for (const { demand, amount, path, backup = [] } of routes) {
    const crossings = sum([...path, ...backup], (id) => Number(id === link));
    if (crossings > 0) carried.set(demand, (carried.get(demand) ?? 0) + crossings * amount);
  }
  return network.demands
    .filter((demand) => carried.has(demand.id))
    .map((demand) => ({ ...demand, amount: carried.get(demand.id)! }));
}

function LinkTraffic({ network, design, link }: LinkDetailsProps & { design: Design }) {
  const load = linkLoads(network, design).get(link.id)!;
  const users = demandsOver(network, design, link.id);
  const total = load.capacity < Infinity ? load.capacity : totalLoad(load);
  const unused = total - totalLoad(load);
  const parts = [
    { label: 'Working', value: load.working, colour: 'var(--map-working)' },
    { label: 'Backup', value: load.backup, colour: 'var(--map-backup)' },
    { label: 'Spare', value: load.spare, colour: 'var(--map-backup)' },
    { label: 'Unused', value: unused > total * 1e-6 ? unused : 0, colour: 'var(--line-strong)' },
  ];
  if (total === 0) return null;
  return (
    <>
      <h3>Load</h3>
      <Bar parts={parts} total={total} format={(value) => formatTraffic(value, network.units)} />
      {users.length > 0 && <h3>Who uses it</h3>}
      <DemandList network={network} demands={users} />
    </>
  );
}

export function LinkDetails({ network, design, link }: LinkDetailsProps) {
  const { units } = network;
  const built = design?.links.find(({ id }) => id === link.id);
  const [length] = linkLengths({ ...network, links: [link] });
  const offers = link.cables
    .slice(0, 6)
    .map(({ capacity, price }): Fact => [
      `Cable of ${formatTraffic(capacity, units)}`,
      formatCost(price, units),
    ]);
  return (
    <>
      <Facts
        rows={[
          design !== null && ['In this design', built ? 'Built' : 'Not built'],
          [
            'Length',
            network.surface === 'world'
              ? `${formatNumber(Math.round(length))} km`
              : formatNumber(length),
          ],
          ['Setup cost', formatCost(link.setupCost, units)],
          link.existingCapacity > 0 && [
            'Existing capacity',
            formatTraffic(link.existingCapacity, units),
          ],
          ...(built ? [['Cables', formatCables(built.cables, units)] satisfies Fact] : offers),
          built !== undefined &&
            built.protectionCables.length > 0 && [
              'Protection fibre',
              formatCables(built.protectionCables, units),
            ],
        ]}
      />
      {design && built && <LinkTraffic network={network} design={design} link={link} />}
    </>
  );
}
