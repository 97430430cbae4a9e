import { allCycles, cycleModel } from '../cycle-model';
import { splitIntoPairs, splitIntoPaths } from '../decompose';
import type { Instance } from '../instance';
import { Mip } from '../mip';
import type { RowFamily } from '../mip';
import type { Model } from '../model';
import { emptyLoad } from '../parts/cables';
import { bothWays, commodityLabel } from '../parts/flow';
import type { FlowKind } from '../parts/flow';
import { addSetup } from '../parts/setup';
import type { Built } from '../parts/setup';
import { cablesNeedLinks } from '../parts/cables';
import type { Flow } from '../plan';
import { addDemandFlows, addEveryCable, buyCables, checkFlowCount } from './common';

const BACKUP: FlowKind = {
  columns: {
    name: 'backup',
    latex: String.raw`b^k_{ij} \ge 0`,
    sentence: 'The share of demand k whose backup path runs from i to j.',
  },
  balance: {
    name: 'backupBalance',
    latex: String.raw`\sum_j b^k_{ij} - \sum_j b^k_{ji} = [i = s_k] - [i = t_k] \quad \forall k, i`,
    sentence: 'A copy of each demand also travels from its source to its target.',
  },
};

const DISJOINT: RowFamily = {
  name: 'disjoint',
  latex: String.raw`x^k_{ij} + x^k_{ji} + b^k_{ij} + b^k_{ji} \le 1 \quad \forall k,\ e = \{i,j\}`,
  sentence: 'No link carries both a share of a demand and its copy.',
};

/** Routes and cables every demand, twice over for 1+1. Returns the way back to the flows. */
export function addTextbookTraffic(mip: Mip, instance: Instance, built: Built) {
  const { graph, commodities, linkLabels } = instance;
  const paired = instance.problem.protection === '1+1';
  checkFlowCount(instance, commodities.length * (paired ? 2 : 1));
  const load = emptyLoad(instance);
  const working = addDemandFlows(mip, instance, built, load);
  const backups = paired ? addDemandFlows(mip, instance, built, load, BACKUP) : [];
  backups.forEach((backup, index) => {
    for (const link of graph.links) {
      const terms = [...bothWays(working[index], link), ...bothWays(backup, link)];
      mip.atMost(DISJOINT, `${commodityLabel(instance, index)}_${linkLabels[link]}`, terms, 1);
    }
  });
  buyCables(mip, instance, built, load);
  return (values: ArrayLike<number>): Flow[] =>
    working.flatMap((arcs, index) =>
      paired
        ? splitIntoPairs(instance, [arcs, backups[index]], values, index)
        : splitIntoPaths(instance, arcs, values, [index], true),
    );
}

/** The thesis's equations 3.1–3.11, and 3.12–3.27 for 1+1. */
export function textbookMesh(instance: Instance): Model {
  const mip = new Mip();
  const flowsOf = addTextbookTraffic(mip, instance, addSetup(mip, instance));
  return { mip, decode: (values) => ({ links: [], flows: flowsOf(values) }) };
}

/** The thesis's equations 3.28–3.32, over every cycle, with cables for working traffic too. */
export function textbookLinkProtection(instance: Instance, working: Flow[]): Model {
  return cycleModel(instance, working, allCycles(instance.graph), (mip, withWorking, mostLoad) => {
    const built = addSetup(mip, withWorking);
    const cables = addEveryCable(mip, instance, mostLoad);
    cablesNeedLinks(mip, instance, built, cables);
    return { built, cables };
  });
}
