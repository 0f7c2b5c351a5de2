import { t, type Text } from '../../../core/text';
import { GENERATORS } from '../../../functions/be-per/generator-words';
import { carrier as CARRIER, heatOutput } from '../../../functions/be-per/shared-arguments';
import type { Carrier } from '../../../methods/be-per/carriers';
import { per } from '../../../methods/be-per/source';
import { f, iff, is, type List, type Table, type Term } from '../../kit';
import { firstTable, type Named, referenceAmong, register } from '../../kit/by-number';
import { choicesOf, word } from '../../kit/choices';
import { asker, flagged } from '../../kit/columns';
import type { SharedContext } from '../context';

export type GeneratorType = keyof typeof GENERATORS;
export type Use = 'heating' | 'water';

export interface GeneratorData extends Named {
  type?: GeneratorType;
  carrier?: Carrier;
  power?: number;
  heating?: keyof typeof ROLES;
  water?: keyof typeof ROLES;
}

const ROLES = {
  main: { fr: 'principal', nl: 'preferent' },
  'back-up': { fr: 'appoint', nl: 'niet-preferent' },
  no: { fr: 'non', nl: 'nee' },
};

export const USES: Record<Use, Text> = {
  heating: t('heating', 'chauffage'),
  water: t('hot water', 'eau chaude'),
};

export const forUse = (label: Text, use: Use): Text =>
  t(`${label.en}, ${USES[use].en}`, `${label.fr}, ${USES[use].fr}`);

export const inUses = <Value>(make: (use: Use) => Value): Record<Use, Value> => ({
  heating: make('heating'),
  water: make('water'),
});

export const NEEDS_POWER = t(
  'needs its rated output, on “Generators”',
  'demande sa puissance nominale, sur « Générateurs »',
);

/** The list's first table: what each generator is, and what it serves. */
export function generatorList<Item extends GeneratorData>({ sheets }: SharedContext, list: List<Item>) {
  const table = firstTable(sheets.generators, list, t('Generator', 'Générateur'));
  const ask = asker<GeneratorData>(table);
  const type = ask('type', {
    label: t('Kind', 'Type'),
    name: 'Generator_type',
    accepts: { choices: GENERATORS },
  });
  const [electric, external] = [
    is(type, 'electric heat pump', 'electric resistance'),
    is(type, 'external heat'),
  ];
  const chosen = ask('carrier', {
    label: CARRIER.help,
    clause: per('annex F'),
    name: 'Generator_carrier',
    accepts: CARRIER,
    when: f`NOT(OR(${electric},${external}))`,
  });
  const rated = ask('power', {
    label: heatOutput.help,
    symbol: 'P_nom',
    name: 'Generator_power',
    accepts: heatOutput,
    optional: true,
  });
  const roles = inUses((use) =>
    table.input({
      label:
        use === 'heating'
          ? t('Heats the rooms', 'Chauffe les locaux')
          : t('Heats the water', 'Chauffe l’eau'),
      clause: per(use === 'heating' ? '10.2.1' : '10.3.1'),
      accepts: { choices: ROLES },
      width: 14,
      value: (item) => item[use] ?? 'main',
    }),
  );
  table.refuse(
    f`AND(${is(chosen, 'external heat')},NOT(OR(${electric},${external})))`,
    t('choose external heat as its kind', 'choisissez le type « chaleur externe »'),
  );
  const generators = register(table, list);

  const steps = sheets.generation.table(list, { title: t('Generators', 'Générateurs') });
  const choices = choicesOf(CARRIER);
  const carrier = steps.calc({
    label: CARRIER.help,
    text: true,
    width: 12,
    room: 16,
    formula: iff(
      electric,
      word(choices, 'electricity'),
      iff(external, word(choices, 'external heat'), chosen),
    ),
  });
  const power = steps.calc({
    label: t('Rated output; 0 if not given', 'Puissance nominale ; 0 si vide'),
    symbol: 'P_nom',
    unit: 'kW',
    formula: f`N(${rated})`,
  });
  const uses = inUses((use) => ({
    served: f`NOT(${is(roles[use], 'no')})`,
    backsUp: is(roles[use], 'back-up'),
    main: flagged(steps, forUse(t('Main', 'Principal'), use), is(roles[use], 'main')),
  }));
  /** Whether it heats the rooms and is of one of these kinds. */
  const heats = (...types: GeneratorType[]): Term => f`AND(${uses.heating.served},${is(type, ...types)})`;
  const burns = f`NOT(OR(${electric},${external},${is(chosen, 'electricity')}))`;
  return { ...generators, burns, type, carrier: { ...carrier, choices }, power, uses, heats, steps };
}

export type Generators<Item extends GeneratorData = GeneratorData> = ReturnType<typeof generatorList<Item>>;

/** Asks which main generator serves a sector, a tap or a back-up, and gives its number. */
export const servedBy = <Item>(
  table: Table<Item>,
  generators: Generators,
  use: Use,
  spec: { label?: Text; when?: Term; value(item: Item): Text | undefined },
): Term =>
  referenceAmong(table, {
    label: t('Generator (the first if empty)', 'Générateur (le premier si vide)'),
    to: generators,
    flag: generators.uses[use].main,
    otherwise: t(
      `needs a main generator for ${USES[use].en}`,
      `demande un générateur principal (${USES[use].fr})`,
    ),
    ...spec,
  });
