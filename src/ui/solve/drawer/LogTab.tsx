import { useLayoutEffect, useRef } from 'react';
import { useCurrentRun } from '../../../store/runs';

/** The log keeps following new lines while it is scrolled to within this many pixels of its end. */
const NEAR_END = 24;

export function LogTab() {
  const log = useCurrentRun()?.log;
  const page = useRef<HTMLPreElement>(null);
  const isFollowing = useRef(true);
  useLayoutEffect(() => {
    if (isFollowing.current) page.current?.scrollTo({ top: page.current.scrollHeight });
  }, [log]);

  if (!log?.length) return <p className="empty">The solver’s messages appear here as it works.</p>;
  return (
    <pre
      ref={page}
      className="log"
      role="log"
      aria-live="off"
      aria-label="Solver log"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        isFollowing.current = scrollHeight - scrollTop - clientHeight < NEAR_END;
      }}
    >
      {log.map((line, index) => (
        <span key={index}>{`${line}\n`}</span>
      ))}
    </pre>
  );
}
