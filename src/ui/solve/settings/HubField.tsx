import { MousePointerClick } from 'lucide-react';
import { useMemo } from 'react';
import type { Option } from '../../../design/options';
import { defaultHub } from '../../../design/problem';
import { setProblem, useDocument } from '../../../store/document';
import { IconButton } from '../../controls/Button';
import { Select } from '../../controls/fields';
import { siteName } from '../../map/names';
import { setPickingHub, useFocus } from '../focus';

export function HubField({ option }: { option: Option }) {
  const network = useDocument((state) => state.network);
  const { hub, bestHub } = useDocument((state) => state.problem);
  const isPicking = useFocus((state) => state.isPickingHub);
  const choices = useMemo(() => {
    const usual = defaultHub(network);
    const sites = network.sites.map(({ id }) => ({ value: id, label: siteName(network, id) }));
    return [
      { value: '', label: usual === null ? 'Default' : `${siteName(network, usual)} (default)` },
      ...sites.sort((one, other) => one.label.localeCompare(other.label)),
    ];
  }, [network]);

  return (
    <div className="hub-field">
      <Select
        label={option.label}
        layout="stacked"
        value={bestHub ? '' : (hub ?? '')}
        choices={bestHub ? [{ value: '', label: 'Chosen with the design' }] : choices}
        disabled={bestHub}
        onChange={(id) => setProblem({ hub: id || null }, 'Choose the hub')}
      />
      <IconButton
        variant="plain"
        icon={MousePointerClick}
        label="Pick on the map"
        aria-pressed={isPicking}
        onClick={() => setPickingHub(!isPicking)}
      />
    </div>
  );
}
