import { expect, it } from 'vitest';
import { rankLinkCuts } from './failure';
import { linkLoads } from '../loads';
import { DEFAULT_SETTINGS } from '../problem';
import { randomCase } from '../../testing/random-case';
import { solveInProcess } from '../../worker/in-process';

const PROTECTED = ['mesh-1+1', 'mesh-link', 'p-cycle', 'ring-shared', 'self-healing'];

it.each(['mesh', 'tree', ...PROTECTED])(
  'one cut of a solved %s hits its working load',
  async (kind) => {
    let cutCount = 0;
    for (let seed = 1; seed <= 5; seed++) {
      const { network, problem } = randomCase(kind, seed);
      const settings = { ...DEFAULT_SETTINGS, gap: 0.5 };
      const { design } = await solveInProcess({ network, problem, settings });
      if (!design) continue;
      const loads = linkLoads(network, design);
      for (const { id, hit, lost } of rankLinkCuts({ network, problem, design })) {
        expect(hit).toBeCloseTo(loads.get(id).working, 6);
        expect(lost).toBe(PROTECTED.includes(kind) ? 0 : hit);
        cutCount++;
      }
    }
    expect(cutCount).toBeGreaterThan(0);
  },
);
