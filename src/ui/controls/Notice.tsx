import { CircleAlert, CircleCheck, Info, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from '../../store/notices';

const ICONS = { info: Info, good: CircleCheck, warning: TriangleAlert, error: CircleAlert };

/** A message in place. For one that floats and passes, use `notify`. */
export function Notice({ tone = 'info', children }: { tone?: Tone; children: ReactNode }) {
  const Icon = ICONS[tone];
  return (
    <div className={`notice ${tone}`} role={tone === 'error' ? 'alert' : undefined}>
      <Icon aria-hidden />
      <div className="stack">{children}</div>
    </div>
  );
}
