import { Button, Field, Input, Textarea } from '@fluentui/react-components';
import { useMemo, useState } from 'react';
import { today } from '../../audit/shown';
import { type Mark, markAt, marking, marksOf, markWords, SIGN_OFF, signedBy } from '../../audit/sign-off';
import { Subject } from '../../audit/subject';
import { t } from '../../core/text';
import type { Place } from '../../workbook/model';
import { useAction } from '../hooks';
import { Message, Outcome, Row, Stack } from '../parts';
import { Folded, type ToolProps } from './pieces';

const WORDS = {
  remark: t('Remark', 'Remarque'),
  by: t('Reviewer', 'Vérificateur'),
  checked: t('Checked', 'Vérifié'),
  queried: t('Query', 'En question'),
  clear: t('Clear', 'Effacer'),
};

/** A reviewer goes from cell to cell: the name, and whether the form is open, stay while the pane does. */
const sitting = { by: '', open: false };

export function SignOff({ host, language, calculation: { subject }, place }: ToolProps & { place: Place }) {
  const mark = markAt(
    useMemo(() => marksOf(subject), [subject]),
    place,
  );
  const [typed, setRemark] = useState<string>();
  const remark = typed ?? mark?.remark ?? '';
  const [by, setBy] = useState(sitting.by);
  const action = useAction();
  const put = (state?: Mark['state']) =>
    action.run(async () => {
      Object.assign(sitting, { by, open: true });
      // Read afresh: the last mark may not have reached the pane yet, and its row must not be taken.
      const now = new Subject(await host.read());
      const { sheet, cells } = marking(now, [place], state && { state, remark, by, date: today() });
      await host.addHiddenSheet(sheet);
      await host.write(cells);
      return undefined;
    });
  return (
    <>
      {mark && (
        <Message intent={mark.state === 'checked' && !mark.lapsed ? 'success' : 'warning'}>
          {[markWords(mark)[language], mark.remark, signedBy(mark)].filter(Boolean).join(' · ')}
        </Message>
      )}
      <Folded title={SIGN_OFF[language]} open={sitting.open}>
        <Stack>
          <Field label={WORDS.remark[language]} size="small">
            <Textarea value={remark} onChange={(_, { value }) => setRemark(value)} resize="vertical" />
          </Field>
          <Field label={WORDS.by[language]} size="small">
            <Input value={by} onChange={(_, { value }) => setBy(value)} />
          </Field>
          <Row>
            <Button
              size="small"
              appearance="primary"
              disabledFocusable={action.busy}
              onClick={() => put('checked')}
            >
              {WORDS.checked[language]}
            </Button>
            <Button size="small" disabledFocusable={action.busy} onClick={() => put('queried')}>
              {WORDS.queried[language]}
            </Button>
            <Button size="small" disabledFocusable={action.busy || !mark} onClick={() => put()}>
              {WORDS.clear[language]}
            </Button>
          </Row>
          <Outcome of={action} />
        </Stack>
      </Folded>
    </>
  );
}
