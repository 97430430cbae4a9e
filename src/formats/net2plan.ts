import { addTo, emptyDraft, note } from './draft';
import type { Draft, DraftLink } from './draft';
import { quote } from './input-error';
import { readNumber } from './numbers';
import { counted } from './text';
import { elementsAt, requiredAttribute } from './xml';
import type { XmlElement } from './xml';

function numberAt(element: XmlElement, key: string): number | undefined {
  const text = element.attributes.get(key);
  return text ? readNumber(text, '.', { ...element.place, field: key }) : undefined;
}

function populationOf(node: XmlElement): number | undefined {
  const entry = elementsAt(node, 'attribute').find(
    ({ attributes }) => attributes.get('key') === 'population',
  );
  return numberAt(node, 'population') || (entry && numberAt(entry, 'value'));
}

function readLinks(draft: Draft, elements: XmlElement[]): void {
  const awaitingOpposite = new Map<string, DraftLink[]>();
  for (const element of elements) {
    const source = requiredAttribute(element, 'originNodeId');
    const target = requiredAttribute(element, 'destinationNodeId');
    const capacity = numberAt(element, 'capacity') ?? numberAt(element, 'linkCapacityInErlangs');
    const opposite = awaitingOpposite.get(JSON.stringify([target, source]))?.shift();
    const largest = Math.max(capacity ?? 0, opposite?.cables?.[0].capacity ?? 0);
    const cables = largest > 0 ? [{ capacity: largest }] : undefined;
    if (opposite) {
      opposite.cables = cables;
      continue;
    }
    const length = numberAt(element, 'lengthInKm') || numberAt(element, 'linkLengthInKm');
    const id = element.attributes.get('id') || undefined;
    const link = { id, source, target, cables, length: length || undefined, place: element.place };
    addTo(draft, 'links', link);
    const direction = JSON.stringify([source, target]);
    awaitingOpposite.set(direction, [...(awaitingOpposite.get(direction) ?? []), link]);
  }
  const pairCount = elements.length - draft.links.length;
  if (pairCount > 0) {
    const pairs = counted(pairCount, 'pair');
    note(draft, 'assumed', `Each of ${pairs} of opposite one-way links became one link.`);
  }
}

/** Reads the default layer. The earliest versions have no layers, and number their nodes. */
export function readNet2Plan(root: XmlElement, file: string): Draft {
  const draft = emptyDraft(file);
  draft.name = root.attributes.get('name') || undefined;
  draft.description = root.attributes.get('description') || undefined;
  const layers = elementsAt(root, 'layer');
  const layer =
    layers.find(({ attributes }) => attributes.get('isDefaultLayer') === 'true') ??
    layers[0] ??
    root;
  const within = (parent: XmlElement, oldGroup: string, name: string) => [
    ...elementsAt(parent, name),
    ...elementsAt(root, oldGroup, name),
  ];
  draft.units.traffic = layer.attributes.get('demandTrafficUnitsName');

  for (const [index, node] of within(root, 'physicalTopology', 'node').entries()) {
    addTo(draft, 'sites', {
      id: node.attributes.get('id') || String(index),
      name: node.attributes.get('name') || undefined,
      x: numberAt(node, 'xCoord'),
      y: numberAt(node, 'yCoord'),
      population: populationOf(node),
      place: node.place,
    });
  }
  readLinks(draft, within(layer, 'physicalTopology', 'link'));
  const demands = [...elementsAt(layer, 'demand'), ...elementsAt(root, 'demandSet', 'demandEntry')];
  for (const demand of demands) {
    const key = demand.name === 'demand' ? 'offeredTraffic' : 'offeredTrafficInErlangs';
    addTo(draft, 'demands', {
      id: demand.attributes.get('id') || undefined,
      source: requiredAttribute(demand, 'ingressNodeId'),
      target: requiredAttribute(demand, 'egressNodeId'),
      amount: readNumber(requiredAttribute(demand, key), '.', { ...demand.place, field: key }),
      place: demand.place,
    });
  }

  if (layers.length > 1) {
    const name = quote(layer.attributes.get('name') ?? '');
    note(draft, 'left-out', `Of ${layers.length} layers, only ${name} was read.`);
  }
  note(draft, 'left-out', 'Routes, multicast demands and risk groups are not read.');
  return draft;
}
