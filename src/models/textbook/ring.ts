import type { Instance } from '../instance';
import { BINARY, Mip } from '../mip';
import type { RowFamily, Term } from '../mip';
import type { Model } from '../model';
import { emptyLoad } from '../parts/cables';
import { addFlow, between, carry } from '../parts/flow';
import type { Arcs } from '../parts/flow';
import { BY_DEMAND } from '../parts/routing';
import { addSetup } from '../parts/setup';
import { decodeTour, orient, shapeAsRing } from '../parts/shape';
import { ringPlan } from '../shape-plans';
import { addBothFibres, leastLinkCosts, priceLinks } from '../tuned-tour';
import { addEveryCable, addPathsToAll, checkFlowCount, connectWhereDemandsDoNot } from './common';
import { addTextbookTraffic } from './mesh';

const COMPLEMENTARY: RowFamily = {
  name: 'complementary',
  latex: String.raw`x^{kl}_{ij} + x^{lk}_{ij} = w_{ij} \quad \forall k < l,\ i, j`,
  sentence: 'The paths from k to l and back make up the ring, even if only one carries traffic.',
};

/** The thesis's mesh, unprotected or 1+1, with its equation 4.1. */
export function textbookRing(instance: Instance): Model {
  const mip = new Mip();
  const built = addSetup(mip, instance);
  const flowsOf = addTextbookTraffic(mip, instance, built);
  shapeAsRing(mip, instance, built);
  connectWhereDemandsDoNot(mip, instance, built);
  function decode(values: ArrayLike<number>) {
    const tour = decodeTour(instance, built, values);
    if (instance.problem.protection === '1+1') return ringPlan(instance, tour);
    return { links: tour.links, flows: flowsOf(values) };
  }
  return { mip, decode };
}

/** The thesis's equations 4.7–4.16: every link of a 1+1 ring carries all traffic. */
export function textbookSalesman(instance: Instance): Model {
  const mip = new Mip();
  const built = addSetup(mip, instance);
  priceLinks(mip, instance, built, leastLinkCosts(instance));
  shapeAsRing(mip, instance, built);
  addPathsToAll(mip, instance, built);
  return { mip, decode: (values) => ringPlan(instance, decodeTour(instance, built, values)) };
}

/** The thesis's equations 4.17–4.28. */
export function textbookSelfHealing(instance: Instance): Model {
  const { graph, commodities, siteLabels } = instance;
  const pairs = new Set(
    commodities.map(
      ({ source, target }) => `${Math.min(source, target)} ${Math.max(source, target)}`,
    ),
  );
  checkFlowCount(instance, 2 * pairs.size);
  const mip = new Mip();
  const built = addSetup(mip, instance);
  shapeAsRing(mip, instance, built);
  const oriented = orient(mip, instance, built, null);
  const paths = new Map<string, Arcs>();

  function addPath(from: number, to: number): Arcs {
    const label = `${siteLabels[from]}_${siteLabels[to]}`;
    const arcs = addFlow(mip, instance, BY_DEMAND, label, between(from, to), BINARY);
    paths.set(`${from} ${to}`, arcs);
    return arcs;
  }

  const working = emptyLoad(instance);
  for (const { source, target, amount } of commodities) {
    if (!paths.has(`${source} ${target}`)) {
      const [there, back] = [addPath(source, target), addPath(target, source)];
      for (const link of graph.links) {
        oriented[link].forEach((arc, way) => {
          const terms: Term[] = [
            [there[link][way], 1],
            [back[link][way], 1],
            [arc, -1],
          ];
          mip.equal(COMPLEMENTARY, mip.columns[there[link][way]].label, terms, 0);
        });
      }
    }
    carry(instance, working, paths.get(`${source} ${target}`)!, amount);
  }
  addBothFibres(mip, instance, built, working, addEveryCable);
  connectWhereDemandsDoNot(mip, instance, built);
  const decode = (values: ArrayLike<number>) =>
    ringPlan(instance, decodeTour(instance, built, values, oriented));
  return { mip, decode };
}
