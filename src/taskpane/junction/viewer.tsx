import { Field, Radio, RadioGroup, Slider, Switch } from '@fluentui/react-components';
import { useState } from 'react';
import { type Slice, usualSlice } from '../../conduction/drawing';
import { AXES, type Axis, AXIS_NAMES, boundsOf, isSolid, type Model } from '../../conduction/model';
import { type Language, t } from '../../core/text';
import { Stack } from '../parts';
import { Picture } from './picture';

const WORDS = {
  closeUp: t('Close-up', 'Gros plan'),
  across: t('Slice across', 'Coupe perpendiculaire à'),
  position: t('Position of the slice', 'Position de la coupe'),
};

/** In metres. */
const SLIDER_STEP = 0.005;

interface SliceProps {
  model: Model;
  slice: Slice;
  language: Language;
  onChange(slice: Slice): void;
}

function SliceControls({ model, slice, language, onChange }: SliceProps) {
  const { from, to } = boundsOf(model.blocks.filter(isSolid));
  const { axis, at } = slice;
  const metres = `${at.toLocaleString(language)} m`;
  const steps = (coordinate: number) => Math.round(coordinate / SLIDER_STEP);
  return (
    <>
      <Field label={WORDS.across[language]}>
        <RadioGroup
          layout="horizontal"
          value={String(axis)}
          onChange={(_, { value }) => onChange(usualSlice(model, Number(value) as Axis))}
        >
          {AXES.map((each) => (
            <Radio key={each} value={String(each)} label={AXIS_NAMES[each]} />
          ))}
        </RadioGroup>
      </Field>
      <Field label={`${WORDS.position[language]}, ${AXIS_NAMES[axis]} = ${metres}`}>
        <Slider
          min={steps(from[axis])}
          max={steps(to[axis])}
          value={steps(at)}
          aria-valuetext={metres}
          onChange={(_, { value }) => onChange({ axis, at: value * SLIDER_STEP })}
        />
      </Field>
    </>
  );
}

/** A model's materials and temperatures, one above the other. */
export function Viewer({ model, language }: { model: Model; language: Language }) {
  const [closeUp, setCloseUp] = useState(true);
  const [chosen, setChosen] = useState<Slice>();
  const slice =
    model.dimensions === 3 && model.blocks.some(isSolid) ? (chosen ?? usualSlice(model, 2)) : undefined;
  return (
    <Stack>
      <Switch
        label={WORDS.closeUp[language]}
        checked={closeUp}
        onChange={(_, { checked }) => setCloseUp(checked)}
      />
      {slice && <SliceControls model={model} slice={slice} language={language} onChange={setChosen} />}
      <Picture model={model} view={{ subject: 'materials', slice, closeUp }} language={language} />
      <Picture model={model} view={{ subject: 'temperatures', slice, closeUp }} language={language} />
    </Stack>
  );
}
