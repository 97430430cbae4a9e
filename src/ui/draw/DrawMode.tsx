import './draw.css';
import { useEffect } from 'react';
import { commitGesture } from '../../store/document';
import { useView } from '../../store/view';
import type { Tab } from '../controls/Tabs';
import { Workspace } from '../shell/Workspace';
import { NetworkTable, TABLE_LABELS } from '../tables/NetworkTable';
import type { TableKind } from '../tables/NetworkTable';
import { useSelectedPart } from '../tables/use-selected-part';
import { useRestingNetwork } from './drawing';
import { DrawMap } from './DrawMap';
import { Inspector } from './Inspector';
import { SolveFooter } from './SolveFooter';
import { StepsPanel } from './StepsPanel';
import { cancelSketch } from './tools';

function RestingTable({ kind }: { kind: TableKind }) {
  return <NetworkTable kind={kind} network={useRestingNetwork()} />;
}

const TABS: Tab[] = (Object.keys(TABLE_LABELS) as TableKind[]).map((kind) => ({
  id: kind,
  label: TABLE_LABELS[kind],
  content: <RestingTable kind={kind} />,
}));

/** Turns to a table without unfolding the drawer. */
function turnTo(drawerTab: string): void {
  useView.setState({ drawerTab });
}

function leave(): void {
  cancelSketch();
  commitGesture();
}

export default function DrawMode() {
  const shownTable = useView((state) => state.drawerTab);
  useSelectedPart(shownTable, turnTo);
  useEffect(() => leave, []);
  return (
    <Workspace
      left={<StepsPanel />}
      leftLabel="Steps"
      leftFooter={<SolveFooter />}
      right={<Inspector />}
      drawer={TABS}
    >
      <DrawMap />
    </Workspace>
  );
}
