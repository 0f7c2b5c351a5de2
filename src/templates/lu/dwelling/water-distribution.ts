import { t, type Text } from '../../../core/text';
import { LU_AUX_WW_S, LU_AUX_WW_V, LU_QWW_S, LU_QWW_V } from '../../../functions/lu/dwelling/hot-water';
import type { Location } from '../../../methods/lu/dwelling/by-area';
import type { Tank, WaterPipes } from '../../../methods/lu/dwelling/hot-water';
import { hab } from '../../../methods/lu/source';
import { call, type Form, join, type Term } from '../../kit';
import { orZero, PER_AREA, replaceable } from '../rows';
import type { Dwelling } from './project';
import { SMALL_ENERGY } from './supply';

export interface WaterDistributionData {
  pipes: WaterPipes;
  tank: Tank;
  location: Location;
}

export function pipesAndTank(
  form: Form,
  { area: a_n, isDetailed: when }: Dwelling,
  data?: WaterDistributionData,
) {
  form.section(t('Distribution and storage', 'Distribution et accumulation'));
  const pipes = form.input({
    label: LU_QWW_V.args.pipes.help,
    clause: hab('6.3.2.3'),
    name: 'Water_pipes',
    accepts: LU_QWW_V.args.pipes,
    when,
    value: data?.pipes,
  });
  const location = form.input({
    label: t('Pipes, relative to the envelope', 'Conduites, par rapport à l’enveloppe'),
    name: 'Water_location',
    accepts: LU_QWW_V.args.location,
    when,
    value: data?.location,
  });
  const tank = form.input({
    label: LU_QWW_S.args.tank.help,
    clause: hab('6.3.2.4'),
    name: 'Water_tank',
    accepts: LU_QWW_S.args.tank,
    when,
    value: data?.tank,
  });
  const tankLocation = form.input({
    label: t('Tank, relative to the envelope', 'Ballon, par rapport à l’enveloppe'),
    name: 'Tank_location',
    accepts: LU_QWW_S.args.location,
    default: location,
    when,
  });
  const row = (label: Text, symbol: string, name: string, formula: Term) =>
    orZero(
      replaceable(form, {
        ...PER_AREA,
        label,
        symbol,
        name,
        when,
        formula,
        enteredInstead: { accepts: SMALL_ENERGY },
      }),
    );
  const losses = [
    row(
      t('Distribution loss', 'Déperditions de distribution'),
      'q_WW,V',
      'Water_pipe_loss',
      call(LU_QWW_V, { a_n, pipes, location }),
    ),
    row(
      t('Storage loss', 'Déperditions d’accumulation'),
      'q_WW,S',
      'Tank_loss',
      call(LU_QWW_S, { a_n, tank, location: tankLocation }),
    ),
  ];
  const pumps = [
    row(
      t('Circulation pump or trace heating', 'Pompe de circulation ou ruban chauffant'),
      'q_WW,Hilf,V',
      'Circulation_pump',
      call(LU_AUX_WW_V, { a_n, pipes, location }),
    ),
    row(t('Loading pump', 'Pompe de charge'), 'q_WW,Hilf,S', 'Tank_pump', call(LU_AUX_WW_S, { a_n, tank })),
  ];
  return { pipes, location, losses: join(losses, '+'), pumps: join(pumps, '+') };
}
