import { beforeEach, expect, test } from 'vitest';
import { CLASSROOM_SAMPLE } from '../network/samples/samples';
import { removeItems } from '../network/tools/edits';
import { scaleTraffic } from '../network/tools/traffic';
import {
  commitGesture,
  editNetwork,
  openDocument,
  redo,
  rollBackGesture,
  setLinkRule,
  setProblem,
  settledDocument,
  undo,
  updateGesture,
  useDocument,
} from './document';

const state = useDocument.getState;
const firstAmount = () => state().network.demands[0].amount;
const previewScale = (factor) =>
  updateGesture('Scale', ({ network }) => ({ network: scaleTraffic(network, factor) }));
let original;

beforeEach(() => {
  openDocument(CLASSROOM_SAMPLE.build());
  original = state().network;
});

test('a gesture is one step, however many updates it has', () => {
  const amount = firstAmount();
  [2, 3, 4].forEach(previewScale);
  expect(settledDocument().network).toBe(original);
  commitGesture();
  expect(firstAmount()).toBe(4 * amount);
  expect(state().past).toHaveLength(1);
  undo();
  expect(state().network).toBe(original);
  redo();
  expect(firstAmount()).toBe(4 * amount);
});

test('a rolled-back gesture leaves no step and keeps redo', () => {
  setProblem({ topology: 'ring' });
  undo();
  previewScale(2);
  rollBackGesture();
  expect(state().network).toBe(original);
  expect(state().past).toEqual([]);
  redo();
  expect(state().problem.topology).toBe('ring');
});

test('an edit that changes nothing is not a step, and a real one ends redo', () => {
  setProblem({ topology: 'mesh' });
  expect(state().past).toEqual([]);
  setProblem({ topology: 'ring' });
  undo();
  setProblem({ topology: 'tree' });
  expect(state().future).toEqual([]);
});

test('deleting a site drops the hub and rules that named it, and undo restores them', () => {
  const atA = original.links.filter((link) => link.source === 'A').map((link) => link.id);
  const elsewhere = original.links.at(-1).id;
  setProblem({ hub: 'A', require: [atA[0], elsewhere], forbid: [atA[1]] });
  const { problem } = state();
  editNetwork('Delete', (network) =>
    removeItems(network, { sites: ['A'], links: [], demands: [] }),
  );
  expect(state().problem).toMatchObject({ hub: null, require: [elsewhere], forbid: [] });
  undo();
  expect(state().problem).toBe(problem);
});

test('a link is never both required and forbidden', () => {
  setLinkRule('L1', 'require');
  setLinkRule('L1', 'forbid');
  expect(state().problem).toMatchObject({ require: [], forbid: ['L1'] });
});

test('opening starts another project with no history', () => {
  const { projectId } = state();
  setProblem({ topology: 'ring' });
  openDocument(CLASSROOM_SAMPLE.build());
  expect(state().projectId).not.toBe(projectId);
  expect(state().past).toEqual([]);
});
