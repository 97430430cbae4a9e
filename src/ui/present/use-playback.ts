import { useEffect, useState } from 'react';
import { speedFor } from './timeline';

const TICK_MS = 50;

/** A clock that plays from the first of the stops to the last. */
export function usePlayback(stops: number[]) {
  const [start, end] = [stops[0], stops.at(-1)!];
  const [{ seconds, wantsToPlay }, setClock] = useState({ seconds: start, wantsToPlay: true });
  const [speed, setSpeed] = useState(speedFor(end - start));
  const isPlaying = wantsToPlay && seconds < end;

  useEffect(() => {
    if (!isPlaying) return undefined;
    let before = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      const passed = ((now - before) / 1000) * speed;
      before = now;
      // A last tick can come between a pause and the end of its timer.
      setClock((old) =>
        old.wantsToPlay ? { ...old, seconds: Math.min(end, old.seconds + passed) } : old,
      );
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [isPlaying, speed, end]);

  function seek(to: number): void {
    setClock({ seconds: to, wantsToPlay: false });
  }

  function toggle(): void {
    setClock({ seconds: seconds >= end ? start : seconds, wantsToPlay: !isPlaying });
  }

  const back = () => seek(stops.findLast((stop) => stop < seconds) ?? start);
  const forward = () => seek(stops.find((stop) => stop > seconds) ?? end);
  return { start, end, seconds, speed, isPlaying, setSpeed, seek, toggle, back, forward };
}
