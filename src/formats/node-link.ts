import { emptyDraft } from './draft';
import type { Draft } from './draft';
import { isObject } from './json';
import type { JsonObject } from './json';
import {
  dropRepeatedLinkIds,
  itemOf,
  readDemandList,
  readGraphAttributes,
  readItems,
} from './records/attributes';

export function isNodeLink(json: JsonObject): boolean {
  return Array.isArray(json.nodes);
}

function withPosition(node: unknown): unknown {
  if (!isObject(node) || !Array.isArray(node.pos)) return node;
  const { pos, ...rest } = node;
  return { x: pos[0], y: pos[1], ...rest };
}

/** TopoHub keeps its demands as amounts by source and then by target. */
function demandList(json: unknown): unknown {
  if (!isObject(json)) return json;
  return Object.entries(json).flatMap(([source, row]) =>
    Object.entries(isObject(row) ? row : {}).map(([target, amount]) => ({
      source,
      target,
      amount,
    })),
  );
}

/** Reads the JSON of NetworkX, TopoHub and d3: a list of nodes and a list of links or edges. */
export function readNodeLink(json: JsonObject, file: string): Draft {
  const draft = emptyDraft(file);
  const graph = isObject(json.graph) ? json.graph : json;
  const itemsOf = (noun: string, list: unknown) =>
    (Array.isArray(list) ? list : []).map((entry, index) =>
      itemOf(withPosition(entry), { file, item: `${noun} ${index + 1}` }),
    );
  readGraphAttributes(draft, itemOf(graph, { file }).attributes);
  readItems(draft, 'sites', itemsOf('node', json.nodes));
  readItems(draft, 'links', itemsOf('link', json.links ?? json.edges));
  dropRepeatedLinkIds(draft);
  readDemandList(draft, demandList(json.demands ?? graph.demands), { file });
  return draft;
}
