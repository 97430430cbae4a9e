import { useMemo } from 'react';
import type { Network } from '../../network/types';
import type { Part } from '../../network/validate';
import { useDocument } from '../../store/document';
import type { Column } from './columns';
import { demandDesignColumns, linkDesignColumns, siteDesignColumns } from './design-columns';
import type { Solved } from './design-columns';
import { demandListing, linkListing, siteListing } from './listings';
import type { Identified, Listing } from './listings';
import { ListTable } from './ListTable';
import { MatrixTable } from './MatrixTable';

export type TableKind = Part | 'matrix';

export const TABLE_LABELS: Record<TableKind, string> = {
  sites: 'Sites',
  links: 'Links',
  demands: 'Demands',
  matrix: 'Matrix',
};

/** The design's columns follow those that name the item, so they are in sight without scrolling. */
function inserted<Item extends Identified>(
  listing: Listing<Item>,
  position: number,
  columns: Column<Item>[] = [],
): Listing<Item> {
  return { ...listing, columns: listing.columns.toSpliced(position, 0, ...columns) };
}

function firstEnds({ sites }: Network): string[] | null {
  return sites.length < 2 ? null : [sites[0].id, sites[1].id];
}

interface NetworkTableProps {
  kind: TableKind;
  /** The open network, which edits are made to. */
  network: Network;
  /** A design whose figures get columns of their own. */
  solved?: Solved;
}

export function NetworkTable({ kind, network, solved }: NetworkTableProps) {
  const pricing = useDocument((state) => state.pricing);
  const listing = useMemo((): Listing<Identified> | null => {
    switch (kind) {
      case 'sites':
        return inserted(siteListing(network, pricing), 1, solved && siteDesignColumns(solved));
      case 'links':
        return inserted(linkListing(network, pricing), 2, solved && linkDesignColumns(solved));
      case 'demands':
        return inserted(demandListing(network, pricing), 3, solved && demandDesignColumns(solved));
      case 'matrix':
        return null;
    }
  }, [kind, network, pricing, solved]);

  if (!listing) return <MatrixTable network={network} />;
  const newCells = kind === 'sites' ? [] : firstEnds(network);
  return <ListTable key={kind} label={TABLE_LABELS[kind]} listing={listing} newCells={newCells} />;
}
