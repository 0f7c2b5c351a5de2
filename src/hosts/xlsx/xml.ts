import { SaxesParser } from 'saxes';

/** Names keep their prefix, so that a part can be written back as it came. */
export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: (XmlElement | string)[];
}

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

export const elementsOf = (parent: XmlElement | undefined, name?: string): XmlElement[] =>
  (parent?.children ?? []).filter(
    (node): node is XmlElement => typeof node !== 'string' && (!name || localName(node.name) === name),
  );

export const childOf = (parent: XmlElement | undefined, name: string): XmlElement | undefined =>
  elementsOf(parent, name)[0];

export const textOf = (element: XmlElement | undefined): string =>
  (element?.children ?? []).filter((node) => typeof node === 'string').join('');

/** `consume` sees each element once it is complete; those it takes are not kept, which bounds the memory. */
export function parseXml(xml: string, consume?: (element: XmlElement) => boolean): XmlElement {
  const top: XmlElement = { name: '', attributes: {}, children: [] };
  const open = [top];
  const parser = new SaxesParser();
  const addText = (text: string) => void open.at(-1)?.children.push(text);
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => void open.push({ name, attributes, children: [] }));
  parser.on('closetag', () => {
    const element = open.pop();
    if (element && !consume?.(element)) open.at(-1)?.children.push(element);
  });
  parser.write(xml).close();
  return elementsOf(top)[0] ?? top;
}

export const escaped = (text: string): string =>
  text.replace(/[&<>"\r]/g, (character) => `&#${character.charCodeAt(0)};`);

export function xmlText(node: XmlElement | string): string {
  if (typeof node === 'string') return escaped(node);
  const attributes = Object.entries(node.attributes)
    .map(([name, value]) => ` ${name}="${escaped(value).replaceAll('\n', '&#10;')}"`)
    .join('');
  const content = node.children.map(xmlText).join('');
  return content ? `<${node.name}${attributes}>${content}</${node.name}>` : `<${node.name}${attributes}/>`;
}

export type Maker = (
  name: string,
  attributes?: Record<string, string>,
  ...children: XmlElement['children']
) => XmlElement;

/** Makes elements in the namespace of an existing one. */
export function makerLike({ name: model }: XmlElement): Maker {
  const prefix = model.slice(0, model.indexOf(':') + 1);
  return (name, attributes = {}, ...children) => ({ name: prefix + name, attributes, children });
}

export function removeFrom(parent: XmlElement, unwanted: (element: XmlElement) => boolean): void {
  parent.children = parent.children.filter((node) => typeof node === 'string' || !unwanted(node));
}

/** A schema fixes the order of children: the new one goes after the last of those that must precede it. */
export function insertAfter(parent: XmlElement, preceding: readonly string[], element: XmlElement): void {
  const last = parent.children.findLastIndex(
    (node) => typeof node !== 'string' && preceding.includes(localName(node.name)),
  );
  parent.children.splice(last + 1, 0, element);
}

/** SpreadsheetML writes the characters that XML bars as _x0007_. */
export const fromEscapes = (text: string): string =>
  text.replace(/_x([0-9A-F]{4})_/gi, (_, code) => String.fromCharCode(parseInt(code, 16)));

export const toEscapes = (text: string): string =>
  text.replace(
    /_(?=x[0-9A-F]{4}_)|[^\P{Cc}\t\n]/giu,
    (character) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}_`,
  );
