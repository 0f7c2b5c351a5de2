import { strToU8, type UnzipFileInfo, unzipSync, zipSync } from 'fflate';
import { InputError, messageOf } from '../../core/errors';
import { RELATIONSHIPS, SCHEMAS } from './chart-xml';
import { DECLARATION, elementsOf, makerLike, parseXml, removeFrom, type XmlElement, xmlText } from './xml';

const MEGABYTE = 1_000_000;
export const MOST_UNZIPPED_BYTES = 250 * MEGABYTE;

const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];
const ZIP_FILE = [0x50, 0x4b];
const CONTENT_TYPES = '[Content_Types].xml';

export interface Relation {
  id: string;
  /** The last word of its type, such as "worksheet". */
  type: string;
  path: string;
}

export const damaged = (cause: string) => new InputError(`It is damaged: ${cause}.`);

export function refuseIfTooLarge(bytes: number): void {
  if (bytes <= MOST_UNZIPPED_BYTES) return;
  const [size, limit] = [bytes, MOST_UNZIPPED_BYTES].map((count) => Math.ceil(count / MEGABYTE));
  throw new InputError(`It is too large: ${size} MB or more unzipped, where the limit is ${limit} MB.`);
}

function refuseOtherKinds(bytes: Uint8Array): void {
  const startsWith = (signature: number[]) => signature.every((byte, index) => bytes[index] === byte);
  if (bytes.length === 0) throw new InputError('It is empty.');
  if (startsWith(ZIP_FILE)) return;
  if (!startsWith(COMPOUND_FILE)) throw new InputError('It is not an .xlsx file.');
  // Both kinds are compound files, whose streams are named in UTF-16.
  throw new InputError(
    new TextDecoder('utf-16le').decode(bytes).includes('EncryptedPackage')
      ? 'It is encrypted with a password. Save a copy without one.'
      : 'It is an .xls file, the format of Excel 97–2003. Save it as an .xlsx.',
  );
}

function unzip(bytes: Uint8Array): Record<string, Uint8Array> {
  let size = 0;
  const measure = ({ originalSize }: UnzipFileInfo) => {
    size += originalSize;
    return false;
  };
  try {
    unzipSync(bytes, { filter: measure });
    refuseIfTooLarge(size);
    return unzipSync(bytes);
  } catch (error) {
    throw error instanceof InputError ? error : damaged(`its zip archive is cut short or corrupt`);
  }
}

const relationsPath = (path: string) => path.replace(/[^/]*$/, (name) => `_rels/${name}.rels`);

const resolve = (from: string, target: string) =>
  decodeURIComponent(new URL(target, `part:/${from}`).pathname).slice(1);

function relative(from: string, path: string): string {
  const folder = from.slice(0, from.lastIndexOf('/') + 1);
  return path.startsWith(folder) ? path.slice(folder.length) : `../${relative(folder.slice(0, -1), path)}`;
}

/** An .xlsx file as its parts. What is not edited is written back byte for byte. */
export class Package {
  private readonly parts: Record<string, Uint8Array>;
  private readonly edited = new Map<string, XmlElement>();

  constructor(bytes: Uint8Array) {
    refuseOtherKinds(bytes);
    const entries = Object.entries(unzip(bytes));
    this.parts = Object.fromEntries(entries.map(([path, part]) => [path.replaceAll('\\', '/'), part]));
  }

  has = (path: string): boolean => path in this.parts;

  text(path: string): string {
    const part = this.parts[path];
    if (!part) throw damaged(`its part ${path} is missing`);
    const encoding = part[0] === 0xff ? 'utf-16le' : part[0] === 0xfe ? 'utf-16be' : 'utf-8';
    return new TextDecoder(encoding).decode(part);
  }

  read(path: string, consume?: (element: XmlElement) => boolean): XmlElement {
    try {
      return this.edited.get(path) ?? parseXml(this.text(path), consume);
    } catch (error) {
      throw error instanceof InputError ? error : damaged(`${path} is not sound XML (${messageOf(error)})`);
    }
  }

  /** The part as a tree whose changes are saved. */
  edit(path: string): XmlElement {
    const root = this.read(path);
    this.edited.set(path, root);
    return root;
  }

  put(path: string, xml: string): void {
    this.edited.delete(path);
    this.parts[path] = strToU8(xml);
  }

  /** Of a part, or with "" of the package. */
  relations(from: string): Relation[] {
    if (!this.has(relationsPath(from))) return [];
    return elementsOf(this.read(relationsPath(from)))
      .filter(({ attributes }) => attributes.TargetMode !== 'External')
      .map(({ attributes: { Id = '', Type = '', Target = '' } }) => ({
        id: Id,
        type: Type.slice(Type.lastIndexOf('/') + 1),
        path: resolve(from, Target),
      }));
  }

  related = (from: string, type: string): Relation | undefined =>
    this.relations(from).find((relation) => relation.type === type);

  /** Adds a part under the first free name, with # as its number, and relates `from` to it. */
  add(from: string, type: string, part: { path: string; contentType: string; xml: string }): Relation {
    const path = firstFree((count) => part.path.replace('#', String(count)), this.has);
    this.put(path, part.xml);
    const types = this.edit(CONTENT_TYPES);
    types.children.push(
      makerLike(types)('Override', { PartName: `/${path}`, ContentType: part.contentType }),
    );
    if (!this.has(relationsPath(from)))
      this.put(relationsPath(from), `<Relationships xmlns="${SCHEMAS}/package/2006/relationships"/>`);
    const list = this.edit(relationsPath(from));
    const used = elementsOf(list).map(({ attributes }) => attributes.Id);
    const id = firstFree(
      (count) => `rId${count}`,
      (name) => used.includes(name),
    );
    list.children.push(
      makerLike(list)('Relationship', {
        Id: id,
        Type: `${RELATIONSHIPS}/${type}`,
        Target: relative(from, path),
      }),
    );
    return { id, type, path };
  }

  /** Removes the related parts of these types, with the parts that they relate to in turn. */
  remove(from: string, unwanted: (type: string) => boolean): void {
    for (const { id, path } of this.relations(from).filter(({ type }) => unwanted(type))) {
      removeFrom(this.edit(relationsPath(from)), ({ attributes }) => attributes.Id === id);
      removeFrom(this.edit(CONTENT_TYPES), ({ attributes }) => attributes.PartName === `/${path}`);
      this.remove(path, () => true);
      for (const gone of [path, relationsPath(path)]) {
        Reflect.deleteProperty(this.parts, gone);
        this.edited.delete(gone);
      }
    }
  }

  bytes(): Uint8Array {
    for (const [path, root] of [...this.edited]) this.put(path, DECLARATION + xmlText(root));
    return zipSync(this.parts);
  }
}

function firstFree(name: (count: number) => string, taken: (name: string) => boolean): string {
  let count = 1;
  while (taken(name(count))) count++;
  return name(count);
}
