import type { Reading } from '../../../core/citation';
import { t } from '../../../core/text';
import { hab } from '../source';

export const EXTENSION_LIMITS: Reading = {
  kind: 'misprint',
  clause: hab('1.1', 'Table 1a'),
  text: t(
    'The cells for walls, roofs and windows against the ground or unheated rooms are lost. They are taken from Table 5, which agrees with all the others. Slightly heated rooms count as unheated.',
    'Les cases des murs, toits et fenêtres contre le sol ou des locaux non chauffés sont perdues. Elles sont reprises du tableau 5, qui concorde avec toutes les autres. Les locaux très peu chauffés comptent comme non chauffés.',
  ),
};

export const REFERENCE_PLANT: Reading = {
  kind: 'convention',
  clause: hab('2.3', 'Table 5'),
  text: t(
    'The reference has no buffer tank, all its pipes inside, and the indirectly heated tank with its own pump. For a house too large for the columns without circulation, their last row is held.',
    'Le bâtiment de référence n’a pas de ballon tampon, toutes ses conduites sont à l’intérieur, et son ballon chauffé indirectement a sa propre pompe. Pour une maison trop grande pour les colonnes sans circulation, leur dernière ligne est maintenue.',
  ),
};

export const FLATS_CLASS_A: Reading = {
  kind: 'suspect',
  clause: hab('4.2.1'),
  text: t(
    'Class A for flats ends at 46 kWh/m² as printed. The other limits are multiples of 5, so 45 is likely.',
    'La classe A des immeubles s’arrête à 46 kWh/m², comme imprimé. Les autres limites étant des multiples de 5, 45 est probable.',
  ),
};

export const GROUND_WALL: Reading = {
  kind: 'suspect',
  clause: hab('5.2.1.3.2', 'Table 10'),
  text: t(
    'A wall with U over 0.6, from 0.5 to 1 m deep, takes 0.87 as printed. The rows around it suggest 0.84.',
    'Un mur de U supérieur à 0,6, enterré de 0,5 à 1 m, prend 0,87, comme imprimé. Les lignes voisines suggèrent 0,84.',
  ),
};

export const DEPTH_OF_THREE: Reading = {
  kind: 'convention',
  clause: hab('5.2.1.3.2', 'Table 10'),
  text: t(
    'A depth of exactly 3 m is in no row. It takes the last.',
    'Une profondeur de 3 m exactement n’est dans aucune ligne. Elle prend la dernière.',
  ),
};

export const SHADING_ANGLES: Reading = {
  kind: 'convention',
  clause: hab('5.2.1.8', 'Tables 14 to 16'),
  text: t(
    'Angles are interpolated linearly and the last row is held. Each factor with no obstruction is 0.95, and so is each factor of a horizontal window.',
    'Les angles sont interpolés linéairement et la dernière ligne est maintenue. Chaque facteur sans obstacle vaut 0,95, de même que chaque facteur d’une fenêtre horizontale.',
  ),
};

export const STANDARD_G: Reading = {
  kind: 'misprint',
  clause: hab('5.2.1.8', 'Table 12'),
  text: t(
    'The standard values promised in brackets are missing, so coated glazing needs its own g.',
    'Les valeurs standard annoncées entre parenthèses manquent ; un vitrage à couche exige donc son propre g.',
  ),
};

export const GAIN_RATIO: Reading = {
  kind: 'misprint',
  clause: hab('5.2.1.9'),
  text: t(
    'γ is printed over Q_H,M. Its caption and legend make that the loss Q_tl,M.',
    'γ est imprimé avec Q_H,M au dénominateur. Son titre et sa légende en font la déperdition Q_tl,M.',
  ),
};

export const CONTROL_CIRCLE: Reading = {
  kind: 'convention',
  clause: hab('5.2.1.9', 'Table 17'),
  text: t(
    'With a reference room, F_g depends on the insulation class, which depends on F_g. The class found with F_g = 1 decides.',
    'Avec un local de référence, F_g dépend de la classe d’isolation, qui dépend de F_g. La classe obtenue avec F_g = 1 décide.',
  ),
};

export const PV_VERTICAL: Reading = {
  kind: 'convention',
  clause: hab('5.4bis'),
  text: t(
    'I_90 is that of the tabled orientation nearest to the array’s own.',
    'I_90 est celui de l’orientation du tableau la plus proche de celle du générateur.',
  ),
};

export const BATTERY_MINIMUM: Reading = {
  kind: 'misprint',
  clause: hab('5.4ter'),
  text: t(
    'A fraction is printed within the minimum, and would have no unit. The least of the surplus, the unmet demand and one charge a day is taken.',
    'Une fraction est imprimée dans le minimum et n’aurait pas d’unité. Le plus petit du surplus, du besoin restant et d’une charge par jour est retenu.',
  ),
};

export const ONE_TERM_MAXIMUM: Reading = {
  kind: 'misprint',
  clause: hab('5.4ter'),
  text: t(
    'f_DWW and f_PV,WE are printed as the maximum of one term. The other is 0, since both are shares.',
    'f_DWW et f_PV,WE sont imprimés comme le maximum d’un seul terme. L’autre est 0, car ce sont des parts.',
  ),
};

export const YEARLY_CLIMATE: Reading = {
  kind: 'misprint',
  clause: hab('5.8.1'),
  text: t(
    'Each year takes its own f_Klima, and its two parts are added, not multiplied.',
    'Chaque année prend son propre f_Klima, et ses deux parts s’additionnent au lieu de se multiplier.',
  ),
};

export const REGRESSION: Reading = {
  kind: 'misprint',
  clause: hab('5.8.2'),
  text: t(
    'β2 is printed twice and a bracket closes early. The form of §5.8.3 is used.',
    'β2 est imprimé deux fois et une parenthèse se ferme trop tôt. La forme du §5.8.3 est retenue.',
  ),
};

export const LOG_BOILER_AUXILIARY: Reading = {
  kind: 'suspect',
  clause: hab('6.3.1.2', 'Table 25'),
  text: t(
    'The auxiliary energy of log heating has the exponent −0.96 as printed; the next rows have about −0.10.',
    'L’énergie auxiliaire du chauffage à bûches a l’exposant −0,96, comme imprimé ; les lignes suivantes ont environ −0,10.',
  ),
};

export const PELLETS_INDIRECT: Reading = {
  kind: 'misprint',
  clause: hab('6.3.1.2', 'Table 25'),
  text: t(
    'The factor 1.38 is printed for pellets with direct output only. Table 35 gives it for indirect output only, which is followed.',
    'Le facteur 1,38 est imprimé pour les pellets à dégagement uniquement direct. Le tableau 35 le donne pour un dégagement uniquement indirect, ce qui est retenu.',
  ),
};

export const BIOMASS_TEMPERATURES: Reading = {
  kind: 'convention',
  clause: hab('6.3.1.2', 'Table 25'),
  text: t(
    'Logs and pellets are listed at 70/55 °C only. Their factors serve for the other temperatures too.',
    'Les bûches et les pellets ne figurent qu’à 70/55 °C. Leurs facteurs servent aussi aux autres températures.',
  ),
};

export const ICE_STORE: Reading = {
  kind: 'suspect',
  clause: hab('6.3.1.2', 'Table 25'),
  text: t(
    'The ice store is sized on H_T + H_V + H_WB as printed, though H_T already holds H_WB.',
    'L’accumulateur de glace est dimensionné sur H_T + H_V + H_WB, comme imprimé, bien que H_T contienne déjà H_WB.',
  ),
};

export const HOT_BUFFER: Reading = {
  kind: 'convention',
  clause: hab('6.3.1.4', 'Table 29'),
  text: t(
    'There is no column above 55/45 °C. Hotter circuits take that one.',
    'Il n’y a pas de colonne au-delà de 55/45 °C. Les circuits plus chauds prennent celle-ci.',
  ),
};

export const SOLAR_SHARE: Reading = {
  kind: 'suspect',
  clause: hab('6.3.2.1', 'Table 30'),
  text: t(
    'Solar shares are used as printed, though they are lower inside the envelope than outside, and rise at 500 m².',
    'Les taux solaires sont repris comme imprimés, bien qu’ils soient plus faibles dans l’enveloppe qu’en dehors et remontent à 500 m².',
  ),
};

export const SOLAR_PUMP: Reading = {
  kind: 'misprint',
  clause: hab('6.3.2.2', 'Table 35'),
  text: t(
    'The two brackets for the solar pump are a quotient. A product would give thousands of kWh/m².',
    'Les deux parenthèses de la pompe solaire forment un quotient. Un produit donnerait des milliers de kWh/m².',
  ),
};

export const TRACE_HEATING: Reading = {
  kind: 'convention',
  clause: hab('6.3.2.3'),
  text: t(
    'With trace heating, half the loss with circulation stays with the generator, the other half is electricity, and there is no pump.',
    'Avec un ruban chauffant, la moitié de la déperdition avec circulation reste au producteur, l’autre est de l’électricité, et il n’y a pas de pompe.',
  ),
};

export const DISTRICT_FLATS: Reading = {
  kind: 'suspect',
  clause: hab('6.4.1', 'Table 43'),
  text: t(
    'District heat in flats at 100 kWh/m² takes 1.28 as printed. That repeats Table 42; about 1.12 is likely.',
    'Le chauffage urbain des immeubles à 100 kWh/m² prend 1,28, comme imprimé. Cela répète le tableau 42 ; environ 1,12 est probable.',
  ),
};
