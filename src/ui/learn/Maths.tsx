import { lazy } from 'react';
import { Boundary } from '../controls/Boundary';

export const loadFormula = () => import('../controls/Formula');

const Formula = lazy(async () => ({ default: (await loadFormula()).Formula }));

export function Maths({ parts }: { parts: string[] }) {
  return (
    <div className="maths">
      <Boundary name="The mathematics">
        {parts.map((latex) => (
          <Formula key={latex} latex={latex} />
        ))}
      </Boundary>
    </div>
  );
}
