import { group } from 'd3-array';
import { memo } from 'react';
import type { Design } from '../../design/design';
import type { LinkStyles } from './link-styles';
import { useScene } from './scene';
import { coordinates, headingOf, legsOf, lengthOf, pathOf, pointAlong, reversed } from './shapes';
import type { Shape } from './shapes';

/** With more links than this, the plain candidates that leave a site share one element. */
const MOST_ELEMENTS = 2000;

interface CandidateLayerProps {
  styles: LinkStyles;
  /** Candidates step back once there is a design to look at. */
  isBackground: boolean;
}

function isDrawn(styles: LinkStyles, id: string): boolean {
  const style = styles.get(id);
  return style?.colour !== undefined || style?.width !== undefined;
}

export const CandidateLayer = memo(function CandidateLayer(props: CandidateLayerProps) {
  const { styles, isBackground } = props;
  const { links, weight } = useScene();
  const crowding = Math.min(1, Math.sqrt(500 / links.size));
  const candidates = [...links.values()].filter(({ link }) => !isDrawn(styles, link.id));
  const strokes = group(candidates, ({ link }) => {
    const isPlain = link.existingCapacity === 0 && !styles.has(link.id);
    return isPlain && links.size > MOST_ELEMENTS ? `site ${link.source}` : `link ${link.id}`;
  });
  return (
    <g
      className="map-candidates"
      strokeWidth={weight * (isBackground ? 1 : 1.25)}
      strokeOpacity={crowding * (isBackground ? 0.55 : 1)}
    >
      {[...strokes].map(([key, shapes]) => (
        <path
          key={key}
          data-link={shapes.length === 1 ? shapes[0].link.id : undefined}
          className={shapes[0].link.existingCapacity > 0 ? 'map-existing' : undefined}
          strokeOpacity={styles.get(shapes[0].link.id)?.opacity}
          d={shapes.map((shape) => pathOf(shape)).join('')}
        />
      ))}
    </g>
  );
});

interface BuiltLayerProps {
  styles: LinkStyles;
  /** The design of a self-healing ring, whose links are drawn as two fibres. */
  twoFibres?: Design | null;
}

function Arrow({ shape, aside, colour }: { shape: Shape; aside: number; colour?: string }) {
  const { weight } = useScene();
  if (lengthOf(shape) < 36 * weight) return null;
  const place = `translate(${coordinates(pointAlong(shape, 0.62, aside))})`;
  return (
    <path
      className="map-arrow"
      d="M8,0 -6,5.5 -6,-5.5Z"
      transform={`${place} rotate(${headingOf(shape)}) scale(${weight})`}
      style={{ fill: colour }}
    />
  );
}

function SecondFibre({ shape, aside }: { shape: Shape; aside: number }) {
  const { weight } = useScene();
  return (
    <>
      <path
        className="map-second-fibre"
        d={pathOf(shape, aside)}
        strokeWidth={1.75 * weight}
        strokeDasharray={`${5 * weight} ${3 * weight}`}
      />
      <Arrow shape={shape} aside={aside} colour="var(--map-backup)" />
    </>
  );
}

export const BuiltLayer = memo(function BuiltLayer({ styles, twoFibres }: BuiltLayerProps) {
  const { links, weight } = useScene();
  const ring = twoFibres?.links.map((link) => link.id) ?? [];
  // The order of two parallel links says nothing of their direction, but a route does.
  const start = twoFibres?.routes.find((route) => route.path[0] === ring[0])?.source;
  const fibres = new Map(legsOf(links, ring, start).map((leg) => [leg.id, leg.shape]));

  return (
    <g className="map-built">
      {[...styles].map(([id, { colour, width = 2.5, dashed, opacity }]) => {
        const fibre = fibres.get(id);
        const shape = fibre ?? links.get(id);
        if (!shape || !isDrawn(styles, id)) return null;
        const aside = fibre ? 4 * weight : 0;
        return (
          <g key={id} opacity={opacity}>
            <path
              data-link={id}
              data-built
              d={pathOf(shape, aside)}
              style={{ stroke: colour, strokeWidth: width * weight * (fibre ? 0.7 : 1) }}
              strokeDasharray={dashed ? `${6 * weight} ${4 * weight}` : undefined}
            />
            {fibre && <Arrow shape={fibre} aside={aside} colour={colour} />}
            {fibre && <SecondFibre shape={reversed(fibre)} aside={aside} />}
          </g>
        );
      })}
    </g>
  );
});
