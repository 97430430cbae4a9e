import './solve.css';
import { useCurrentRun } from '../../store/runs';
import type { Tab } from '../controls/Tabs';
import { Workspace } from '../shell/Workspace';
import { DesignTab } from './drawer/DesignTab';
import { IterationsTab } from './drawer/IterationsTab';
import { LogTab } from './drawer/LogTab';
import { ProgressTab } from './drawer/ProgressTab';
import { Inspector } from './inspector/Inspector';
import { ResolveSwitch } from './ResolveSwitch';
import { SettingsPanel } from './settings/SettingsPanel';
import { SolveButton } from './SolveButton';
import { SolveMap } from './SolveMap';
import { announcementOf } from './status';

// Made once, so that a solve's progress redraws only the parts that subscribe to it.
const PANELS = {
  left: <SettingsPanel />,
  leftFooter: (
    <>
      <SolveButton />
      <ResolveSwitch />
    </>
  ),
  right: <Inspector />,
};
const PROGRESS: Tab = { id: 'progress', label: 'Progress', content: <ProgressTab /> };
const OTHER_TABS: Tab[] = [
  { id: 'design', label: 'Design', content: <DesignTab /> },
  { id: 'log', label: 'Log', content: <LogTab /> },
];

export default function SolveMode() {
  const run = useCurrentRun();
  const iterations = run?.result.iterations.length
    ? [{ id: 'iterations', label: 'Iterations', content: <IterationsTab run={run} /> }]
    : [];
  return (
    <>
      <Workspace {...PANELS} drawer={[PROGRESS, ...iterations, ...OTHER_TABS]}>
        <SolveMap />
      </Workspace>
      <p className="visually-hidden" role="status" aria-label="Result">
        {run && announcementOf(run)}
      </p>
    </>
  );
}
