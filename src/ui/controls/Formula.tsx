import 'katex/dist/katex.min.css';
import katex from 'katex';
import { useLayoutEffect, useRef } from 'react';

/** Typeset LaTeX. KaTeX is large, so import this only from code that loads lazily. */
export function Formula({ latex }: { latex: string }) {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    katex.render(String.raw`\displaystyle ${latex}`, holder.current!, { throwOnError: false });
  }, [latex]);
  return <span ref={holder} />;
}
