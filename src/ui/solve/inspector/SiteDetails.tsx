import { sum } from 'd3-array';
import type { Design } from '../../../design/design';
import type { Network, Site } from '../../../network/types';
import { Facts } from '../../controls/Facts';
import { formatNumber, formatTraffic } from '../../controls/format';
import { hasSpokes } from '../../map/flows';
import { DemandList } from './DemandList';

interface SiteDetailsProps {
  network: Network;
  design: Design | null;
  site: Site;
}

export function SiteDetails({ network, design, site }: SiteDetailsProps) {
  const touches = (ends: { source: string; target: string }) =>
    ends.source === site.id || ends.target === site.id;
  const links = new Set(network.links.filter(touches).map((link) => link.id));
  const demands = network.demands.filter(touches);
  return (
    <>
      <Facts
        rows={[
          design?.hub === site.id && ['Role', 'Hub'],
          design !== null &&
            design.equipment.includes(site.id) && [
              'Equipment',
              hasSpokes(design) ? 'Multiplexer' : 'Switch',
            ],
          site.population !== undefined && ['Population', formatNumber(site.population)],
          ['Candidate links', formatNumber(links.size)],
          design !== null && ['Links built', design.links.filter(({ id }) => links.has(id)).length],
          [
            'Traffic in and out',
            formatTraffic(
              sum(demands, (demand) => demand.amount),
              network.units,
            ),
          ],
        ]}
      />
      {demands.length > 0 && <h3>Its demands</h3>}
      <DemandList network={network} demands={demands} />
    </>
  );
}
