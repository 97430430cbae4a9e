import { CommandButton } from '../controls/Button';
import { useShortcuts } from '../controls/command';
import { Notice } from '../controls/Notice';
import { useSolveCommand } from './commands';

export function SolveButton() {
  const command = useSolveCommand();
  useShortcuts([command]);
  return (
    <>
      {command.enabled === false && <Notice tone="warning">{command.hint}</Notice>}
      <CommandButton
        command={command}
        variant={command.label === 'Solve' ? 'primary' : 'plain'}
        className="large"
      />
    </>
  );
}
