import { create } from 'zustand';

export type Tone = 'info' | 'good' | 'warning' | 'error';

export interface Toast {
  message: string;
  tone: Tone;
  action?: { label: string; run(): void };
}

const SHOWN_MS = 6000;
const MOST_SHOWN = 3;

export const useNotices = create<{ toasts: Toast[] }>(() => ({ toasts: [] }));

export function dismiss(toast: Toast): void {
  useNotices.setState(({ toasts }) => ({ toasts: toasts.filter((each) => each !== toast) }));
}

/** Shows and announces a message. Warnings, errors and offers stay until they are dismissed. */
export function notify(message: string, options: Partial<Omit<Toast, 'message'>> = {}): void {
  const toast: Toast = { message, tone: 'info', ...options };
  useNotices.setState(({ toasts }) => ({
    toasts: [...toasts.filter((each) => each.message !== message), toast].slice(-MOST_SHOWN),
  }));
  const needsAttention = toast.action || toast.tone === 'warning' || toast.tone === 'error';
  if (!needsAttention) setTimeout(() => dismiss(toast), SHOWN_MS);
}
