import { expect, test, vi } from 'vitest';
import { ProviderIndex } from '../../../web/start/provider-index.ts';

// The folder's other exports are components, which need a browser.
vi.mock('../../../web/components/index.ts', () => import('../../../web/components/search.ts'));

const PROVIDERS = [
  { name: 'Children’s Clinic', town: 'Boston' },
  { name: "Boston Children's Hospital" },
  { name: "St. Luke's Health System", town: 'Boise' },
  { name: 'Saint Lukes Hospital of Kansas City' },
  { name: "Brigham & Women's Hospital" },
  { name: 'Mt. Sinai Medical Ctr' },
  { name: 'Bolton Practice 12' },
  { name: 'Bolton Practice 13' },
  { name: 'Universitätsklinikum Gießen' },
  {
    name: 'Northern Health',
    searchTerms: ['Lakeside Family Practice, Duluth', 'Mercy Annex, Ely'],
  },
  { name: 'Mercy' },
];
const index = await ProviderIndex.of(
  PROVIDERS.map((provider) => ({ ...provider, iss: provider.name })),
);

test.each([
  ['boston childrens', [1, 0]],
  ['childrens boston', [0, 1]],
  ['Saint Luke’s', [2, 3]],
  ['st lukes kansas', [3]],
  ['Brigham and Women', [4]],
  ['the mount sinai medical centre', [5]],
  ['klinikum giessen', [8]],
  ['bost', [1, 0]],
  ['bolton 13', [7]],
  ['bostn chidlrens', [1, 0]],
  ['brigam womans', [4]],
  ['bostonchildrens', [1, 0]],
  ['mercy', [10, 9]],
  ['northern duluth', [9]],
  ['lakeside ely', []],
  ['bolton 14', []],
  ['(.*', [...PROVIDERS.keys()]],
])('%j finds %j', (query, expected) => {
  expect(index.find(query).map(({ provider }) => provider.name)).toEqual(
    expected.map((place) => PROVIDERS[place]!.name),
  );
});

test('names the facility that matched, unless the provider itself did', () => {
  expect(index.find('lakeside')[0]!.term).toBe('Lakeside Family Practice, Duluth');
  expect(index.find('northern')[0]!.term).toBeUndefined();
});
