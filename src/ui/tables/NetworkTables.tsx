import { useMemo, useState } from 'react';
import type { Design } from '../../design/design';
import type { Network } from '../../network/types';
import { useDocument } from '../../store/document';
import { Segmented } from '../controls/Segmented';
import { NetworkTable, TABLE_LABELS } from './NetworkTable';
import type { TableKind } from './NetworkTable';
import { useSelectedPart } from './use-selected-part';

const KINDS = Object.keys(TABLE_LABELS) as TableKind[];
const CHOICES = KINDS.map((value) => ({ value, label: TABLE_LABELS[value] }));

interface NetworkTablesProps {
  /** A design to show beside the open network's own figures. */
  design?: Design | null;
  /** The network that the design was found for. */
  network?: Network;
}

/** All four tables behind one switch: the map's alternative in words and numbers. */
export default function NetworkTables({ design, network }: NetworkTablesProps) {
  const [kind, setKind] = useState<TableKind>('links');
  const open = useDocument((state) => state.network);
  const solved = useMemo(
    () => (design && network ? { design, network } : undefined),
    [design, network],
  );
  useSelectedPart(kind, setKind);
  return (
    <div className="network-tables">
      <Segmented<TableKind> label="Table" value={kind} choices={CHOICES} onChange={setKind} />
      <NetworkTable kind={kind} network={open} solved={solved} />
    </div>
  );
}
