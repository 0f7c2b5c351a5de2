import { Field, Select } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { Subject } from '../../audit/subject';
import { t } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Message, Stack } from '../parts';
import { modelAt, modelsIn } from './models';
import { Viewer } from './viewer';

const WORDS = {
  none: t(
    'No model to draw yet. Add the template “Junction by simulation” and complete its inputs, or enter EPB.HEAT_FLOW_2D in a cell.',
    'Aucun modèle à dessiner. Ajoutez le modèle « Nœud constructif par simulation » et complétez ses saisies, ou entrez EPB.HEAT_FLOW_2D dans une cellule.',
  ),
  model: t('Model solved in', 'Modèle calculé en'),
};

/** Draws the model of the selected cell, or another one that the user picks. */
export default function Junction({ host, language }: PanelProps) {
  const { value: read, error } = useLive(host, ['change'], async () => {
    const subject = new Subject(await host.read());
    return { subject, found: modelsIn(subject) };
  });
  const { value: place } = useLive(host, ['selection'], () => host.selection());
  const selected = useMemo(() => read && place && modelAt(read.subject, read.found, place), [read, place]);
  // A pick holds until the selection moves.
  const [pick, setPick] = useState<{ id: string; whileAt?: string }>();
  const here = place && placeAddress(place);

  if (error) return <Message intent="error">{error}</Message>;
  if (!read) return undefined;
  const picked = read.found.find(({ id }) => id === pick?.id && pick.whileAt === here);
  const shown = picked ?? selected ?? read.found[0];
  if (!shown) return <Message intent="info">{WORDS.none[language]}</Message>;
  return (
    <Stack>
      {read.found.length > 1 && (
        <Field label={WORDS.model[language]}>
          <Select value={shown.id} onChange={(_, { value }) => setPick({ id: value, whileAt: here })}>
            {read.found.map(({ id }) => (
              <option key={id}>{id}</option>
            ))}
          </Select>
        </Field>
      )}
      {typeof shown.model === 'string' ? (
        <Message intent="error">{shown.model}</Message>
      ) : (
        <Viewer key={shown.id} model={shown.model} language={language} />
      )}
    </Stack>
  );
}
