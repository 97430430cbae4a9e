import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState } from 'react';
import type { ReactNode } from 'react';
import { Boundary } from './Boundary';
import { Button } from './Button';

interface DialogProps {
  title: string;
  description?: string;
  /** The buttons at its foot. */
  actions?: ReactNode;
  wide?: boolean;
  onClose(): void;
  children: ReactNode;
}

/** Open for as long as it is mounted. */
export function Dialog({ title, description, actions, wide, onClose, children }: DialogProps) {
  const [opener] = useState(document.activeElement);
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop">
          <Radix.Content
            className={wide ? 'dialog wide' : 'dialog'}
            onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
            {...(description ? {} : { 'aria-describedby': undefined })}
          >
            <div className="dialog-title">
              <Radix.Title>{title}</Radix.Title>
              <Button variant="quiet" icon={X} aria-label="Close" onClick={onClose} />
            </div>
            <div className="dialog-body stack" tabIndex={0}>
              {description && (
                <Radix.Description className="muted">{description}</Radix.Description>
              )}
              <Boundary name="This dialog">{children}</Boundary>
            </div>
            {actions && <div className="dialog-actions row">{actions}</div>}
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
