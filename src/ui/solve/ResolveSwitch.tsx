import { setResolvesOnEdit, useRuns } from '../../store/runs';
import { Checkbox } from '../controls/fields';

export function ResolveSwitch() {
  const isOn = useRuns((state) => state.resolvesOnEdit);
  return <Checkbox label="Re-solve after each edit" checked={isOn} onChange={setResolvesOnEdit} />;
}
