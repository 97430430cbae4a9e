import { X } from 'lucide-react';
import { dismiss, useNotices } from '../../store/notices';
import type { Toast } from '../../store/notices';
import { Button } from '../controls/Button';
import { Notice } from '../controls/Notice';

function act(toast: Toast): void {
  dismiss(toast);
  toast.action?.run();
}

export function Toasts() {
  const toasts = useNotices((state) => state.toasts);
  return (
    <div className="toasts stack" aria-live="polite">
      {toasts.map((toast) => (
        <div key={toast.message} className="toast">
          <Notice tone={toast.tone}>
            <p>{toast.message}</p>
            {toast.action && <Button onClick={() => act(toast)}>{toast.action.label}</Button>}
          </Notice>
          <Button variant="quiet" icon={X} aria-label="Dismiss" onClick={() => dismiss(toast)} />
        </div>
      ))}
    </div>
  );
}
