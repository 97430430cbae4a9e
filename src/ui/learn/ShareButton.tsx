import { Link } from 'lucide-react';
import { lazy, Suspense, useState } from 'react';
import type { Shared } from '../../formats/project/share-link';
import { IconButton } from '../controls/Button';

const ShareDialog = lazy(() => import('../files/ShareDialog'));

interface ShareButtonProps {
  label: string;
  /** What the link opens, as a sentence. */
  description: string;
  gather(): Shared;
}

export function ShareButton({ label, description, gather }: ShareButtonProps) {
  const [shared, setShared] = useState<Shared | null>(null);
  return (
    <>
      <IconButton icon={Link} label={label} onClick={() => setShared(gather())} />
      <Suspense>
        {shared && <ShareDialog {...{ shared, description }} onClose={() => setShared(null)} />}
      </Suspense>
    </>
  );
}
