import { lazy } from 'react';
import type { ComponentType } from 'react';

const modules = import.meta.glob<{ default: ComponentType }>('../learn/LearnMode.tsx');

export function slot(path: string): ComponentType {
  const load = modules[`../${path}.tsx`];
  return load ? lazy(load) : () => null;
}
