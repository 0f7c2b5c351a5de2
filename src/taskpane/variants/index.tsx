import { Button, Field, Input } from '@fluentui/react-components';
import { useState } from 'react';
import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { hasVariants, snapshotCells, variantSheets } from '../../templates/dwelling/snapshot';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Outcome, Row, Stack } from '../parts';

const NAME = t('Name of the variant', 'Nom de la variante');
const KEEP = t('Keep as a variant', 'Garder comme variante');
const KEPT = t('The results are kept on the sheet', 'Les résultats sont gardés sur la feuille');
const GONE = t('The sheet of variants is gone.', 'La feuille des variantes a disparu.');

/** Keeps the results of this summary's template beside earlier ones. Shows nothing for a template without variants. */
export default function Variants({ host, language, summarySheet }: PanelProps & { summarySheet: string }) {
  const [name, setName] = useState('');
  const keeping = useAction();
  const read = async () => host.read(variantSheets(await host.read([])));
  const { value: offered } = useLive(host, [], async () => hasVariants(await read(), summarySheet), [
    summarySheet,
  ]);
  if (!offered) return null;

  async function keep(): Promise<string> {
    const cells = snapshotCells(await read(), summarySheet, { name, language });
    if (!cells?.[0]) throw new InputError(GONE[language]);
    await host.write(cells);
    setName('');
    return `${KEPT[language]} ${cells[0].sheet}.`;
  }

  return (
    <Stack>
      <Field label={NAME[language]}>
        <Input value={name} maxLength={60} onChange={(_, { value }) => setName(value)} />
      </Field>
      <Row>
        <Button disabled={keeping.busy} onClick={() => keeping.run(keep)}>
          {KEEP[language]}
        </Button>
      </Row>
      <Outcome of={keeping} />
    </Stack>
  );
}
