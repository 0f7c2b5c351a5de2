import { t } from '../../core/text';
import { YES_NO } from '../../functions/arguments';
import { A_OVER_U_MAX } from '../../functions/be-requirements/u-max';
import { R_SURFACES } from '../../functions/be-transmission/layers';
import { AREA, TRANSMITTANCE } from '../../functions/measures';
import { drt } from '../../methods/be-transmission/source';
import { GLASS_SHARES } from '../../methods/be-transmission/windows';
import {
  call,
  dash,
  f,
  type Form,
  type Formula,
  given,
  iff,
  is,
  maybe,
  type SheetBuilder,
  type Term,
} from '../kit';
import { found } from '../kit/by-name';
import type { Limits } from './limits';
import type { EnvelopeLists } from './lists';
import { CELLAR_SIDES, CRAWL_SPACE_SIDES } from './sides';
import type { WindowData } from './windows';

const UNIT = TRANSMITTANCE.unit;
const JUDGED = { label: t('U judged', 'U évalué'), symbol: 'b·U', unit: UNIT };
const LIMIT = { label: t('Limit', 'Limite'), symbol: 'U_max', unit: UNIT, decimals: 2 };
const OVER = { label: t('Area over its limit', 'Surface hors limite'), unit: 'm²', total: true };
const SUBJECT = {
  label: t('Area in the allowance’s base', 'Surface dans la base de la tolérance'),
  unit: 'm²',
  total: true,
};

export function judgeElements(sheet: SheetBuilder, opaque: EnvelopeLists['opaque'], limits: Limits) {
  const { kind, side, area, factor, u: own, fromLayers, construction, buildUps } = opaque;
  const table = sheet.table(opaque.list, { title: t('Opaque elements', 'Parois opaques') });
  const isParty = is(side, 'heated neighbour');
  const isBuried = is(side, 'ground', ...CELLAR_SIDES, ...CRAWL_SPACE_SIDES);
  const byType = (
    limit: Record<'roof' | 'exposedFloor' | 'floor' | 'wall' | 'buriedWall' | 'door' | 'party', Term>,
  ): Formula => {
    const floor = iff(is(side, 'outside', 'unheated space'), limit.exposedFloor, limit.floor);
    const wall = iff(isBuried, limit.buriedWall, iff(is(kind, 'roof'), limit.roof, limit.wall));
    return iff(
      is(kind, 'door'),
      iff(isParty, dash, limit.door),
      iff(isParty, limit.party, iff(is(kind, 'floor'), floor, wall)),
    );
  };
  const u = table.calc({ ...JUDGED, formula: iff(isParty, own, f`${factor}*${own}`) });
  const uMax = table.calc({
    ...LIMIT,
    formula: byType({
      roof: maybe(limits.roof),
      exposedFloor: maybe(limits.exposedFloor),
      floor: maybe(limits.floor),
      wall: maybe(limits.wall),
      buriedWall: maybe(limits.buriedWall),
      door: maybe(limits.door),
      party: maybe(limits.party),
    }),
  });
  const none = { roof: dash, exposedFloor: dash, wall: dash, door: dash, party: dash };
  const rMin = table.calc({
    label: t('or least R', 'ou R minimale'),
    symbol: 'R_min',
    unit: 'm²·K/W',
    decimals: 2,
    formula: byType({
      ...none,
      floor: maybe(limits.floorResistance),
      buriedWall: maybe(limits.buriedWallResistance),
    }),
  });
  const surfaces = call(R_SURFACES, {
    heat_flow: f`IF(${is(kind, 'floor')},"down","horizontal")`,
    boundary: f`IF(${is(side, 'ground')},"ground","inside")`,
  });
  const r = table.calc({
    label: t('R from surface to surface', 'R de surface à surface'),
    symbol: 'R',
    unit: 'm²·K/W',
    when: given(rMin),
    formula: iff(fromLayers, found(buildUps.resistance, construction), f`1/${own}-${surfaces}`),
  });
  const over = table.calc({
    ...OVER,
    formula: iff(
      f`COUNT(${maybe(uMax)},${maybe(rMin)})>0`,
      call(A_OVER_U_MAX, { area, u, u_max: maybe(uMax), r: maybe(r), r_min: maybe(rMin) }),
      f`0`,
    ),
  });
  const party = { when: isParty, total: true, unit: 'm²' };
  return {
    over: over.total,
    subject: table.calc({ ...SUBJECT, when: f`NOT(${isParty})`, formula: area }).total,
    partyArea: table.calc({
      ...party,
      label: t('Area to neighbours', 'Surface vers des voisins'),
      formula: area,
    }).total,
    partyOver: table.calc({
      ...party,
      label: t('Of which over its limit', 'Dont hors limite'),
      formula: over,
    }).total,
  };
}

interface Context {
  limits: Limits;
  described: Term;
  figures: Form;
  glazedArea?: Term;
}

export function judgeWindows<Item extends WindowData>(
  sheet: SheetBuilder,
  glazed: EnvelopeLists<Item>['glazed'],
  context: Context,
) {
  const { limits, described, figures } = context;
  const {
    area,
    factor,
    knownGlass,
    type,
    types,
    details: { kind },
  } = glazed;
  const table = sheet.table(glazed.list, { title: t('Windows', 'Fenêtres') });
  const exempt = table.input({
    label: t('Left out of the mean', 'Exclue de la moyenne'),
    accepts: { choices: YES_NO },
    optional: true,
    value: (item) => item.exempt,
  });
  const hasPane = f`AND(${described},NOT(${is(kind, 'door', 'glass blocks')}))`;
  const ofType = types.glass.of(type);
  table.refuse(
    f`AND(${hasPane},${knownGlass}="",IF(${type}="",TRUE,${ofType}="–"))`,
    t('its U_g is missing on the sheet of windows', 'son U_g manque sur la feuille des fenêtres'),
  );
  const conventional = () =>
    f`${area}*${figures.constant({ label: t('Conventional share of glass', 'Part de vitrage conventionnelle'), clause: drt('8.5', 'Eq. 93'), value: GLASS_SHARES.better })}`;
  const pane = { label: t('Glazed area', 'Surface vitrée'), symbol: 'A_g', unit: 'm²', when: hasPane };
  const glass = context.glazedArea
    ? table.calc({ ...pane, formula: context.glazedArea })
    : table.input({ ...pane, accepts: AREA, default: conventional(), value: (item) => item.glazedArea });

  const u = table.calc({ ...JUDGED, when: described, formula: f`${factor}*${glazed.u}` });
  const hasOwnLimit = is(kind, 'door', 'curtain wall', 'glass blocks', 'plastic');
  const ofKind = iff(
    is(kind, 'door'),
    maybe(limits.door),
    iff(
      is(kind, 'curtain wall'),
      maybe(limits.curtainWall),
      iff(is(kind, 'plastic'), maybe(limits.plastic), maybe(limits.glassBlocks)),
    ),
  );
  const uMax = table.calc({
    ...LIMIT,
    label: t('Limit, if not in the mean', 'Limite, si hors moyenne'),
    when: f`AND(${described},${hasOwnLimit})`,
    formula: ofKind,
  });
  const inMean = table.calc({
    label: t('Area in the mean', 'Surface dans la moyenne'),
    unit: 'm²',
    total: true,
    when: f`AND(${described},NOT(${hasOwnLimit}),NOT(${is(exempt, 'yes')}))`,
    formula: area,
  });
  const paneU = table.calc({
    ...JUDGED,
    symbol: 'b·U_g',
    label: t('U of the glazing', 'U du vitrage'),
    when: hasPane,
    formula: iff(f`${knownGlass}=""`, f`${factor}*${found(types.glass, type)}`, f`${factor}*${knownGlass}`),
  });
  const paneMax = table.calc({
    ...LIMIT,
    label: t('Limit of the glazing', 'Limite du vitrage'),
    symbol: 'U_g,max',
    when: hasPane,
    formula: iff(is(kind, 'plastic'), maybe(limits.plasticPane), maybe(limits.glazing)),
  });
  const over = table.calc({
    ...OVER,
    when: described,
    formula: iff(
      given(uMax),
      call(A_OVER_U_MAX, { area, u, u_max: uMax }),
      f`IF(AND(NOT(${hasOwnLimit}),${is(exempt, 'yes')}),${area},0)`,
    ),
  });
  const paneOver = table.calc({
    ...OVER,
    label: t('Glass over its limit', 'Vitrage hors limite'),
    when: given(paneMax),
    formula: call(A_OVER_U_MAX, { area: glass, u: paneU, u_max: paneMax }),
  });
  const subject = table.calc({ ...SUBJECT, when: described, formula: f`${area}+N(${maybe(glass)})` });
  return {
    meanArea: inMean.total,
    meanLoss: f`SUMPRODUCT(${inMean.all},${u.all})`,
    over: f`${over.total}+${paneOver.total}`,
    subject: subject.total,
  };
}
