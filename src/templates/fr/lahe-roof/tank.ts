import { t } from '../../../core/text';
import { BASE_ZONE, HOURLY_ENERGY, WATER } from '../../../functions/fr/lahe-roof/fields';
import {
  FR_LAHE_BACKUP,
  FR_LAHE_BASE,
  FR_LAHE_DRAW,
  FR_LAHE_UNMET,
} from '../../../functions/fr/lahe-roof/tank';
import { tankEquation } from '../../../methods/fr/lahe-roof/tank';
import { lahe } from '../../../methods/fr/sources';
import { type Book, call, f, type Form, given, type SheetBuilder, type Term } from '../../kit';
import { span } from '../../kit/span';
import { caption, columnsOf, type Example, inputsOf, listTable } from '../entries';

export const TANK_SHEET = {
  name: t('Tank', 'Ballon'),
  title: t('The tank in one hour', 'Le ballon pendant une heure'),
  intro: t(
    'Optional: list the zones to check one step of the control. The temperatures come from the tank model of Th-BCE, which the order does not contain.',
    'Facultatif : listez les zones pour vérifier un pas de la régulation. Les températures viennent du modèle de ballon de la méthode Th-BCE, absent de l’arrêté.',
  ),
};

const STATE = {
  volume: { ...caption('Volume', 'Volume', 'V_z'), unit: 'L' },
  theta_h2: {
    ...caption('Temperature two hours ago', 'Température il y a deux heures', 'θ(h−2)'),
    unit: '°C',
  },
  theta_h1: { ...caption('Temperature an hour ago', 'Température il y a une heure', 'θ(h−1)'), unit: '°C' },
};

function thermostat(form: Form, prefix: 'Base' | 'Backup', when: Term, example: Example | undefined) {
  const input = inputsOf(form, example);
  const { args } = FR_LAHE_BASE;
  const shared = { clause: lahe(prefix === 'Base' ? '4.2' : '4.3'), when, decimals: 0 };
  return {
    exchanger: input(`${prefix}_exchanger`, {
      ...caption('Zone of the heat exchanger (1 is the bottom)', 'Zone de l’échangeur (1 en bas)'),
      ...shared,
      accepts: args.exchanger,
    }),
    sensor: input(`${prefix}_sensor`, {
      ...caption('Zone of the sensor', 'Zone de la sonde'),
      ...shared,
      accepts: args.sensor,
    }),
    set_point: input(`${prefix}_set_point`, {
      ...caption('Set point', 'Consigne', 'θ_c'),
      ...shared,
      decimals: 1,
      accepts: args.set_point,
      default: 55,
    }),
    hysteresis: input(`${prefix}_hysteresis`, {
      ...caption('Hysteresis', 'Hystérésis', 'Δθ'),
      ...shared,
      decimals: 1,
      accepts: args.hysteresis,
      default: 2,
    }),
  };
}

export function tank(book: Book, sheet: SheetBuilder, example: Example | undefined): void {
  const { list, table, column } = listTable(book, sheet, example, {
    id: 'tank_zones',
    title: t('Zones, bottom first', 'Zones, de bas en haut'),
    item: t('Zone', 'Zone'),
    rows: 4,
  });
  const volume = column('volume', { ...STATE.volume, accepts: BASE_ZONE.volume });
  const earlier = column('theta_h2', { ...STATE.theta_h2, accepts: WATER });
  const last = column('theta_h1', { ...STATE.theta_h1, accepts: WATER });
  column('theta_drawn', {
    ...caption('Temperature after the draw', 'Température après puisage', 'θ'),
    accepts: WATER,
  });
  const loss = column('loss', {
    ...caption('Loss in the last hour', 'Pertes de l’heure écoulée', 'Pe_z'),
    accepts: BASE_ZONE.loss,
    width: 14,
  });

  const form = sheet.form();
  const input = inputsOf(form, example);
  const when = f`${table.count}>0`;
  form.section(t('Draw', 'Puisage'));
  const legal_hour = input('Legal_hour', {
    ...caption('Legal hour', 'Heure légale', 'h_leg'),
    clause: tankEquation('12'),
    accepts: FR_LAHE_BASE.args.legal_hour,
    decimals: 0,
    when,
  });
  const hour = {
    demand: input('Demand', {
      ...caption('Energy asked, with any carried over', 'Énergie demandée, report compris', 'Q_w'),
      clause: tankEquation('4'),
      accepts: HOURLY_ENERGY,
      decimals: 0,
      when,
    }),
    theta_cold: input('Cold_water', {
      ...caption('Cold water temperature', 'Température de l’eau froide', 'θ_cw'),
      clause: tankEquation('5'),
      accepts: WATER,
      when,
    }),
    theta_max: input('Distribution_temperature', {
      ...caption(
        'Highest temperature of the distribution',
        'Température maximale de la distribution',
        'θ_max',
      ),
      clause: tankEquation('3'),
      accepts: WATER,
      when,
    }),
    f_aux: input('Backup_share', {
      ...caption(
        'Share of the tank heated by a back-up, if any',
        'Fraction du ballon chauffée par un appoint éventuel',
        'f_aux',
      ),
      clause: tankEquation('1'),
      accepts: FR_LAHE_DRAW.args.f_aux,
      optional: true,
      decimals: 2,
      when,
    }),
    theta_top: form.calc({
      ...caption(
        'Temperature of the top zone an hour ago',
        'Température de la zone haute il y a une heure',
        'θ_b4',
      ),
      unit: '°C',
      clause: tankEquation('5'),
      when,
      formula: f`INDEX(${last.all},${table.count})`,
    }),
  };
  const later = listTable(book, sheet, example, {
    id: 'draws',
    title: t(
      'Further draws, if the demand exceeds the smallest zone',
      'Puisages suivants, si la demande dépasse la plus petite zone',
    ),
    item: t('Draw', 'Puisage'),
  });
  const tops = later.column('top', {
    ...caption('Top zone before the draw', 'Zone haute avant puisage', 'θ_b4(i−1)'),
    accepts: WATER,
    width: 18,
  });
  const drawn = { ...hour, volumes: volume.all, later_tops: tops.all };
  const result = { when, result: true, decimals: 0 };
  const draw = form.calc({
    ...caption('Volume drawn', 'Volume puisé', 'V_p'),
    ...result,
    decimals: 1,
    name: 'V_drawn',
    formula: call(FR_LAHE_DRAW, drawn),
  });
  form.calc({
    ...caption('Energy carried over', 'Énergie reportée', 'Q_report'),
    ...result,
    name: 'Q_unmet',
    formula: call(FR_LAHE_UNMET, drawn),
  });

  form.section(t('Heat pump', 'Générateur de base'));
  const pump = {
    legal_hour,
    draw,
    zones: span(volume.all, loss.all),
    ...thermostat(form, 'Base', when, example),
  };
  form.calc({
    ...caption('Energy asked of the heat pump', 'Énergie requise du générateur de base', 'Q_req,base'),
    ...result,
    name: 'Q_base',
    formula: call(FR_LAHE_BASE, pump),
  });

  const hasBackup = given(hour.f_aux);
  const after = sheet.table(list, { title: t('Zones for the back-up', 'Zones pour l’appoint') });
  const repeated = [
    after.calc({ ...STATE.volume, formula: volume }),
    after.calc({ ...STATE.theta_h2, formula: earlier }),
    after.calc({ ...STATE.theta_h1, formula: last }),
  ];
  const heated = columnsOf(after)('theta_heated', {
    ...caption('Temperature after the heat pump', 'Température après le générateur de base', 'θ'),
    accepts: WATER,
    when: hasBackup,
  });
  form.section(t('Daytime back-up', 'Appoint de jour'));
  const backup = {
    legal_hour,
    draw,
    zones: span(...[...repeated, heated].map(({ all }) => all)),
    ...thermostat(form, 'Backup', hasBackup, example),
  };
  form.calc({
    ...caption('Energy asked of the back-up', 'Énergie requise de l’appoint', 'Q_req,ap'),
    ...result,
    when: hasBackup,
    name: 'Q_backup',
    formula: call(FR_LAHE_BACKUP, backup),
  });
}
