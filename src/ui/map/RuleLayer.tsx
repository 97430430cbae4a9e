import type { Problem } from '../../design/problem';
import { MarkGlyph } from './marks';
import { useScene } from './scene';
import { pointAlong } from './shapes';

export function RuleLayer({ problem }: { problem: Problem }) {
  const { links, weight } = useScene();
  const rules = [
    ...problem.require.map((id) => ({ id, mark: 'required' as const })),
    ...problem.forbid.map((id) => ({ id, mark: 'forbidden' as const })),
  ];
  return rules.map(({ id, mark }) => {
    const shape = links.get(id);
    return shape && <MarkGlyph key={id} mark={mark} size={weight} {...pointAlong(shape)} />;
  });
}
