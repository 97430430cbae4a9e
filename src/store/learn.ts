import { create } from 'zustand';
import type { Opening } from '../formats/project/share-link';

interface LearnState {
  /** Null is the list of lessons. */
  place: Opening | null;
  /** How far into a step that has several beats, from 0. `Infinity` is its last. */
  beat: number;
  /** The choice that the audience made at each step of the open lesson. */
  guesses: Record<number, number>;
}

export const useLearn = create<LearnState>(() => ({ place: null, beat: 0, guesses: {} }));

export function goTo(place: Opening | null): void {
  useLearn.setState({ place, beat: 0, guesses: {} });
}

/** Moves within a lesson. Steps count from 1. */
export function turnTo(lesson: string, step: number, beat = 0): void {
  useLearn.setState({ place: { mode: 'lesson', lesson, step }, beat });
}

export function guess(step: number, choice: number): void {
  useLearn.setState(({ guesses }) => ({ guesses: { ...guesses, [step]: choice } }));
}
