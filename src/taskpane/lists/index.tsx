import { Button, Link, makeStyles, tokens } from '@fluentui/react-components';
import { Add16Regular } from '@fluentui/react-icons/svg/add';
import { InputError } from '../../core/errors';
import { t } from '../../core/text';
import { placeAddress } from '../../workbook/address';
import { type Growth, itemAdded, lineAdded, listsIn } from '../../workbook/lists';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Hint, Message, Outcome, Stack } from '../parts';
import { readLists, readSelectedCard, type ShownList } from './read';

const WORDS = {
  intro: t(
    'A row added here goes into every table of its list, with its formulas, and joins the totals.',
    'Une ligne ajoutée ici entre dans chaque tableau de sa liste, avec ses formules, et compte dans les totaux.',
  ),
  add: t('Add', 'Ajouter'),
  addLine: t('Add a line to the selected card', 'Ajouter une ligne à la fiche sélectionnée'),
  none: t('This workbook holds no template with a list.', 'Ce classeur ne contient aucun modèle à liste.'),
  added: t('Added at', 'Ajout en'),
  gone: t('That is no longer in the workbook.', 'Cela ne figure plus dans le classeur.'),
};

const usage = ({ inUse, size }: ShownList) =>
  t(`${inUse} of ${size} in use`, `${inUse} sur ${size} en usage`);

const useStyles = makeStyles({
  lists: { listStyle: 'none', margin: 0, padding: 0 },
  list: {
    display: 'grid',
    gridTemplateColumns: '1fr auto',
    alignItems: 'center',
    gap: '8px',
    padding: '6px 0',
    borderBottom: `1px solid ${tokens.colorNeutralStroke2}`,
  },
  outcome: { position: 'sticky', bottom: 0 },
});

export default function Lists({ host, language }: PanelProps) {
  const styles = useStyles();
  const { value: lists, error } = useLive(host, ['change'], () => readLists(host));
  const { value: card } = useLive(host, ['selection'], () => readSelectedCard(host));
  const action = useAction();

  // Each edit is worked out afresh, since the sheets may have changed since they were listed.
  const grow = (plan: () => Promise<Growth | undefined | null>) =>
    action.run(async () => {
      const growth = await plan();
      if (!growth) throw new InputError(WORDS.gone[language]);
      await host.addRows(growth.edit);
      await host.select(growth.start);
      return `${WORDS.added[language]} ${placeAddress(growth.start)}.`;
    });
  const addItem = ({ id }: ShownList) =>
    grow(async () => {
      const list = listsIn((await host.read([])).names).find((marked) => marked.id === id);
      return list && itemAdded(await host.read(list.parts.map(({ sheet }) => sheet)), list, language);
    });
  const addLine = () =>
    grow(async () => {
      const selected = await readSelectedCard(host);
      return selected && lineAdded(selected.workbook, selected.card);
    });

  if (error) return <Message intent="error">{error}</Message>;
  if (!lists?.length) return lists && <Message intent="info">{WORDS.none[language]}</Message>;
  return (
    <Stack>
      <Hint>{WORDS.intro[language]}</Hint>
      {card && (
        <Button icon={<Add16Regular />} disabledFocusable={action.busy} onClick={addLine}>
          {WORDS.addLine[language]}
        </Button>
      )}
      <ul className={styles.lists}>
        {lists.map((list) => (
          <li key={list.id} className={styles.list}>
            <div>
              <Link onClick={() => host.select(list.place)}>{list.place.sheet}</Link>
              <Hint>{[usage(list)[language], list.label].filter(Boolean).join(' · ')}</Hint>
            </div>
            <Button
              size="small"
              icon={<Add16Regular />}
              aria-label={`${WORDS.add[language]}: ${[list.label, list.place.sheet].filter(Boolean).join(', ')}`}
              disabledFocusable={action.busy}
              onClick={() => addItem(list)}
            >
              {WORDS.add[language]}
            </Button>
          </li>
        ))}
      </ul>
      <div className={styles.outcome}>
        <Outcome of={action} />
      </div>
    </Stack>
  );
}
