import { lazy } from 'react';
import type { ComponentType } from 'react';

const modules = import.meta.glob<{ default: ComponentType }>([
  '../draw/DrawMode.tsx',
  '../solve/SolveMode.tsx',
  '../compare/CompareMode.tsx',
  '../learn/LearnMode.tsx',
  '../files/FileActions.tsx',
  '../files/ProjectTitle.tsx',
]);

export function slot(path: string): ComponentType {
  const load = modules[`../${path}.tsx`];
  return load ? lazy(load) : () => null;
}
