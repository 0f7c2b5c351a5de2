import { admit, HostError } from './api';
import type { HostObject } from './objects';

// One `context.sync()` as office.js 1.1.110 sends it. The protocol is undocumented, so that version is pinned.

const PATH = { root: 1, newObject: 2, method: 3, property: 4, indexer: 5 };
const ACTION = { instantiate: 1, load: 2, call: 3, set: 4, trace: 5 };

/** Excel on the web refuses more, in either direction. */
const MOST_BYTES = 5_000_000;

interface Member {
  Name: string;
  ArgumentInfo?: { Arguments?: unknown[]; ReferencedObjectPathIds?: number[] };
}

interface Path extends Member {
  ObjectPathType: number;
  ParentObjectPathId: number;
}

interface Action extends Member {
  Id: number;
  ActionType: number;
  ObjectPathId: number;
  QueryInfo?: { Select?: string[] };
}

interface Typed {
  type: string;
  object: HostObject;
}

export interface Roots {
  workbook: HostObject;
  customFunctions: HostObject;
  /** Sees each member that is used, as "Range.Formulas", and may throw. */
  onUse(member: string): void;
}

const capitalised = (name: string) => name.charAt(0).toUpperCase() + name.slice(1);

function loaded({ type, object }: Typed, select: string[]): unknown {
  if (type.endsWith('Collection')) {
    const ofItems = select.map((path) => path.replace(/^items\//, ''));
    const itemType = admit(type, 'GetItem') || admit(type, 'GetItemAt');
    return {
      _Items: (object.Items as HostObject[]).map((item) => loaded({ type: itemType, object: item }, ofItems)),
    };
  }
  return Object.fromEntries(select.map(capitalised).map((name) => (admit(type, name), [name, object[name]])));
}

function run(request: { ObjectPaths: Record<number, Path>; Actions: Action[] }, roots: Roots): object {
  const resolved = new Map<number, Typed>();
  const argumentsOf = ({ ArgumentInfo: info }: Member) =>
    (info?.Arguments ?? []).map((value, index) =>
      info?.ReferencedObjectPathIds?.[index] ? resolve(Number(value)).object : value,
    );

  function use({ type, object }: Typed, name: string, args?: unknown[]): Typed {
    const given = admit(type, name);
    roots.onUse(`${type}.${name}`);
    const member = object[name];
    if (member === undefined || (args && typeof member !== 'function'))
      throw new HostError('NotImplemented', `The simulated host has no ${type}.${name}.`);
    return {
      type: given,
      object: args ? (member as (...args: unknown[]) => HostObject)(...args) : (member as HostObject),
    };
  }

  function follow(path: Path): Typed {
    if (path.ObjectPathType === PATH.root) return { type: 'Workbook', object: roots.workbook };
    if (path.ObjectPathType === PATH.newObject)
      return { type: 'CustomFunctions', object: roots.customFunctions };
    const parent = resolve(path.ParentObjectPathId);
    if (path.ObjectPathType === PATH.property) return use(parent, path.Name);
    return use(parent, path.ObjectPathType === PATH.indexer ? 'GetItem' : path.Name, argumentsOf(path));
  }

  function resolve(id: number): Typed {
    const typed = resolved.get(id) ?? follow(request.ObjectPaths[id] as Path);
    resolved.set(id, typed);
    return typed;
  }

  function perform(action: Action): unknown {
    if (action.ActionType === ACTION.trace) return undefined;
    const target = resolve(action.ObjectPathId);
    if (action.ActionType === ACTION.load) return loaded(target, action.QueryInfo?.Select ?? []);
    if (action.ActionType === ACTION.call) return use(target, action.Name, argumentsOf(action)).object;
    if (action.ActionType !== ACTION.set) return undefined;
    admit(target.type, action.Name);
    roots.onUse(`${target.type}.${action.Name}`);
    target.object[action.Name] = argumentsOf(action)[0];
    return undefined;
  }

  const Results = [];
  for (const [ActionIndex, action] of request.Actions.entries()) {
    try {
      const Value = perform(action);
      const isAnswered = action.ActionType === ACTION.load || action.ActionType === ACTION.trace;
      if (isAnswered || typeof Value === 'number' || Array.isArray(Value))
        Results.push({ ActionId: action.Id, Value });
    } catch (error) {
      if (!(error instanceof HostError)) throw error;
      return { Error: { Code: error.code, Message: error.message, ActionIndex } };
    }
  }
  return { Results };
}

/** Like Excel, it stops at the first action that fails and keeps what the earlier ones did. */
export function answer(request: string, roots: Roots): string {
  const tooLarge = (Code: string) =>
    JSON.stringify({ Error: { Code, Message: 'The payload is too large.' } });
  if (Buffer.byteLength(request) > MOST_BYTES) return tooLarge('RequestPayloadSizeLimitExceeded');
  const response = JSON.stringify(run(JSON.parse(request), roots));
  return Buffer.byteLength(response) > MOST_BYTES ? tooLarge('ResponsePayloadSizeLimitExceeded') : response;
}
