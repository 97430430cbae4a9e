import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { endMotion, noteMotion, whenStill } from './motion';

beforeEach(() => vi.useFakeTimers());
afterEach(() => {
  endMotion();
  vi.useRealTimers();
});

function keepMoving(steps) {
  for (let step = 0; step < steps; step++) {
    noteMotion();
    vi.advanceTimersByTime(20);
  }
}

it('is a plain timer while no map moves', () => {
  const work = vi.fn();
  whenStill(work, 100);
  expect(work).not.toHaveBeenCalled();
  vi.advanceTimersByTime(100);
  expect(work).toHaveBeenCalledOnce();
});

it('holds work back until the gesture ends, and does it once', () => {
  const work = vi.fn();
  whenStill(work, 100);
  keepMoving(100);
  expect(work).not.toHaveBeenCalled();
  endMotion();
  expect(work).toHaveBeenCalledOnce();
  keepMoving(1);
  endMotion();
  expect(work).toHaveBeenCalledOnce();
});

it('does not wait for ever for a gesture whose end never comes', () => {
  const work = vi.fn();
  whenStill(work, 100);
  keepMoving(10);
  vi.runAllTimers();
  expect(work).toHaveBeenCalledOnce();
});

it('calls work off, whether or not it is due', () => {
  const work = vi.fn();
  const cancels = [whenStill(work, 100), whenStill(work, 1000)];
  keepMoving(10);
  for (const cancel of cancels) cancel();
  vi.runAllTimers();
  expect(work).not.toHaveBeenCalled();
});
