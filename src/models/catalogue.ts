import { whyNotSolvable } from '../design/applicability';
import type { Design } from '../design/design';
import { hasSpareCycles } from '../design/problem';
import type { Formulation, Problem } from '../design/problem';
import type { Network } from '../network/types';
import { allCycles, cycleModel } from './cycle-model';
import { instanceOf } from './instance';
import type { Instance } from './instance';
import { NoModel } from './model';
import type { Model } from './model';
import { planOf } from './plan';
import type { Flow } from './plan';
import { textbookLinkProtection, textbookMesh } from './textbook/mesh';
import { textbookRing, textbookSalesman, textbookSelfHealing } from './textbook/ring';
import { textbookBus, textbookStar, textbookTree } from './textbook/tree';
import { tunedMesh } from './tuned-mesh';
import { tunedTour } from './tuned-tour';
import { tunedTree } from './tuned-tree';
import { shortestWorkingRoutes } from './working-routes';

/** Every problem but link protection, whose model depends on its working routes. */
export function textbookModel(instance: Instance, formulation: Formulation): Model {
  switch (instance.problem.topology) {
    case 'mesh':
      return textbookMesh(instance);
    case 'ring':
      if (formulation === 'textbook-tsp') return textbookSalesman(instance);
      if (instance.problem.protection === 'self-healing') return textbookSelfHealing(instance);
      return textbookRing(instance);
    case 'tree':
      return textbookTree(instance);
    case 'star':
      return textbookStar(instance, formulation === 'textbook-binary');
    case 'bus':
      return textbookBus(instance);
  }
}

const TUNED = {
  mesh: tunedMesh,
  ring: tunedTour,
  tree: tunedTree,
  star: tunedTree,
  bus: tunedTour,
};

function workingRoutes(instance: Instance, design: Design | undefined): Flow[] | null {
  if (instance.problem.working === 'joint') return null;
  if (instance.problem.working === 'mesh') {
    if (design) return planOf(instance, design).flows;
    throw new NoModel(
      'This model protects the routes of the best mesh, so solve the problem first.',
    );
  }
  const flows = shortestWorkingRoutes(instance);
  if (flows) return flows;
  throw new NoModel('Some demand has no path that can be protected, so there is nothing to model.');
}

/**
 * The MIP of a problem, to show or export. Where it depends on an earlier choice (the best hub, or
 * the best mesh's routes), it takes that from `design`. Throws `NoModel` with the reason otherwise.
 */
export function modelFor(
  network: Network,
  problem: Problem,
  formulation: Formulation,
  design?: Design,
): Model {
  const refusal = whyNotSolvable(network, problem, formulation);
  if (refusal !== null) throw new NoModel(refusal);
  if (problem.bestHub && !design) {
    throw new NoModel('Each hub has a model of its own. Choose a hub, or solve the problem first.');
  }
  const instance = instanceOf(network, problem, problem.bestHub ? design?.hub : problem.hub);
  if (problem.topology === 'mesh' && hasSpareCycles(problem)) {
    const working = workingRoutes(instance, design);
    if (formulation !== 'tuned') return textbookLinkProtection(instance, working!);
    return cycleModel(instance, working, allCycles(instance.graph));
  }
  if (formulation === 'tuned') return TUNED[problem.topology](instance);
  return textbookModel(instance, formulation);
}
