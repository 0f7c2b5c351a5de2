import { t, type Text } from '../../core/text';
import { PRESSURE_CONDITION, V_DESIGN } from '../../functions/be-requirements/ventilation';
import { agw2008, vhn } from '../../methods/be-requirements/source';
import { PRESSURE_LIMITS } from '../../methods/be-requirements/ventilation';
import { call, type ColumnTerm, f, type Form, later, template, type Term } from '../kit';
import { asItStands, countNamed } from '../kit/by-name';
import { projectName } from '../specifications/shared';
import { fines, FINES_SHEET } from './fines';
import { type Rates, type RoomData, rooms, ROOMS_SHEET } from './rooms';

interface Data {
  name: Text;
  volume: number;
  rates: Partial<Record<keyof Rates, number>>;
  rooms: RoomData[];
}

const ZONE_SHEET = {
  name: t('Zone', 'Zone'),
  title: t('Ventilation zone', 'Zone de ventilation'),
  intro: t(
    'The text takes its rates from standards that are not among our texts, so enter them. Public guidance quotes 22 m³/h a person without smoking (energieplus-lesite.be) and 1.3 m³/h a m² for unoccupied rooms (Walloon Guide PEB).',
    'Le texte tire ses débits de normes qui ne figurent pas parmi nos textes : saisissez-les. Des guides publics citent 22 m³/h par personne sans fumeurs (energieplus-lesite.be) et 1,3 m³/h par m² pour les espaces non occupés (Guide PEB wallon).',
  ),
};

const OFFICE: Data = {
  name: t('Small office', 'Petit bureau'),
  volume: 900,
  rates: { person: 22, unoccupied: 1.3 },
  rooms: [
    {
      name: t('Open office', 'Bureau paysager'),
      room: 'office',
      area: 120,
      count: 12,
      supply: 270,
      exhaust: 190,
      transferOut: 80,
    },
    {
      name: t('Manager', 'Direction'),
      room: 'office',
      area: 20,
      supply: 45,
      transferOut: 45,
      leastTransfer: 44,
      gapWidth: 800,
      gapHeight: 8,
      pressure: '10',
    },
    {
      name: t('Meeting room', 'Salle de réunions'),
      room: 'reception or meeting room',
      area: 30,
      supply: 200,
      exhaust: 200,
    },
    { name: t('Corridor', 'Couloir'), room: 'unoccupied', area: 25, transferIn: 125, transferOut: 125 },
    { name: t('Toilets', 'Toilettes'), room: 'toilets', area: 10, count: 3, transferIn: 75, exhaust: 75 },
    { name: t('Shower', 'Douche'), room: 'shower room', area: 4, transferIn: 50, exhaust: 50 },
  ],
};

/** Each rate is asked for once a room needs it. */
function rates(form: Form, rows: () => { room: ColumnTerm }, data?: Data): Rates {
  const count = (en: string, fr: string) => later(() => countNamed(rows().room, f`${t(en, fr)}`));
  const [unoccupied, dwelling] = [
    count('unoccupied', 'non occupé'),
    count('dwelling room', 'pièce de logement'),
  ];
  const others = f`${unoccupied}+${dwelling}+${count('toilets', 'toilettes')}+${count('shower room', 'douches')}`;
  const all = later(() => f`COUNTA(${asItStands(rows().room)})`);
  const rate = (key: keyof Rates, label: Text, name: string, rooms: Term) =>
    form.input({ label, name, accepts: V_DESIGN.args.rate, when: f`${rooms}>0`, value: data?.rates[key] });
  return {
    person: rate(
      'person',
      t('For each person, class IDA3 (EN 13779 table 11)', 'Par personne, classe IDA3 (EN 13779 tableau 11)'),
      'Rate_person',
      f`${all}-(${others})`,
    ),
    unoccupied: rate(
      'unoccupied',
      t('For each m² unoccupied (EN 13779 table 12)', 'Par m² non occupé (EN 13779 tableau 12)'),
      'Rate_unoccupied',
      unoccupied,
    ),
    dwelling: rate(
      'dwelling',
      t('For each m² of a dwelling (NBN D 50-001)', 'Par m² de logement (NBN D 50-001)'),
      'Rate_dwelling',
      dwelling,
    ),
  };
}

const PRESSURE = { symbol: 'PC', unit: 'Pa', clause: vhn('7.5') };
const DEVIATIONS = {
  supply: [t('Deviation in supply', 'Écart d’alimentation'), '4.1'],
  exhaust: [t('Deviation in exhaust', 'Écart d’évacuation'), '4.2'],
  transfer: [t('Deviation in transfer', 'Écart de transfert'), '4.3'],
} as const;

export const ventilation = template<Data>({
  id: 'ventilation',
  title: t('Ventilation sizing', 'Dimensionnement de la ventilation'),
  description: t(
    'The least flow of each room, the pressure in the zone, and the deviations on which Walloon fines are based.',
    'Le débit minimal de chaque espace, la pression dans la zone, et les écarts sur lesquels se fondent les amendes wallonnes.',
  ),
  country: 'be',
  job: 'systems',
  examples: { office: { title: OFFICE.name, data: OFFICE } },

  build(book, summary, data) {
    const { results } = summary;
    const form = book.sheet(ZONE_SHEET).form();
    projectName(form, summary, data?.name);
    const volume = form.input({
      label: t('Volume, on exterior dimensions', 'Volume, en dimensions extérieures'),
      symbol: 'V',
      clause: vhn('7.5'),
      name: 'Volume',
      accepts: PRESSURE_CONDITION.args.volume,
      value: data?.volume,
    });
    form.section(t('Rates of the standards', 'Débits des normes'));
    const zone: ReturnType<typeof rooms> = rooms(
      book,
      book.sheet(ROOMS_SHEET),
      rates(form, () => zone, data),
      data?.rooms,
    );
    fines(book, book.sheet(FINES_SHEET));

    form.section(t('Results', 'Résultats'));
    const flow = { unit: 'm³/h', decimals: 0 };
    const required = {
      ...flow,
      label: t('Least flows, all rooms', 'Débits minimaux, tous espaces'),
      clause: vhn('7.2'),
    };
    results.result({
      ...required,
      value: form.calc({ ...required, name: 'V_required', formula: zone.required }),
    });
    results.result({
      ...flow,
      label: t('Supply of outside air, all rooms', 'Alimentation en air neuf, tous espaces'),
      value: zone.supply,
    });
    results.result({
      ...flow,
      label: t('Exhaust to outside, all rooms', 'Évacuation vers l’extérieur, tous espaces'),
      value: zone.exhaust,
    });
    for (const key of ['supply', 'exhaust', 'transfer'] as const) {
      const [label, clause] = DEVIATIONS[key];
      const caption = { label, unit: 'm³/h', clause: agw2008(`annex VIII, ${clause}`) };
      const value = form.calc({ ...caption, name: `Deviation_${key}`, formula: zone.deviations[key] });
      results.requirement({ ...caption, value, limit: f`0` });
    }
    const value = form.calc({
      label: t('Pressure from the imbalance', 'Pression due au déséquilibre'),
      symbol: 'PC',
      name: 'Pressure',
      formula: call(PRESSURE_CONDITION, { supply: zone.supply, extract: zone.exhaust, volume }),
    });
    const bound = (label: Text, figure: number, must: '<=' | '>=') =>
      results.requirement({
        ...PRESSURE,
        label,
        value,
        must,
        limit: form.constant({ ...PRESSURE, label, value: figure }),
      });
    bound(
      t('Pressure in the zone, at least', 'Pression dans la zone, au moins'),
      PRESSURE_LIMITS.lowest,
      '>=',
    );
    bound(
      t('Pressure in the zone, at most', 'Pression dans la zone, au plus'),
      PRESSURE_LIMITS.highest,
      '<=',
    );
    results.verdict();
    results.note(
      t(
        'Each room is judged on its own. Some may take their air from other rooms, so the outside air may be less than the sum of the least flows.',
        'Chaque espace est vérifié séparément. Certains peuvent tirer leur air d’autres espaces : l’air neuf peut donc rester sous la somme des débits minimaux.',
      ),
    );
  },
});
