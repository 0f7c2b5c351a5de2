import { InputError } from '../../core/errors';
import { at } from '../../core/tables';
import { t } from '../../core/text';
import {
  type Generator,
  generatorEfficiency,
  generatorShares,
  networkFactor,
  runningTime,
} from '../../methods/be-brussels/district-generators';
import { district } from '../../methods/be-brussels/source';
import { choice, flag, number, optional } from '../arguments';
import { PERFORMANCE } from '../be-per/shared-arguments';
import { declare } from '../declare';
import { entryOf, listOf, rowsOf } from '../ranges';
import { positiveEnergy } from './shared-arguments';

const generator = choice(
  t(
    'Kind of generator; an upstream network without exchanger counts as insulated',
    'Type de générateur ; un réseau préexistant sans échangeur compte comme isolé',
  ),
  {
    boiler: { fr: 'chaudière', nl: 'ketel' },
    cogeneration: { fr: 'cogénération', nl: 'warmtekrachtkoppeling' },
    'heat pump': { fr: 'pompe à chaleur', nl: 'warmtepomp' },
    'waste heat': { fr: 'chaleur résiduelle', nl: 'restwarmte', also: ['incineration', 'afvalverbranding'] },
    'upstream network': { fr: 'réseau préexistant', nl: 'bestaand net' },
    'insulated upstream network': { fr: 'réseau préexistant isolé', nl: 'geïsoleerd bestaand net' },
    other: { fr: 'autre', nl: 'andere' },
  },
);

const POWER = { unit: 'kW', min: 0.1, max: 1e7 };
const RANK = { unit: '', min: 1, max: 2000, whole: true };
const generated = positiveEnergy(
  t('Heat that all the generators produce in a year', 'Chaleur annuelle produite par tous les générateurs'),
);

export const BRU_ETA_GEN_DH = declare({
  id: 'BRU_ETA_GEN_DH',
  help: t('Efficiency of a generator of a heat network', 'Rendement d’un générateur d’un réseau de chaleur'),
  clause: district('5.3.2'),
  args: {
    generator,
    eta: optional(
      number(
        t(
          'Its own efficiency or SPF; a boiler and a heat pump have a default',
          'Son rendement ou son FPS ; une chaudière et une pompe à chaleur ont une valeur par défaut',
        ),
        PERFORMANCE,
      ),
    ),
  },
  unit: '',
  example: { args: ['boiler'], value: 0.73 },
  compute: ({ generator, eta }, step) => generatorEfficiency(generator, eta, step),
});

const isUpstream = (kind?: Generator) => !!kind?.endsWith('upstream network');

export const BRU_F_HEAT = declare({
  id: 'BRU_F_HEAT',
  help: t(
    'Share of one generator in the yearly heat of a network',
    'Part d’un générateur dans la chaleur annuelle d’un réseau',
  ),
  clause: district('5.3.6', 'Eq. 26'),
  args: {
    rank: number(t('Its place in the order of priority', 'Son rang dans l’ordre de priorité'), RANK),
    ranks: listOf(number(t('The places of all the generators', 'Les rangs de tous les générateurs'), RANK)),
    powers: listOf(number(t('Their rated heat outputs', 'Leurs puissances thermiques nominales'), POWER)),
    q_gen: generated,
    generators: optional(listOf(generator)),
  },
  unit: '',
  example: { args: [2, [1, 2, 3], [100, 180, 900], 4e6], value: 0.385 },
  compute: ({ rank, q_gen, ...lists }, step) => {
    const ordered = rowsOf(lists)
      .map((row) => ({
        rank: entryOf(row, 'ranks'),
        power: entryOf(row, 'powers'),
        upstream: isUpstream(row.generators),
      }))
      .sort((a, b) => a.rank - b.rank);
    ordered.slice(1).forEach((later, index) => {
      const earlier = at(ordered, index);
      if (later.rank === earlier.rank)
        throw new InputError(`ranks holds ${later.rank} twice; join identical generators into one.`);
      if (later.upstream && !earlier.upstream)
        throw new InputError('ranks must put upstream networks first.', district('5.3.6'));
    });
    const position = ordered.findIndex((each) => each.rank === rank);
    if (position === -1) throw new InputError(`rank is ${rank}, which is not among ranks.`);
    return at(
      generatorShares(
        ordered.map(({ power }) => power),
        q_gen,
        step,
      ),
      position,
    );
  },
});

export const BRU_T_ON = declare({
  id: 'BRU_T_ON',
  help: t(
    'Equivalent yearly running time of a generator of a heat network',
    'Temps de fonctionnement annuel équivalent d’un générateur d’un réseau de chaleur',
  ),
  clause: district('5.3.7', 'Eq. 32'),
  args: {
    power: number(t('Rated heat output', 'Puissance thermique nominale'), POWER),
    q_heat: number(t('Heat that it produces in a year', 'Chaleur annuelle qu’il produit'), {
      unit: 'MJ',
      min: 0,
      max: 1e11,
    }),
  },
  unit: 'Ms',
  example: { args: [165, 1e6], value: 10 },
  compute: ({ power, q_heat }, step) => runningTime(power, q_heat, step),
});

export const BRU_F_P_DH = declare({
  id: 'BRU_F_P_DH',
  help: t(
    'Primary energy factor of external heat; with no arguments, the Walloon default of 2',
    'Facteur d’énergie primaire d’une fourniture de chaleur externe ; sans arguments, la valeur wallonne par défaut de 2',
  ),
  clause: district('5.1', 'Eq. 4'),
  args: {
    e_p: optional(
      number(
        t(
          'Primary energy of the network, less that of the electricity it makes',
          'Énergie primaire du réseau, moins celle de l’électricité produite',
        ),
        { unit: 'MJ', min: -1e12, max: 1e12 },
      ),
      0,
    ),
    q_del: optional(positiveEnergy(t('Heat delivered in a year', 'Chaleur annuelle fournie'))),
    upstream: optional(
      flag(
        t(
          'The factor is for a network downstream, so the floor of 0.7 does not apply',
          'Le facteur sert à un réseau en aval : le plancher de 0,7 ne s’applique pas',
        ),
      ),
      false,
    ),
  },
  unit: '',
  example: { args: [500_000, 1e6], value: 0.7 },
  compute: ({ e_p, q_del, upstream }, step) => networkFactor(e_p, q_del, upstream, step),
});
