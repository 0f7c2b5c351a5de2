import { t } from '../../core/text';
import { SOIL_EXTENT, SOIL_MODELLED } from '../../functions/conduction/ground';
import { SOIL_RULE, type SoilDirection } from '../../methods/be-numerical/rules';
import { call, f, type Form, type Term } from '../kit';
import type { OfModel } from './columns';

const DIRECTIONS = {
  inside: t('inside', 'à l’intérieur'),
  outside: t('outside', 'à l’extérieur'),
  below: t('below the floor', 'sous le plancher'),
};

const byDirection = (row: (direction: SoilDirection) => Term): Record<SoilDirection, Term> => ({
  inside: row('inside'),
  outside: row('outside'),
  below: row('below'),
});

export function requiredSoil(form: Form, width: Term, withSoil: Term) {
  return byDirection((direction) =>
    form.calc({
      label: t(`Extent required ${DIRECTIONS[direction].en}`, `Étendue exigée ${DIRECTIONS[direction].fr}`),
      formula: call(SOIL_EXTENT, { width, direction }),
      when: withSoil,
    }),
  );
}

/** The most that the model's soil lacks in any direction, in m. */
export function soilShortfall(
  form: Form,
  required: Record<SoilDirection, Term>,
  ofModel: OfModel,
  withSoil: Term,
): Term {
  form.section(t('Soil', 'Massif de sol'));
  const modelled = byDirection((direction) =>
    form.calc({
      label: t(
        `Extent modelled ${DIRECTIONS[direction].en}`,
        `Étendue modélisée ${DIRECTIONS[direction].fr}`,
      ),
      formula: ofModel(({ blocks, parts }) => call(SOIL_MODELLED, { blocks, parts, direction })),
      when: withSoil,
    }),
  );
  const lack = byDirection((direction) => f`${required[direction]}-${modelled[direction]}`);
  return form.calc({
    label: t('Greatest shortfall', 'Plus grande étendue manquante'),
    unit: 'm',
    clause: SOIL_RULE,
    formula: f`ROUND(MAX(${lack.inside},${lack.outside},${lack.below},0),3)`,
    when: withSoil,
  });
}
