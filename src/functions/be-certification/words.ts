import type { Building, Knowledge } from '../../methods/be-certification/insulation';
import type { Element, Structure } from '../../methods/be-certification/tables/elements';
import type { Insulation } from '../../methods/be-certification/tables/insulation';
import type { Glazing } from '../../methods/be-certification/tables/windows';
import type { Choices } from '../arguments';

export const ELEMENT_WORDS: Choices<Element> = {
  'outer wall': { fr: 'mur extérieur', nl: 'buitenmuur' },
  'wall to unheated space': { fr: 'mur vers espace non chauffé', nl: 'muur naar onverwarmde ruimte' },
  'buried wall': { fr: 'mur enterré', nl: 'ingegraven muur' },
  'pitched roof': { fr: 'toiture inclinée', nl: 'hellend dak' },
  'flat roof': { fr: 'toiture plate', nl: 'plat dak' },
  'buried roof': { fr: 'toiture enterrée', nl: 'ingegraven dak' },
  'attic floor': { fr: 'plancher de combles', nl: 'zoldervloer' },
  'floor over outside air': { fr: 'plancher sur extérieur', nl: 'vloer boven buitenlucht' },
  'floor over unheated space': {
    fr: 'plancher sur espace non chauffé',
    nl: 'vloer boven onverwarmde ruimte',
  },
  'floor on ground': { fr: 'plancher sur sol', nl: 'vloer op volle grond' },
};

export const STRUCTURE_WORDS: Choices<Structure> = {
  unknown: { fr: 'inconnue', nl: 'onbekend' },
  'unknown but not stone': { fr: 'inconnue mais pas en pierre', nl: 'onbekend maar geen natuursteen' },
  'exposed heavy masonry': { fr: 'maçonnerie lourde apparente', nl: 'zichtbaar zwaar metselwerk' },
  'hidden heavy masonry': { fr: 'maçonnerie lourde non apparente', nl: 'niet zichtbaar zwaar metselwerk' },
  'perforated clay blocks': { fr: 'blocs de terre cuite', nl: 'snelbouwstenen' },
  'light concrete blocks': { fr: 'blocs de béton léger', nl: 'lichte betonblokken' },
  'aerated concrete': { fr: 'béton cellulaire', nl: 'cellenbeton' },
  'cast concrete': { fr: 'béton coulé', nl: 'gietbeton' },
  'stone under 40 cm': { fr: 'pierre de moins de 40 cm', nl: 'natuursteen onder 40 cm' },
  'stone from 40 cm': { fr: 'pierre dès 40 cm', nl: 'natuursteen vanaf 40 cm' },
  'solid wood': { fr: 'bois massif', nl: 'massief hout' },
  'timber frame': { fr: 'ossature bois', nl: 'houtskelet' },
  'light partition': { fr: 'cloison légère', nl: 'lichtbouwwand' },
  other: { fr: 'autre', nl: 'andere' },
};

/** The cases that a second layer may be in. */
export const SECOND_LAYER_WORDS = {
  none: { fr: 'aucune', nl: 'geen' },
  'thickness and type known': { fr: 'épaisseur et type connus', nl: 'dikte en type bekend' },
  'thickness known': { fr: 'épaisseur connue', nl: 'dikte bekend' },
  'type known': { fr: 'type connu', nl: 'type bekend' },
  'resistance known': { fr: 'résistance connue', nl: 'weerstand bekend' },
};

export const KNOWLEDGE_WORDS: Choices<Knowledge> = {
  ...SECOND_LAYER_WORDS,
  'only presence known': { fr: 'seule la présence est connue', nl: 'enkel aanwezigheid bekend' },
  'presence unknown': { fr: 'présence inconnue', nl: 'aanwezigheid onbekend' },
};

export const BUILDING_WORDS: Choices<Building> = {
  other: { fr: 'autre', nl: 'andere' },
  'designed for electric heating': {
    fr: 'conçu pour chauffage électrique',
    nl: 'ontworpen voor elektrische verwarming',
  },
  'electrically heated': { fr: 'chauffé à l’électricité', nl: 'elektrisch verwarmd' },
  'flats from 1985': { fr: 'appartements dès 1985', nl: 'appartementen vanaf 1985' },
};

export const INSULATION_WORDS: Choices<Insulation> = {
  'mineral wool': { fr: 'laine minérale', nl: 'mineraalwol' },
  'PUR or PIR': { fr: 'PUR ou PIR', nl: 'PUR of PIR' },
  EPS: { fr: 'EPS', nl: 'EPS' },
  'EPS on the inside': { fr: 'EPS à l’intérieur', nl: 'EPS binnen' },
  XPS: { fr: 'XPS', nl: 'XPS' },
  'XPS in an inverted roof': { fr: 'XPS en toiture inversée', nl: 'XPS in een omkeerdak' },
  'phenolic foam': { fr: 'mousse phénolique', nl: 'fenolschuim' },
  'polyethylene foam': { fr: 'polyéthylène extrudé', nl: 'geëxtrudeerd polyethyleen' },
  cellulose: { fr: 'cellulose', nl: 'cellulose' },
  'plant or animal fibres': { fr: 'fibres végétales ou animales', nl: 'plantaardige of dierlijke vezels' },
  thatch: { fr: 'chaume', nl: 'riet' },
  cork: { fr: 'liège', nl: 'kurk' },
  'cellular glass': { fr: 'verre cellulaire', nl: 'schuimglas' },
  perlite: { fr: 'perlite', nl: 'perliet' },
  vermiculite: { fr: 'vermiculite', nl: 'vermiculiet' },
  'expanded clay': { fr: 'argile expansée', nl: 'geëxpandeerde kleikorrels' },
  'aerated concrete': { fr: 'béton cellulaire', nl: 'cellenbeton' },
  'reflective bubble foil': { fr: 'réfléchissant à bulles', nl: 'reflecterend belproduct' },
  'reflective multilayer': { fr: 'réfléchissant multicouche', nl: 'reflecterend meerlagig product' },
  other: { fr: 'autre', nl: 'andere' },
};

export const GLAZING_WORDS: Choices<Glazing> = {
  single: { fr: 'simple', nl: 'enkel' },
  double: { fr: 'double', nl: 'dubbel' },
  'low-e double before 2000': { fr: 'double HR avant 2000', nl: 'dubbel HR voor 2000' },
  'low-e double from 2000': { fr: 'double HR dès 2000', nl: 'dubbel HR vanaf 2000' },
  triple: { fr: 'triple', nl: 'driedubbel' },
  'coated triple': { fr: 'triple avec coating', nl: 'driedubbel met coating' },
  'glass blocks': { fr: 'blocs de verre', nl: 'glasblokken' },
  'single dome': { fr: 'coupole simple', nl: 'enkelwandige koepel' },
  'double dome': { fr: 'coupole double', nl: 'dubbelwandige koepel' },
  polycarbonate: { fr: 'polycarbonate', nl: 'polycarbonaat' },
  'polycarbonate up to 20 mm': { fr: 'polycarbonate jusqu’à 20 mm', nl: 'polycarbonaat tot 20 mm' },
  'polycarbonate over 20 mm': { fr: 'polycarbonate de plus de 20 mm', nl: 'polycarbonaat boven 20 mm' },
};
