import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dataPath, readData } from '../testing/data';
import { open } from './fixtures/helpers';
import { NETWORK_WRITERS } from './writers';

const openData = (...paths) =>
  open(Object.fromEntries(paths.map((path) => [path, readData(path)])));
const counts = ({ sites, links, demands }) => [sites.length, links.length, demands.length];
const filesIn = (folder) => readdirSync(dataPath(folder)).map((file) => `${folder}/${file}`);
const allPairs = (count) => (count * (count - 1)) / 2;

const ON_PLANES =
  /\/(atlanta|di-yuan|france|giul39|india35|newyork|norway|pioro40|sun|ta1|ta2|zib54)\./;

test.each(filesIn('sndlib/native'))('%s opens with an entry for each line', async (path) => {
  const text = readData(path).toString();
  const lineCounts = ['NODES', 'LINKS', 'DEMANDS'].map(
    (name) => new RegExp(`^${name} \\(([^]*?)^\\)`, 'm').exec(text)[1].trim().split('\n').length,
  );
  const { network } = await openData(path);
  expect(counts(network)).toEqual(lineCounts);
  expect(network.surface).toBe(ON_PLANES.test(path) ? 'plane' : 'world');
});

test.each([...filesIn('sndlib/xml'), 'sndlib/format-examples/network.xml'])(
  '%s equals its native twin',
  async (path) => {
    const { network } = await openData(path);
    const twin = (await openData(path.replace('/xml/', '/native/').replace('.xml', '.txt')))
      .network;
    const byId = (items) => Object.fromEntries(items.map((item) => [item.id, item]));
    expect(network.surface).toBe(twin.surface);
    for (const part of ['links', 'demands']) expect(byId(network[part])).toEqual(byId(twin[part]));
    expect(network.sites.map((site) => site.id)).toEqual(twin.sites.map((site) => site.id));
  },
);

const WILD = {
  'CORONET_Global_Topology.xlsx': [100, 136, allPairs(100)],
  'Geant2012.gml': [40, 61, allPairs(40)],
  'Geant2012.graphml': [40, 61, allPairs(40)],
  'Interoute.graphml': [110, 156, allPairs(110)],
  'NSFNet_N14_E42_complete.n2p': [14, 21, 182],
  'abilene-links.csv': [12, 15, allPairs(12)],
  'abilene-nodes.csv': [12, 0, 0],
  'demandMatrix-abilene-zhang-5min-20040301-0000.xml': [12, 0, 132],
  'gabriel-25-0.gml': [25, 40, allPairs(25)],
  'ofds-standard-example-nodes.geojson': [2, 0, 0],
  'ofds-standard-example-spans.geojson': [2, 1, 1],
  'traffic_matrix_23x23.csv': [23, 0, 466],
};

test.each(filesIn('wild'))('%s opens, or says what it needs', async (path) => {
  const { network, notes } = await openData(path);
  expect(counts(network)).toEqual(WILD[path.slice('wild/'.length)]);
  expect(notes.includes('needs candidate links')).toBe(network.links.length === 0);
});

test('parts make one network', async () => {
  const abilene = await openData(...filesIn('wild').filter((path) => path.includes('abilene')));
  expect(counts(abilene.network)).toEqual([12, 15, 132]);
  const ofds = await openData(...filesIn('wild').filter((path) => path.includes('ofds')));
  expect(ofds.network.sites.map((site) => site.name)).toEqual(['Accra', 'Kumasi']);
  expect(ofds.network.links).toMatchObject([{ source: '1', target: '2' }]);
});

test('a solution asks for its network', async () => {
  await expect(openData('sndlib/format-examples/solution.txt')).rejects.toThrow(
    /Open its network file/,
  );
});

test("burma14's published tour has its published length", async () => {
  const { links } = (await openData('tsplib/burma14.tsp')).network;
  const tour = [1, 2, 14, 3, 4, 5, 6, 12, 7, 13, 8, 11, 9, 10];
  const ids = tour.map((site, index) =>
    [site, tour.at(index - 1)].sort((one, other) => one - other).join('-'),
  );
  expect(
    links.filter(({ id }) => ids.includes(id)).reduce((sum, link) => sum + link.setupCost, 0),
  ).toBe(3323);
});

test.each(['xlsx', 'csv', 'sndlib', 'sndlib-xml', 'graphml', 'geojson'])(
  '%s keeps real networks',
  async (id) => {
    for (const name of ['dfn-bwin', 'dfn-gwin', 'di-yuan', 'india35', 'abilene']) {
      const { network } = await openData(`sndlib/native/${name}.txt`);
      const file = await NETWORK_WRITERS.find((writer) => writer.id === id).write(network);
      const { surface, sites, links, demands } = network;
      expect((await open({ file })).network).toMatchObject({ surface, sites, links, demands });
    }
  },
);
