import { Play, RotateCw, Square } from 'lucide-react';
import { isProven } from '../../design/analysis/ranking';
import { VARIANTS } from '../../design/analysis/variants';
import {
  chooseVariants,
  continueBatch,
  startComparison,
  startSweep,
  stopBatch,
  useCompare,
} from '../../store/compare';
import type { BatchKind } from '../../store/compare';
import { setSettings, useDocument } from '../../store/document';
import { canContinue, isActive } from '../../worker/compare';
import { Button, CommandButton } from '../controls/Button';
import { useShortcuts } from '../controls/command';
import type { Command } from '../controls/command';
import { Checkbox, NumberField } from '../controls/fields';
import { Notice } from '../controls/Notice';
import { Section } from '../controls/Section';
import { useIsOutOfDate } from './contenders';

export function VariantsSection({ kind }: { kind: BatchKind }) {
  const chosen = useCompare((state) => state.chosen[kind]);
  const hasAll = chosen.length === VARIANTS.length;
  const chooseAll = () => chooseVariants(kind, hasAll ? [] : VARIANTS.map(({ key }) => key));
  const toggle = (key: string, isOn: boolean) =>
    chooseVariants(kind, isOn ? [...chosen, key] : chosen.filter((other) => other !== key));
  const aside = (
    <button className="text-button" onClick={chooseAll}>
      {hasAll ? 'Choose none' : 'Choose all'}
    </button>
  );
  return (
    <Section title="Designs" aside={aside}>
      <div>
        {VARIANTS.map(({ key, label }) => (
          <Checkbox
            key={key}
            label={label}
            checked={chosen.includes(key)}
            onChange={(isOn) => toggle(key, isOn)}
          />
        ))}
      </div>
    </Section>
  );
}

function useWhyNotStart(kind: BatchKind): string | undefined {
  const hasSites = useDocument((state) => state.network.sites.length > 0);
  const hasChosen = useCompare((state) => state.chosen[kind].length > 0);
  if (!hasSites) return 'Draw or open a network first.';
  return hasChosen ? undefined : 'Choose at least one design.';
}

/** Starts, stops and continues the comparison or the sweep, and says how far it has come. */
export function BatchControls({ kind }: { kind: BatchKind }) {
  const batch = useCompare((state) => state[kind]);
  const timeLimit = useDocument((state) => state.settings.timeLimit);
  const isOutOfDate = useIsOutOfDate(batch);
  const hint = useWhyNotStart(kind);
  const tiles = batch?.tiles ?? [];
  const isRunning = tiles.some(isActive);
  const proven = tiles.filter(({ result }) => isProven(result));

  const start: Command = {
    label: `${kind === 'sweep' ? 'Sweep' : 'Compare'}${batch ? ' again' : ''}`,
    key: 'mod+Enter',
    icon: batch ? RotateCw : Play,
    enabled: hint === undefined,
    hint,
    run: kind === 'sweep' ? startSweep : startComparison,
  };
  const stop: Command = {
    label: 'Stop all',
    key: 'mod+Enter',
    icon: Square,
    run: () => stopBatch(kind),
  };
  const main = isRunning && !isOutOfDate ? stop : start;
  useShortcuts([main]);

  return (
    <>
      {isOutOfDate && (
        <Notice tone="warning">Out of date: the network or the rules have changed.</Notice>
      )}
      <NumberField
        label="Time for all"
        unit="s"
        min={0.1}
        value={timeLimit}
        onChange={(value) => setSettings({ timeLimit: value })}
      />
      <div className="row batch-buttons">
        <CommandButton command={main} variant={main === start ? 'primary' : 'plain'} />
        {!isRunning && !isOutOfDate && tiles.some(canContinue) && (
          <Button onClick={() => continueBatch(kind)}>Continue</Button>
        )}
      </div>
      {batch && (
        <p className="hint figures" role="status" data-running={isRunning}>
          {isRunning ? 'Solving' : 'Finished'}: {proven.length} of {tiles.length} proven
        </p>
      )}
    </>
  );
}
