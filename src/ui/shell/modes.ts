import type { ComponentType } from 'react';
import type { Mode } from '../../store/view';
import { slot } from './slots';

export const MODES: Record<Mode, { label: string; Screen: ComponentType }> = {
  draw: { label: 'Draw', Screen: slot('draw/DrawMode') },
  solve: { label: 'Solve', Screen: slot('solve/SolveMode') },
  compare: { label: 'Compare', Screen: slot('compare/CompareMode') },
  learn: { label: 'Learn', Screen: slot('learn/LearnMode') },
};
