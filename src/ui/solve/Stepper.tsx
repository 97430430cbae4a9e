import { ChevronLeft, ChevronRight, Pause, Play, X } from 'lucide-react';
import { useEffect, useState } from 'react';
import { clearSelection } from '../../store/view';
import { IconButton } from '../controls/Button';
import { setSpotlight } from './focus';
import type { Spotlight } from './focus';

const STEP_MS = 1300;

interface StepperProps {
  kind: Spotlight['kind'];
  count: number;
  spotlight: Spotlight | null;
}

/** Lights the cycles, or the rounds that found them, one at a time. */
export function Stepper({ kind, count, spotlight }: StepperProps) {
  const index = spotlight?.kind === kind ? spotlight.index : null;
  const [wantsToPlay, setWantsToPlay] = useState(false);
  const isPlaying = wantsToPlay && index !== null;

  useEffect(() => {
    if (!isPlaying) return undefined;
    const next = index + 1 < count ? { kind, index: index + 1 } : null;
    const timer = setTimeout(() => setSpotlight(next), STEP_MS);
    return () => clearTimeout(timer);
  }, [isPlaying, kind, index, count]);

  function goTo(next: number, plays = false): void {
    clearSelection();
    setWantsToPlay(plays);
    setSpotlight({ kind, index: (next + count) % count });
  }

  return (
    <div className="stepper">
      <IconButton
        icon={ChevronLeft}
        label={`Previous ${kind}`}
        onClick={() => goTo((index ?? 0) - 1)}
      />
      <IconButton
        icon={isPlaying ? Pause : Play}
        label={isPlaying ? 'Pause' : `Play the ${kind}s`}
        onClick={() => goTo(index ?? 0, !isPlaying)}
      />
      <IconButton
        icon={ChevronRight}
        label={`Next ${kind}`}
        onClick={() => goTo((index ?? -1) + 1)}
      />
      <span className="muted figures">
        {index === null ? `${count} in all` : `${index + 1} of ${count}`}
      </span>
      {index !== null && (
        <IconButton icon={X} label="Show the whole design" onClick={() => setSpotlight(null)} />
      )}
    </div>
  );
}
