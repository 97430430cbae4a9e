import { useEffect, useState } from 'react';
import { speedFor } from './timeline';

const TICK_MS = 50;

/** A clock that plays from the first of the stops to the last. */
export function usePlayback(stops: number[]) {
  const [start, end] = [stops[0], stops.at(-1)!];
  const [seconds, setSeconds] = useState(start);
  const [speed, setSpeed] = useState(speedFor(end - start));
  const [wantsToPlay, setWantsToPlay] = useState(true);
  const isPlaying = wantsToPlay && seconds < end;

  useEffect(() => {
    if (!isPlaying) return undefined;
    let before = performance.now();
    const timer = setInterval(() => {
      const now = performance.now();
      const passed = ((now - before) / 1000) * speed;
      before = now;
      setSeconds((old) => Math.min(end, old + passed));
    }, TICK_MS);
    return () => clearInterval(timer);
  }, [isPlaying, speed, end]);

  function seek(to: number): void {
    setWantsToPlay(false);
    setSeconds(to);
  }

  function toggle(): void {
    if (seconds >= end) setSeconds(start);
    setWantsToPlay(!isPlaying);
  }

  const back = () => seek(stops.findLast((stop) => stop < seconds) ?? start);
  const forward = () => seek(stops.find((stop) => stop > seconds) ?? end);
  return { start, end, seconds, speed, isPlaying, setSpeed, seek, toggle, back, forward };
}
