import { existsSync, readFileSync } from 'node:fs';
import { siteAddress, writeSite } from '../../scripts/site/site';
import { FUNCTIONS } from '../../src/functions/registry';
import { scratchFolder } from '../support/cli';

const ADDRESS = 'https://tools.example.com/epb/';
const inSite = scratchFolder();
const read = (path) => readFileSync(inSite(path), 'utf8');
const isServed = (address) =>
  address.startsWith(ADDRESS) && existsSync(inSite(address.slice(ADDRESS.length)));

beforeAll(() => writeSite(ADDRESS, inSite()));

test('the address is that of a folder on HTTPS', () => {
  expect(siteAddress('https://tools.example.com/epb')).toBe(ADDRESS);
  expect(siteAddress('HTTPS://Tools.Example.com')).toBe('https://tools.example.com/');
  for (const wrong of ['http://tools.example.com', 'tools.example.com'])
    expect(() => siteAddress(wrong)).toThrow(/HTTPS/);
  expect(() => siteAddress('https://tools.example.com/?a=1')).toThrow(/plain address/);
});

test('every address in the manifest is a file of the site', () => {
  const addresses = [...read('manifest.xml').matchAll(/Value="(https?:[^"]*)"/g)].map(
    ([, address]) => address,
  );
  expect(addresses.length).toBeGreaterThan(8);
  expect(addresses.filter((address) => !isServed(address))).toEqual([]);
});

test('the page loads office.js from Microsoft, before its own script', () => {
  const scripts = [...read('taskpane.html').matchAll(/<script[^>]* src="([^"?]*)/g)].map(
    ([, source]) => source,
  );
  expect(scripts).toEqual(['https://appsforoffice.microsoft.com/lib/1/hosted/office.js', 'taskpane.js']);
});

describe.each([
  ['en', 'functions.json', 'Thermal transmittance'],
  ['fr', 'functions.fr.json', 'Coefficient de transmission'],
])('the metadata in %s', (language, file, words) => {
  const functions = () => JSON.parse(read(file)).functions;

  test('is under 600 kB, and names each function by its id', () => {
    expect(Buffer.byteLength(read(file))).toBeLessThan(600_000);
    expect(functions().map(({ id, name }) => [id, name])).toEqual(FUNCTIONS.map(({ id }) => [id, id]));
  });

  test('says which arguments are ranges and which optional', () => {
    const { description, parameters } = functions().find(({ id }) => id === 'U_VALUE');
    expect(description).toContain(words);
    expect(parameters.slice(0, 3)).toMatchObject([
      { name: 'thicknesses', type: 'any', dimensionality: 'matrix' },
      { name: 'conductivities', type: 'any', dimensionality: 'matrix' },
      { name: 'heat_flow', type: 'any', optional: true },
    ]);
  });

  test('leads to each function’s own help page', () => {
    for (const { id, helpUrl } of functions()) {
      expect(helpUrl.startsWith(ADDRESS)).toBe(true);
      expect(read(helpUrl.slice(ADDRESS.length))).toMatch(
        new RegExp(`lang="${language}".*<h1>EPB\\.${id}</h1>`),
      );
    }
  });
});
