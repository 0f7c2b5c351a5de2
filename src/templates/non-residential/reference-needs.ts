import { t } from '../../core/text';
import { PEN_QCOOL_REF_MONTH, PEN_QHEAT_NET_MONTH } from '../../functions/be-pen/needs';
import { PEN_F_FORM, PEN_HT_REF, PEN_HV_REF, PEN_QS_REF_MONTH } from '../../functions/be-pen/reference';
import { AREA, VOLUME } from '../../functions/measures';
import { REFERENCE } from '../../methods/be-pen/reference';
import { pen } from '../../methods/be-pen/source';
import { ofBalance } from '../dwelling/shared';
import { call, f, type Form, is, MONTH } from '../kit';
import { pick, sumWhere } from '../kit/by-number';
import { elseZero, numbered } from '../kit/columns';
import type { Building } from './building';
import { CAPACITY, FANS, GAINS, NET_COOLING, NET_HEATING, TRANSMISSION } from './captions';
import { type Context, monthlyOf, named, YEARLY } from './context';
import { HUMIDIFICATION } from './hot-water';
import { LIGHTING } from './lighting';
import { PART_NUMBER } from './structure';
import type { Systems } from './systems';
import { inSeasons } from './ventilation';

function formFactor({ form, volume, walloon: when }: Context, { envelope }: Building, figures: Form) {
  form.section(
    t(
      'The whole protected volume, if the unit is only part of it',
      'Tout le volume protégé, si l’unité n’en est qu’une partie',
    ),
  );
  const clause = pen('C.2.4', 'Eq. 228');
  const whole = {
    volume: form.input({
      ...named('Protected volume', 'Volume protégé', 'V_vol'),
      clause,
      name: 'Protected_volume',
      accepts: VOLUME,
      default: volume,
      when,
    }),
    loss_area: form.input({
      ...named('Loss area of the protected volume', 'Surface de déperdition du volume protégé', 'A_T,E,vol'),
      clause,
      name: 'Protected_loss_area',
      accepts: AREA,
      default: envelope.lossArea,
      when,
    }),
  };
  return {
    f_form: figures.calc({
      ...named('Form factor', 'Facteur de forme', 'f_form'),
      formula: call(PEN_F_FORM, whole),
      when,
    }),
    compactness: figures.calc({
      ...named('Compactness of the unit', 'Compacité de l’unité', 'C', 'm', pen('C.2.4', 'Eq. 403')),
      formula: f`${volume}/${envelope.lossArea}`,
      when,
    }),
  };
}

/** The needs and the electricity of each part's reference (§C.2 to C.4). They are 0 by annex X, which has none. */
export function referenceNeeds(
  context: Context,
  building: Building,
  { loads, needs, humid }: Systems,
  figures: Form,
) {
  const { sheets, walloon, length, kWh } = context;
  const { parts, sizes, envelope } = building;
  const { use, list } = parts;
  const only = elseZero(walloon);
  const figure = (en: string, fr: string, unit: string, clause: string, value: number) =>
    figures.constant({ ...named(en, fr, '', unit, pen(clause)), value });
  const shape = formFactor(context, building, figures);

  const windows = sheets.reference.table(envelope.windows, { title: t('Windows', 'Fenêtres') });
  const part = numbered(windows, PART_NUMBER, f`MATCH(${envelope.windowSector},${parts.names},0)`);
  const area = windows.calc({
    ...named('Transparent area', 'Surface transparente', 'A_tr', 'm²', pen('C.2.4')),
    formula: f`IF(${is(envelope.lists.glazed.details.kind, 'glass blocks')},0,${envelope.windowArea})`,
  });
  const solar = inSeasons((balance) =>
    monthlyOf(
      sheets.reference,
      envelope.windows,
    )({
      label: ofBalance(t('Solar gains', 'Gains solaires'), balance),
      symbol: 'Q_s,ref',
      formula: call(PEN_QS_REF_MONTH, {
        month: MONTH,
        use: pick(parts.use, part),
        balance,
        ...loads.sun.faces,
        area,
      }),
      ...elseZero(f`AND(${walloon},${area}>0)`),
    }),
  );

  const table = sheets.reference.table(list, { title: t('Functional parts', 'Parties fonctionnelles') });
  const transparent_area = table.calc({
    ...named('Transparent area', 'Surface transparente', 'A_tr', 'm²'),
    formula: sumWhere(part, parts.number, area),
  });
  const allowed = figure(
    'Most transparent area for each m² of usable area',
    'Surface transparente maximale par m² de surface d’utilisation',
    '',
    'C.2.4',
    REFERENCE.glazing,
  );
  const counted = table.calc({
    ...named(
      'Share that counts for solar gains',
      'Part comptée pour les gains solaires',
      'f′_tr',
      '',
      pen('C.2.7', 'Eq. 242'),
    ),
    formula: f`IF(${transparent_area}>0,MIN(1,${allowed}*${sizes.area}/${transparent_area}),1)`,
  });
  const loss_area = envelope.sector.lossArea;
  const h_t = table.calc({
    ...TRANSMISSION,
    clause: PEN_HT_REF.clause,
    formula: call(PEN_HT_REF, { loss_area, transparent_area, usable_area: sizes.area, ...shape }),
    when: walloon,
  });
  const f_vent = loads.air.heating.share;
  const h_v = inSeasons((balance) =>
    table.calc({
      label: ofBalance(t('Ventilation', 'Ventilation'), balance),
      symbol: 'H_V',
      formula: call(PEN_HV_REF, {
        balance,
        f_vent,
        flow: sizes.flow,
        minimum_flow: sizes.minimum,
        loss_area,
        f_form: shape.f_form,
      }),
      when: walloon,
      width: 14,
    }),
  );
  const capacity = table.calc({
    ...CAPACITY,
    clause: pen('C.2.8', 'Eq. 243'),
    formula: f`${figure('Specific thermal capacity', 'Capacité thermique spécifique', 'kJ/(m²·K)', 'C.2.8', REFERENCE.capacity)}*${sizes.area}`,
  });

  const monthly = monthlyOf(sheets.reference, list);
  const specific = figure(
    'Specific power of the fans',
    'Puissance spécifique des ventilateurs',
    'Wh/m³',
    'C.3.1',
    REFERENCE.fans,
  );
  const fans = monthly({
    ...FANS,
    clause: pen('C.3.1', 'Eq. 250'),
    formula: f`${specific}*${sizes.flow}*${f_vent}*${parts.open}/${kWh}`,
    ...only,
    ...YEARLY,
  });
  const light = monthly({
    ...LIGHTING,
    clause: pen('C.4', 'Eq. 254'),
    formula: loads.lighting.reference,
    ...YEARLY,
  });
  const gains = inSeasons((season) => {
    const asHeat = figures.constant({
      label: ofBalance(
        t('Share of the fans that is a gain', 'Part des ventilateurs comptée en gains'),
        season,
      ),
      clause: pen('C.2.6'),
      value: REFERENCE.fanHeat[season],
    });
    const internal = f`(${needs.occupancy}*${length}+(${light}+${asHeat}*${fans})*${kWh})`;
    const sun = f`${counted}*${sumWhere(part, parts.number, solar[season])}`;
    return monthly({
      ...GAINS,
      label: ofBalance(GAINS.label, season),
      clause: pen('C.2.6'),
      formula: season === 'heating' ? f`${needs.inWinter}*${internal}+${sun}` : f`${internal}+${sun}`,
      ...only,
      year: true,
    });
  });
  const balance = (season: 'heating' | 'cooling') => ({
    month: MONTH,
    use,
    h_t,
    h_v: h_v[season],
    q_gains: gains[season],
    capacity,
  });
  return {
    fans,
    light,
    heating: monthly({
      ...NET_HEATING,
      clause: pen('C.2.2', 'Eq. 405'),
      formula: call(PEN_QHEAT_NET_MONTH, balance('heating')),
      ...only,
      ...YEARLY,
    }),
    cooling: monthly({
      ...NET_COOLING,
      clause: PEN_QCOOL_REF_MONTH.clause,
      formula: call(PEN_QCOOL_REF_MONTH, { ...balance('cooling'), system: parts.system }),
      ...only,
      ...YEARLY,
    }),
    humidity: monthly({
      ...HUMIDIFICATION,
      clause: pen('C.2.9', 'Eq. 244'),
      formula: humid.reference,
      ...only,
      ...YEARLY,
    }),
  };
}
