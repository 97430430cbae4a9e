import { lazy } from 'react';
import type { ComponentType } from 'react';
import type { Mode } from '../../store/view';
import SolveMode from '../solve/SolveMode';

export const MODES: Record<Mode, { label: string; Screen: ComponentType }> = {
  draw: { label: 'Draw', Screen: lazy(() => import('../draw/DrawMode')) },
  solve: { label: 'Solve', Screen: SolveMode },
  compare: { label: 'Compare', Screen: lazy(() => import('../compare/CompareMode')) },
  learn: { label: 'Learn', Screen: lazy(() => import('../learn/LearnMode')) },
};
