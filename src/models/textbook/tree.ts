import type { Instance } from '../instance';
import { Mip } from '../mip';
import type { RowFamily, Term } from '../mip';
import type { Model } from '../model';
import { chargeOwnCables, starLoad } from '../parts/hub-flows';
import { addSetup, builtLinks, degreeOf } from '../parts/setup';
import type { Built } from '../parts/setup';
import { addEquipment, countTreeLinks, decodeTour, fixHubDegree, shapeAsBus } from '../parts/shape';
import { treePlan } from '../shape-plans';
import { addPathsToAll, buyCables, connectWhereDemandsDoNot } from './common';
import { addTextbookTraffic } from './mesh';

const BRANCHING: RowFamily = {
  name: 'branching',
  latex: String.raw`\sum_{e \in \delta(i)} y_e \le n\, s_i + 1 \quad \forall i \ne h`,
  sentence: 'A site with two or more links needs the equipment. The hub is never charged.',
};

function spanningModel(instance: Instance, addTraffic: (mip: Mip, built: Built) => void): Model {
  const mip = new Mip();
  const built = addSetup(mip, instance);
  addTraffic(mip, built);
  countTreeLinks(mip, instance, built);
  fixHubDegree(mip, instance, built, instance.problem.hubDegree);
  for (const [site, equipped] of addEquipment(mip, instance)) {
    const terms: Term[] = [
      ...degreeOf(instance, built, site),
      [equipped, -instance.graph.siteCount],
    ];
    mip.atMost(BRANCHING, instance.siteLabels[site], terms, 1);
  }
  return { mip, decode: (values) => treePlan(instance, builtLinks(instance, built, values)) };
}

/** The thesis's equations 5.1–5.8. */
export function textbookTree(instance: Instance): Model {
  return spanningModel(instance, (mip, built) => {
    addTextbookTraffic(mip, instance, built);
    connectWhereDemandsDoNot(mip, instance, built);
  });
}

/** The thesis's equations 5.9–5.18, and 5.19–5.24 with multiplexing. */
export function textbookStar(instance: Instance, binaryFlows: boolean): Model {
  return spanningModel(instance, (mip, built) => {
    const paths = addPathsToAll(mip, instance, built, binaryFlows);
    if (instance.problem.multiplexing) buyCables(mip, instance, built, starLoad(instance, paths));
    else chargeOwnCables(mip, instance, paths);
  });
}

/** The thesis's equations 5.25–5.31, and the mesh's traffic if the bus has cables. */
export function textbookBus(instance: Instance): Model {
  const mip = new Mip();
  const built = addSetup(mip, instance);
  if (instance.problem.busCables) addTextbookTraffic(mip, instance, built);
  addPathsToAll(mip, instance, built);
  shapeAsBus(mip, instance, built);
  return { mip, decode: (values) => treePlan(instance, decodeTour(instance, built, values).links) };
}
