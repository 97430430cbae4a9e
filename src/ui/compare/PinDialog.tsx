import { useId, useState } from 'react';
import type { FormEvent } from 'react';
import { problemLabel } from '../../design/applicability';
import type { Solved } from '../../formats/project/project';
import { notify } from '../../store/notices';
import { pinScenario, useScenarios, whyNotScenarioName } from '../../store/scenarios';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';

/** Asks for a name, and pins a result under it as a scenario. */
export function PinDialog({ solved, onClose }: { solved: Solved; onClose(): void }) {
  const count = useScenarios((state) => state.scenarios.length);
  const [name, setName] = useState(`${problemLabel(solved.problem)} (${count + 1})`);
  const formId = useId();
  const fault = whyNotScenarioName(name);

  function pin(event: FormEvent): void {
    event.preventDefault();
    if (fault) return;
    pinScenario(name.trim(), solved);
    notify(`“${name.trim()}” is pinned. It stays in Compare, whatever you change.`, {
      tone: 'good',
    });
    onClose();
  }

  return (
    <Dialog
      title="Pin as a scenario"
      description="It is kept in the project with today’s network and settings, to compare with later."
      onClose={onClose}
      actions={
        <Button variant="primary" type="submit" form={formId}>
          Pin
        </Button>
      }
    >
      <form id={formId} onSubmit={pin}>
        <label className="field stacked">
          Name
          <input
            className="input"
            autoFocus
            value={name}
            aria-invalid={fault !== null}
            onFocus={(event) => event.target.select()}
            onChange={(event) => setName(event.target.value)}
          />
        </label>
        <p className="field-error" role="alert">
          {fault}
        </p>
      </form>
    </Dialog>
  );
}
