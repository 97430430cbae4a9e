import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

interface SectionProps {
  title: string;
  /** Beside the title: a badge, or (unless the section folds) a button. */
  aside?: ReactNode;
  /** Makes the section fold, and says how it starts. */
  fold?: 'open' | 'closed';
  children: ReactNode;
}

/** A titled part of a side panel. */
export function Section({ title, aside, fold, children }: SectionProps) {
  const Frame = fold ? 'details' : 'section';
  const Title = fold ? 'summary' : 'div';
  return (
    <Frame className="section" open={fold === 'open'}>
      <Title className="section-title">
        <h2>{title}</h2>
        {aside}
        {fold && <ChevronDown aria-hidden />}
      </Title>
      <div className="stack">{children}</div>
    </Frame>
  );
}
