import { useMemo, useState } from 'react';
import { candidatePairs } from '../../../network/tools/candidates';
import type { CandidateRule } from '../../../network/tools/candidates';
import { addLinks } from '../../../network/tools/edits';
import { pairKey } from '../../../network/tools/ids';
import type { Network } from '../../../network/types';
import { whyTooMany } from '../../../network/validate';
import { Checkbox, NumberField, Select } from '../../controls/fields';
import { formatCount } from '../../controls/format';
import { Preview, useUntouched } from './Preview';

type Kind = CandidateRule['kind'];

const RULES: { value: Kind; label: string; hint: string }[] = [
  { value: 'delaunay', label: 'Delaunay', hint: 'Triangles between neighbours; no links cross.' },
  { value: 'gabriel', label: 'Gabriel', hint: 'Fewer: only where no site lies in between.' },
  {
    value: 'nearest',
    label: 'Nearest neighbours',
    hint: 'Each site to its nearest; separate groups are joined too.',
  },
  { value: 'all', label: 'All pairs', hint: 'Every choice open, but the slowest to solve.' },
];

const MOST_NEIGHBOURS = 20;

export function LinksForm() {
  const network = useUntouched('network');
  const pricing = useUntouched('pricing');
  const [kind, setKind] = useState<Kind>('delaunay');
  const [count, setCount] = useState(3);
  const [removesOthers, setRemovesOthers] = useState(false);

  const outcome = useMemo(() => {
    const siteCount = network.sites.length;
    const refusal = kind === 'all' && whyTooMany('links', (siteCount * (siteCount - 1)) / 2);
    if (refusal) return refusal;
    const rule = { kind, count };
    const grown = addLinks(network, candidatePairs(network, rule), pricing);
    if (!removesOthers) return { network: grown };
    const wanted = new Set(candidatePairs({ ...network, links: [] }, rule).map(pairKey));
    return {
      network: { ...grown, links: grown.links.filter((link) => wanted.has(pairKey(link))) },
    };
  }, [network, pricing, kind, count, removesOthers]);

  function summary({ links }: Network): string {
    const old = new Set(network.links);
    const kept = links.filter((link) => old.has(link)).length;
    const removal = kept < old.size ? ` and removes ${old.size - kept}` : '';
    return `Adds ${formatCount(links.length - kept, 'link')}${removal}.`;
  }

  return (
    <Preview label="Suggest links" outcome={outcome} summary={summary}>
      <Select<Kind>
        label="Rule"
        layout="bare"
        value={kind}
        choices={RULES}
        hint={RULES.find((rule) => rule.value === kind)!.hint}
        onChange={setKind}
      />
      {kind === 'nearest' && (
        <NumberField
          label="Neighbours"
          value={count}
          whole
          min={1}
          max={MOST_NEIGHBOURS}
          onChange={setCount}
        />
      )}
      {network.links.length > 0 && (
        <Checkbox label="Remove other links" checked={removesOthers} onChange={setRemovesOthers} />
      )}
    </Preview>
  );
}
