import { t, type Text } from '../../core/text';
import { ETA_EM } from '../../functions/be-per/emission';
import { type Billing, CENTRAL_EMITTERS, type Emitter } from '../../methods/be-per/emission';
import { per } from '../../methods/be-per/source';
import { f, is } from '../kit';
import { pick } from '../kit/by-number';
import { NO_BY_DEFAULT, YES_OR_NO } from '../kit/choices';
import { asker, flagged, numbered } from '../kit/columns';
import type { Context } from './context';
import { type Generators, servedBy } from './generators/list';
import type { SectorData, Sectors } from './sectors';

export interface EmitterData extends SectorData {
  emitter?: Emitter;
  roomControl?: boolean;
  variable?: boolean;
  beforeGlazing?: boolean;
  pipesInside?: boolean;
  bufferOutside?: boolean;
  billing?: Billing;
  generator?: Text;
}

/** Asks how each sector is heated. */
export function emitters({ sheets }: Context, sectors: Sectors<EmitterData>, generators: Generators) {
  const table = sheets.heating.table(sectors.list, {
    title: t('Emitters and their control', 'Émetteurs et régulation'),
  });
  const [ask, { args }] = [asker(table), ETA_EM];
  const emitter = ask('emitter', {
    label: t('Emitters', 'Émetteurs'),
    clause: ETA_EM.clause,
    name: 'Emitters',
    accepts: args.emitter,
  });
  const when = is(emitter, ...CENTRAL_EMITTERS);
  const control = {
    room_control: ask('roomControl', {
      ...YES_OR_NO,
      label: t('Thermostat in every room', 'Thermostat dans chaque local'),
      when,
    }),
    variable: ask('variable', {
      ...YES_OR_NO,
      label: t('Variable supply temperature', 'Température de départ variable'),
      when,
    }),
    before_glazing: ask('beforeGlazing', {
      ...YES_OR_NO,
      label: t('An emitter in front of glazing', 'Un émetteur devant un vitrage'),
      when,
    }),
  };
  const pipesInside = ask('pipesInside', {
    ...YES_OR_NO,
    label: t('All pipes inside the insulation layer', 'Conduites toutes dans le volume isolé'),
    clause: per('9.2.2.3'),
    when,
  });
  const bufferOutside = ask('bufferOutside', {
    ...NO_BY_DEFAULT,
    label: t('Buffer tank outside the protected volume', 'Ballon tampon hors du volume protégé'),
    symbol: 'η_stor',
    clause: per('9.2.2.4'),
    when,
  });
  const billing = ask('billing', {
    label: t(
      'Individual heating, or billing if collective',
      'Chauffage individuel, ou décompte si collectif',
    ),
    symbol: 'f_billing',
    accepts: args.billing,
    default: 'individual',
    when,
  });
  const chosen = servedBy(table, generators, 'heating', { value: (item) => item.generator });
  const local = is({ ...pick(generators.type, chosen), choices: generators.type.choices }, 'local heater');
  table.refuse(
    f`${when}=(${local})`,
    t(
      'local emitters go with a local heater, and only they',
      'les émetteurs locaux, et eux seuls, vont avec un appareil local',
    ),
  );

  const steps = sheets.demand.table(sectors.list, { title: t('Heating systems', 'Systèmes de chauffage') });
  const warmAir = is(emitter, 'warm air');
  return {
    emitter,
    central: when,
    warmAir,
    control: { ...control, billing },
    pipesInside,
    bufferOutside,
    steps,
    generator: numbered(steps, t('Generator no.', 'N° du générateur'), chosen),
    surface: flagged(
      steps,
      t('Surface heating', 'Chauffage de surface'),
      is(emitter, 'floor heating', 'wall heating', 'ceiling heating'),
    ),
    byWater: flagged(steps, t('Heated by water', 'Chauffé par eau'), f`AND(${when},NOT(${warmAir}))`),
    byAir: flagged(steps, t('Heated by air', 'Chauffé par air'), warmAir),
  };
}

export type Emitters = ReturnType<typeof emitters>;
