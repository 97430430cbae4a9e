import { findObstacle } from '../design/obstacles/find-obstacle';
import { solveMesh } from './mesh/solve-mesh';
import type { Search } from './search';

/** Runs one worker's part of a solve, reporting through the search as it goes. */
export async function solve(search: Search): Promise<void> {
  const { network, problem } = search.request;
  const obstacle = findObstacle(network, problem);
  if (obstacle) return search.emit({ type: 'infeasible', obstacle });
  if (problem.topology === 'mesh') await solveMesh(search);
}
