import { inBoth, t, type Text } from '../../core/text';
import { captionOf } from '../captions';
import { shown, withUnit } from '../shown';
import type { Subject } from '../subject';
import { currentRegion } from '../template/expected';
import type { RecordedTemplate } from '../template/read-record';
import { applies } from './applies';
import { type Finding, finding } from './findings';
import { PLAUSIBLE_HEIGHT, PLAUSIBLE_RANGES } from './plausible-ranges';

function unusual(value: number, unit: string, { min, max }: { min: number; max: number }): Text | undefined {
  if (value >= min && value <= max) return undefined;
  return inBoth((language) => {
    const [is, from, to] = [
      withUnit(shown(value, language), unit),
      shown(min, language),
      shown(max, language),
    ];
    return t(`${is}, where ${from} to ${to} is usual.`, `${is}, alors que l’usage va de ${from} à ${to}.`)[
      language
    ];
  });
}

function heightFindings(subject: Subject, template: RecordedTemplate): Finding[] {
  const [volume, area] = [/^Volume(_\d+)?$/, /^Floor_area(_\d+)?$/].map((pattern) => {
    const target = Object.entries(template.record.names).find(([name]) => pattern.test(name))?.[1];
    const region = currentRegion(template, target ?? '');
    return region && subject.cell({ sheet: region.sheet, row: region.top, column: region.left });
  });
  if (typeof volume?.value !== 'number' || typeof area?.value !== 'number' || area.value <= 0) return [];
  const words = unusual(volume.value / area.value, 'm', PLAUSIBLE_HEIGHT);
  return words && applies(subject, volume) && applies(subject, area)
    ? [
        finding(
          'implausible',
          volume,
          t(`Volume over floor area is ${words.en}`, `Le volume divisé par la surface vaut ${words.fr}`),
        ),
      ]
    : [];
}

/** Inputs that a template accepts and uses, but that few buildings have. */
export function plausibilityFindings(subject: Subject): Finding[] {
  return subject.templates.flatMap((template) => [
    ...subject.inputsOf(template).flatMap(({ now }) => {
      if (typeof now.value !== 'number') return [];
      const { unit, symbol } = captionOf(subject, now);
      const range = PLAUSIBLE_RANGES.find(
        (candidate) => candidate.unit === unit && candidate.symbol.test(symbol),
      );
      const words = range && range.except !== template.record.template && unusual(now.value, unit, range);
      return words && applies(subject, now) ? finding('implausible', now, words) : [];
    }),
    ...heightFindings(subject, template),
  ]);
}
