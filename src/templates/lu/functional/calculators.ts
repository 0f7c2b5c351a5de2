import { t, type Text } from '../../../core/text';
import type { Declaration } from '../../../functions/declare';
import {
  LU_DAYLIGHT_FACADE,
  LU_DAYLIGHT_HOURS,
  LU_DAYLIGHT_ROOF,
  LU_DAYLIGHT_WINDOW,
  LU_ROOM_DEPTH,
} from '../../../functions/lu/functional/daylight';
import { LU_G_TOT_REF } from '../../../functions/lu/functional/requirements';
import {
  LU_BLIND_USE,
  LU_F_FREE_COOLING,
  LU_F_X,
  LU_G_RESULTING,
  LU_GEOCOOLING_SHARE,
  LU_N50_FROM_Q50,
  LU_N_WINDOW_MIN,
  LU_NIGHT_COOLING,
  LU_SFP,
  LU_SHADE_ANGLE,
  LU_THETA_SUPPLY,
  LU_THETA_U,
  LU_ZONE_ENVELOPE,
} from '../../../functions/lu/functional/simplifications';
import { type Book, call, MONTH, type Table, type Term } from '../../kit';

interface Calculator {
  /** Of its list. */
  id: string;
  title: Text;
  /** The functions that it shows, each under its label. An argument that they share is asked for once. */
  results: [Declaration, Text][];
}

const INTRO = t(
  'Optional aids that prepare inputs for DIN V 18599. No result of this workbook depends on them.',
  'Aides facultatives qui préparent des données pour la DIN V 18599. Aucun résultat de ce classeur n’en dépend.',
);

const SHEETS: { name: Text; title: Text; calculators: Calculator[] }[] = [
  {
    name: t('Aids for air and cooling', 'Aides air et froid'),
    title: t('Aids for air and cooling', 'Aides au calcul : air et froid'),
    calculators: [
      {
        id: 'fans',
        title: t('Supply fans', 'Ventilateurs d’air soufflé'),
        results: [[LU_SFP, t('Specific power', 'Consommation spécifique')]],
      },
      {
        id: 'supply_air',
        title: t('Supply air', 'Air soufflé'),
        results: [[LU_THETA_SUPPLY, t('Supply temperature', 'Température de soufflage')]],
      },
      {
        id: 'zone_air',
        title: t('Leakage and airing', 'Infiltration et aération'),
        results: [
          [LU_N50_FROM_Q50, t('Air leakage n_50', 'Perméabilité à l’air n_50')],
          [LU_N_WINDOW_MIN, t('Least airing', 'Aération minimale')],
        ],
      },
      {
        id: 'night_cooling',
        title: t('Night cooling', 'Refroidissement nocturne'),
        results: [[LU_NIGHT_COOLING, t('Need that remains', 'Besoin restant')]],
      },
      {
        id: 'geocooling',
        title: t('Geocooling', 'Geocooling'),
        results: [[LU_GEOCOOLING_SHARE, t('Share of geocooling', 'Part du geocooling')]],
      },
      {
        id: 'free_cooling',
        title: t('Free cooling', 'Freecooling'),
        results: [[LU_F_FREE_COOLING, t('Free-cooling factor', 'Facteur de freecooling')]],
      },
    ],
  },
  {
    name: t('Aids for the envelope', 'Aides enveloppe'),
    title: t('Aids for the envelope', 'Aides au calcul : enveloppe'),
    calculators: [
      {
        id: 'zone_envelope',
        title: t('Envelope by zone', 'Enveloppe par zone'),
        results: [[LU_ZONE_ENVELOPE, t('Area for the zone', 'Surface affectée')]],
      },
      {
        id: 'blinds',
        title: t('Movable sun protection', 'Protection solaire mobile'),
        results: [[LU_BLIND_USE, t('Share of time in use', 'Paramètre d’activation')]],
      },
      {
        id: 'reference_blinds',
        title: t('Sun protection of the reference', 'Protection solaire de la référence'),
        results: [[LU_G_TOT_REF, t('g_tot of the reference', 'g_tot de référence')]],
      },
      {
        id: 'facade_shade',
        title: t('Shade on a facade', 'Ombrage d’une façade'),
        results: [[LU_SHADE_ANGLE, t('Angle to use', 'Angle de calcul')]],
      },
      {
        id: 'glazed_annexes',
        title: t('Windows behind a glazed annex', 'Fenêtres derrière une construction vitrée'),
        results: [[LU_G_RESULTING, t('Resulting g', 'g résultant')]],
      },
    ],
  },
  {
    name: t('Aids for daylight', 'Aides lumière naturelle'),
    title: t('Aids for daylight', 'Aides au calcul : lumière naturelle'),
    calculators: [
      {
        id: 'room_depths',
        title: t('Room depth', 'Profondeur de local'),
        results: [[LU_ROOM_DEPTH, t('Room depth', 'Profondeur')]],
      },
      {
        id: 'daylit_facades',
        title: t('Facades', 'Façades'),
        results: [
          [LU_DAYLIGHT_FACADE, t('Daylit area', 'Surface éclairée')],
          [LU_DAYLIGHT_WINDOW, t('Window above the work plane', 'Fenêtre au-dessus du plan utile')],
        ],
      },
      {
        id: 'rooflights',
        title: t('Rooflights', 'Puits de lumière'),
        results: [[LU_DAYLIGHT_ROOF, t('Daylit area', 'Surface éclairée')]],
      },
      {
        id: 'daylight_overlaps',
        title: t(
          'Overlap of window light and roof light',
          'Chevauchement des fenêtres et des puits de lumière',
        ),
        results: [[LU_DAYLIGHT_HOURS, t('Lighting hours', 'Durée d’éclairage')]],
      },
    ],
  },
];

/** Gives a function's call on the table's input columns, adding those that it lacks. */
function callsOn(table: Table<unknown>) {
  const columns: Record<string, Term> = { month: MONTH };
  return (declaration: Declaration): Term => {
    for (const [name, argument] of Object.entries(declaration.args)) {
      const width = argument.accepts.kind === 'choice' ? undefined : 17;
      const usual = argument.omitted?.value === false ? 'no' : argument.omitted?.value;
      columns[name] ??= table.input({
        label: argument.help,
        accepts: argument,
        ...(typeof usual === 'number' || usual === 'no'
          ? { default: usual }
          : { optional: !!argument.omitted }),
        width,
      });
    }
    return call(declaration, columns);
  };
}

const CASE = { label: t('Case', 'Cas') };

function unconditionedZones(book: Book): void {
  const list = book.list({ id: 'unconditioned_zones', rows: 2 });
  const sheet = book.sheet({
    name: t('Aids for unheated zones', 'Aides zones non chauffées'),
    title: t('Aids for unconditioned zones', 'Aides au calcul : zones non conditionnées'),
    intro: INTRO,
  });
  const on = callsOn(
    sheet.table(list, { title: t('Unconditioned zones', 'Zones non conditionnées'), name: CASE }),
  );
  const monthly = book.sheet({
    name: t('Unheated zones by month', 'Zones non chauffées, mois'),
    title: t('Unconditioned zones by month', 'Zones non conditionnées, par mois'),
    intro: INTRO,
  });
  monthly.table(list).monthly({
    label: t('Temperature factor', 'Coefficient de correction de la température'),
    symbol: 'F_x',
    decimals: 2,
    formula: on(LU_F_X),
  });
  monthly
    .table(list)
    .monthly({ label: t('Mean temperature', 'Température moyenne'), symbol: 'θ_u', formula: on(LU_THETA_U) });
}

/** The simplifications of §6.10, §6.11, §6.19 and §6.20, a small table each. */
export function calculators(book: Book): void {
  for (const { calculators, ...names } of SHEETS) {
    const sheet = book.sheet({ ...names, intro: INTRO });
    for (const { id, title, results } of calculators) {
      const table = sheet.table(book.list({ id, rows: 2 }), { title, name: CASE });
      const on = callsOn(table);
      const calls = results.map(([declaration, label]) => ({ label, formula: on(declaration) }));
      for (const result of calls) table.calc({ ...result, decimals: 2, width: 15, result: true });
    }
  }
  unconditionedZones(book);
}
