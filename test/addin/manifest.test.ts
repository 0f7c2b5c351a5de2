import { existsSync, readFileSync } from 'node:fs';
import { DOMParser } from '@xmldom/xmldom';
import { NAMESPACE } from '../../src/core/product';

// Microsoft's validator works only online, so these are the rules of its documentation that can be checked here.

const manifest = new DOMParser().parseFromString(readFileSync('manifest.xml', 'utf8'), 'text/xml');
const all = (tag, within = manifest) => [...within.getElementsByTagName(tag)];
const one = (tag, within) => all(tag, within)[0];
const childrenOf = (element) => [...element.childNodes].flatMap((node) => node.tagName ?? []);
const valuesOf = (element) => [
  element.getAttribute('DefaultValue'),
  ...all('bt:Override', element).map((other) => other.getAttribute('Value')),
];
const resource = (id) => all('*', one('Resources')).find((element) => element.getAttribute('id') === id);

test('its elements stand in the order of the schema', () => {
  expect(childrenOf(manifest.documentElement)).toEqual(
    `Id Version ProviderName DefaultLocale DisplayName Description IconUrl HighResolutionIconUrl SupportUrl Hosts
    Requirements DefaultSettings Permissions VersionOverrides`.split(/\s+/),
  );
  expect(childrenOf(one('Host', one('VersionOverrides')))).toEqual([
    'Runtimes',
    'AllFormFactors',
    'DesktopFormFactor',
  ]);
  expect(childrenOf(one('ExtensionPoint'))).toEqual(['Script', 'Page', 'Metadata', 'Namespace']);
  expect(childrenOf(one('Control'))).toEqual(['Label', 'Supertip', 'Icon', 'Action']);
  expect(childrenOf(one('Resources'))).toEqual(['bt:Images', 'bt:Urls', 'bt:ShortStrings', 'bt:LongStrings']);
  expect(one('Id').textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
});

test('every resid has a resource of its kind, within the limits of length', () => {
  const kinds = {
    'bt:Image': 'bt:Images',
    Label: 'bt:ShortStrings',
    Title: 'bt:ShortStrings',
    Namespace: 'bt:ShortStrings',
    Description: 'bt:LongStrings',
  };
  for (const element of all('*').filter((one) => one.hasAttribute('resid'))) {
    const id = element.getAttribute('resid');
    expect([id, resource(id)?.parentNode.tagName]).toEqual([id, kinds[element.tagName] ?? 'bt:Urls']);
    expect(id.length).toBeLessThanOrEqual(32);
  }
  for (const [tag, most] of [
    ['bt:ShortStrings', 125],
    ['bt:LongStrings', 250],
  ])
    expect(
      all('bt:String', one(tag))
        .flatMap(valuesOf)
        .filter(({ length }) => length > most),
    ).toEqual([]);
});

test('the pane, the commands and the functions share one long-lived runtime', () => {
  const users = [
    one('Runtime'),
    one('FunctionFile'),
    one('SourceLocation', one('Page')),
    one('SourceLocation', one('Action')),
  ];
  expect(new Set(users.map((element) => element.getAttribute('resid'))).size).toBe(1);
  expect(one('Runtime').getAttribute('lifetime')).toBe('long');
  expect(all('Set').map((set) => set.getAttribute('Name'))).toContain('SharedRuntime');
  expect(all('TaskpaneId')).toEqual([]);
  expect(valuesOf(resource(one('Namespace').getAttribute('resid')))).toEqual([NAMESPACE]);
});

test('each icon is a PNG of the size that it is given for', () => {
  const icons = [
    [one('IconUrl'), 32],
    [one('HighResolutionIconUrl'), 64],
    ...all('bt:Image', one('Hosts', one('VersionOverrides'))).map((use) => [
      resource(use.getAttribute('resid')),
      Number(use.getAttribute('size')),
    ]),
  ];
  for (const [element, size] of icons) {
    const path = new URL(element.getAttribute('DefaultValue')).pathname.slice(1);
    expect(existsSync(path)).toBe(true);
    const png = readFileSync(path);
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)]).toEqual([
      'PNG',
      size,
      size,
    ]);
  }
});
