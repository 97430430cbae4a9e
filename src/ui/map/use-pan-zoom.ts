import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import type { D3ZoomEvent } from 'd3-zoom';
import { useEffect, useEffectEvent } from 'react';
import type { RefObject } from 'react';
import type { Point } from '../../network/geometry';
import { endMotion, noteMotion } from '../../store/motion';

/** A press that moves further than this many pixels is a drag and no longer a click. */
const CLICK_DISTANCE = 4;

export type MoveView = (factor: number, about: Point, shift: Point) => void;

/** Reports each step of a drag, wheel turn or pinch, unless a tool has claimed the pointer. */
export function usePanZoom(
  ref: RefObject<HTMLDivElement | null>,
  isClaimed: RefObject<boolean>,
  onMove: MoveView,
): void {
  const move = useEffectEvent(onMove);
  useEffect(() => {
    const element = select(ref.current!);
    // The view lives outside d3, so only the change from one transform to the next matters.
    let last = zoomIdentity;
    const behaviour = zoom<HTMLDivElement, unknown>()
      .clickDistance(CLICK_DISTANCE)
      .filter((event: MouseEvent) =>
        event.type === 'wheel' ? true : !isClaimed.current && event.button !== 2 && !event.ctrlKey,
      )
      .on('start.motion zoom.motion', noteMotion)
      .on('end.motion', endMotion)
      .on('zoom', ({ transform }: D3ZoomEvent<HTMLDivElement, unknown>) => {
        const factor = transform.k / last.k;
        const shift = { x: transform.x - last.x * factor, y: transform.y - last.y * factor };
        last = transform;
        if (factor === 1) return move(1, { x: 0, y: 0 }, shift);
        move(factor, { x: shift.x / (1 - factor), y: shift.y / (1 - factor) }, { x: 0, y: 0 });
      });
    element.property('__zoom', zoomIdentity).call(behaviour).on('dblclick.zoom', null);
    return () => void element.on('.zoom', null);
  }, [ref, isClaimed]);
}
