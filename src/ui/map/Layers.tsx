import type { ReactNode } from 'react';
import type { Demand, Network } from '../../network/types';
import { NO_SELECTION } from '../../store/view';
import { Arcs } from './Arcs';
import { ChangeLayer } from './ChangeLayer';
import { FlowLayer, FlowPath } from './FlowLayer';
import { hasSpokes } from './flows';
import { Halo } from './Halo';
import { LabelLayer } from './LabelLayer';
import { BuiltLayer, CandidateLayer } from './LinkLayer';
import type { MapContent, Picture } from './picture';
import { RuleLayer } from './RuleLayer';
import { SiteLayer } from './SiteLayer';

/** More arcs than this would hide the map. */
const MOST_ARCS = 500;

function demandsAmong({ demands }: Network, ids: string[]): Demand[] {
  const chosen = new Set(ids.slice(0, MOST_ARCS));
  return chosen.size === 0 ? [] : demands.filter((demand) => chosen.has(demand.id));
}

interface LayersProps {
  content: MapContent;
  picture: Picture;
  hasLabels: boolean;
  /** Drawn over the links and under the sites. */
  children: ReactNode;
}

/** A network and its design, from the ground up. */
export function Layers({ content, picture, hasLabels, children }: LayersProps) {
  const { network, design = null, problem, obstacle, cycle, selection = NO_SELECTION } = content;
  const { styles, routes, hub } = picture;
  const isFocused = routes.length > 0 || Boolean(cycle);
  const unrouted = [...(routes.length > 0 ? [] : selection.demands), ...(obstacle?.demands ?? [])];
  return (
    <>
      <Halo name="selection" {...selection} colour="var(--map-selection)" opacity={0.75} />
      {obstacle && <Halo name="obstacle" {...obstacle} colour="var(--danger)" opacity={0.45} />}
      <CandidateLayer styles={styles} isBackground={design !== null} />
      <ChangeLayer design={design} />
      <g opacity={isFocused ? 0.3 : undefined}>
        {!isFocused && (
          <Halo name="spare" links={picture.spareLinks} colour="var(--map-backup)" opacity={0.22} />
        )}
        <BuiltLayer styles={styles} twoFibres={picture.hasTwoFibres ? design : null} />
        {design && hasSpokes(design) && <Arcs kind="spoke" pairs={design.routes} />}
      </g>
      {cycle && <FlowPath kind="backup" links={cycle} />}
      <FlowLayer routes={routes} />
      <Arcs kind="demand" pairs={demandsAmong(network, unrouted)} />
      {children}
      {problem && <RuleLayer problem={problem} />}
      <SiteLayer
        hub={hub}
        equipment={design?.equipment}
        equipmentMark={picture.equipmentMark}
        colours={content.siteColours}
      />
      {hasLabels && (
        <LabelLayer
          selected={obstacle?.sites ?? selection.sites}
          hub={hub}
          equipment={design?.equipment}
          linkStyles={styles}
        />
      )}
    </>
  );
}
