import { addSheets } from '../dwelling/sheets';
import { limitsSheet } from '../envelope/limits';
import { envelopeSheets } from '../envelope/sheets';
import type { Book } from '../kit';
import { contextOf, project } from './context';
import type { UnitData } from './data';
import { sizes } from './mass';
import { roomList } from './rooms';
import { FIRST, SPECIAL, STEPS, USUAL } from './sheets';
import { structure, subdivisions } from './structure';

/** The project, its parts, rooms and envelope, with every sheet in its place. */
export function building(book: Book, data: Partial<UnitData>) {
  const first = addSheets(book, FIRST);
  const unit = project(first.project.form(), data.project);
  const divided = subdivisions(book, first.parts, unit, data);
  const envelope = envelopeSheets(
    book,
    unit.form,
    {
      volume: unit.volume,
      needsWindowAreas: true,
      sectors: { ...divided.parts, entered: (part) => part.envelope },
    },
    data.envelope,
  );
  const usual = addSheets(book, USUAL);
  const limits = limitsSheet(book, unit.form, 'non-residential', data.project);
  const special = addSheets(book, SPECIAL);
  envelope.placeDetailsLast();
  const context = contextOf(book, { ...first, ...usual, ...special, ...addSheets(book, STEPS) }, unit);
  const nested = structure(context, divided);
  const rooms = roomList(context, nested, data.rooms);
  return { context, envelope, limits, ...nested, rooms, sizes: sizes(context, nested, rooms, data) };
}

export type Building = ReturnType<typeof building>;
