import { describe, expect, test } from 'vitest';
import { whyNotFormulation } from '../design/applicability';
import { FORMULATIONS } from '../design/options';
import { disagreement, hasFixedRoutes, modelDisagreement } from '../testing/agreement';
import { KINDS, problemOf, randomCase, randomRules } from '../testing/random-case';

const SEEDS = Array.from({ length: 8 }, (_, position) => position + 1);

describe.each(FORMULATIONS.map(({ value }) => value))(
  '%s agrees with brute force',
  (formulation) => {
    const covered = Object.keys(KINDS).filter((kind) => {
      const { network, problem } = randomCase(kind, 0);
      return whyNotFormulation(network, problem, formulation) === null;
    });

    test.each(covered)('on %s', async (kind) => {
      for (const seed of SEEDS) {
        expect(
          await disagreement(randomCase(kind, seed), { formulation }),
          `seed ${seed}`,
        ).toBeNull();
      }
    });
  },
);

const kinds = Object.keys(KINDS);

test.each(kinds.filter((kind) => !hasFixedRoutes(problemOf(kind))))(
  'the tuned model of %s, with no other method, agrees with brute force',
  async (kind) => {
    for (const seed of SEEDS) {
      const rules = seed % 2 ? randomRules(kind, seed).filter((rule) => rule !== 'bestHub') : [];
      expect(await modelDisagreement(randomCase(kind, seed, rules)), `seed ${seed}`).toBeNull();
    }
  },
);

test.each(kinds.filter((kind) => problemOf(kind).topology !== 'mesh'))(
  'on eight sites and two workers, %s agrees with brute force',
  async (kind) => {
    for (const seed of SEEDS.slice(0, 3)) {
      const given = randomCase(kind, seed, [], 8);
      expect(await disagreement(given, { workers: 2 }), `seed ${seed}`).toBeNull();
    }
  },
);
