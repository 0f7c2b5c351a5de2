import { Button, Field, Input, Link, makeStyles, tokens, useId } from '@fluentui/react-components';
import { TableCursor20Regular } from '@fluentui/react-icons/svg/table-cursor';
import { type FormEvent, useState } from 'react';
import { formatCitation } from '../../core/citation';
import { InputError } from '../../core/errors';
import { type Language, t } from '../../core/text';
import type { Argument } from '../../functions/arguments';
import type { Declaration } from '../../functions/declare';
import { evaluate } from '../../functions/evaluate';
import { choiceWords, describeDefault, describeValues } from '../../functions/notation';
import { placeAddress } from '../../workbook/address';
import { Lookup } from '../../workbook/lookup';
import { useAction, useLive } from '../hooks';
import type { PanelProps } from '../panel';
import { Hint, Message, Outcome, Row, Stack } from '../parts';
import { showValue } from '../show';
import { exampleEntries, formulaOf, type ReadEntry, readEntry } from './call';
import { helpPath } from './help-path';

const WORDS = {
  pick: t('Take the selected cells for', 'Prendre les cellules sélectionnées pour'),
  range: t('A range, or values with ; between them', 'Une plage, ou des valeurs séparées par ;'),
  insert: t('Insert in', 'Insérer en'),
  example: t('Fill in the example', 'Remplir avec l’exemple'),
  help: t('Help page', 'Page d’aide'),
  refused: t('Nothing was inserted. Look again at:', 'Rien n’a été inséré. À revoir :'),
  inserted: t('Inserted in', 'Formule insérée en'),
  occupied: t('is not empty. Select an empty cell.', 'n’est pas vide. Sélectionnez une cellule vide.'),
};

const useStyles = makeStyles({
  input: { minWidth: 0 },
  formula: {
    fontFamily: tokens.fontFamilyMonospace,
    fontSize: tokens.fontSizeBase200,
    padding: '6px 8px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorNeutralBackground3,
    overflowWrap: 'anywhere',
  },
});

interface ArgumentProps extends PanelProps {
  name: string;
  argument: Argument<unknown>;
  value: string;
  problem?: string;
  onChange(value: string): void;
}

function ArgumentField({ host, language, name, argument, value, problem, onChange }: ArgumentProps) {
  const [listId, picking] = [useId('words'), useAction()];
  const { accepts, help, omitted, range } = argument;
  const words = accepts.kind === 'choice' ? choiceWords(accepts.choices, language) : undefined;
  const limits = words ? '' : describeValues(argument, language);
  const pick = `${WORDS.pick[language]} ${name}`;
  const takeSelection = async () => void onChange(await host.selectedReference());
  return (
    <Field
      label={name}
      required={!omitted}
      hint={`${help[language]}${limits && ` (${limits})`}`}
      validationMessage={picking.outcome?.text ?? problem}
    >
      <Input
        className={useStyles().input}
        value={value}
        list={words && listId}
        autoComplete="off"
        placeholder={
          describeDefault(argument, language) ?? (range ? WORDS.range[language] : words?.join(', '))
        }
        onChange={(_, data) => onChange(data.value)}
        contentAfter={
          <Button
            size="small"
            appearance="transparent"
            icon={<TableCursor20Regular />}
            title={pick}
            aria-label={pick}
            onClick={() => picking.run(takeSelection)}
          />
        }
      />
      {words && (
        <datalist id={listId}>
          {words.map((word) => (
            <option key={word} value={word} />
          ))}
        </datalist>
      )}
    </Field>
  );
}

/** The result is known beforehand where no argument refers to the sheet. */
function Foreseen({
  declaration,
  entries,
  language,
}: {
  declaration: Declaration;
  entries: ReadEntry[];
  language: Language;
}) {
  if (declaration.long || entries.some(({ constant, problem }) => constant === undefined || problem))
    return null;
  const outcome = evaluate(
    declaration,
    entries.map(({ constant }) => constant),
  );
  if ('error' in outcome) return <Message intent="warning">{outcome.message}</Message>;
  const values = [outcome.value].flat(2).map((value) => showValue({ value }, language));
  return (
    <output>{`= ${values.slice(0, 12).join('; ')}${values.length > 12 ? '…' : ''} ${declaration.unit}`}</output>
  );
}

export function FunctionForm({ declaration, ...props }: PanelProps & { declaration: Declaration }) {
  const { host, language } = props;
  const args = Object.entries(declaration.args);
  const [typed, setTyped] = useState(args.map(() => ''));
  const [tried, setTried] = useState(false);
  const action = useAction();
  const { value: target } = useLive(host, ['selection'], () => host.selection());
  const names = useLive(host, [], () => host.taken()).value?.names ?? [];
  const entries = args.map((named, index) => readEntry(named, typed[index] ?? '', { names, language }));
  const formula = formulaOf(declaration, entries);

  async function insert(): Promise<string> {
    const refused = args.filter((_, index) => entries[index]?.problem).map(([name]) => name);
    if (refused.length > 0) throw new InputError(`${WORDS.refused[language]} ${refused.join(', ')}.`);
    const place = await host.selection();
    const there = new Lookup(await host.read([place.sheet])).cell(place);
    if (there?.formula || (there?.value ?? '') !== '')
      throw new InputError(`${placeAddress(place)} ${WORDS.occupied[language]}`);
    await host.write([{ ...place, formula }]);
    return `${WORDS.inserted[language]} ${placeAddress(place)}.`;
  }

  function submit(event: FormEvent): void {
    event.preventDefault();
    setTried(true);
    action.run(insert);
  }

  return (
    <form noValidate onSubmit={submit}>
      <Stack>
        <Hint>{formatCitation(declaration.clause, language)}</Hint>
        <Row>
          <Button size="small" onClick={() => setTyped(exampleEntries(declaration, language))}>
            {WORDS.example[language]}
          </Button>
          <Link href={helpPath(language, declaration.id)} target="_blank">
            {WORDS.help[language]}
          </Link>
        </Row>
        {args.map(([name, argument], index) => (
          <ArgumentField
            {...props}
            key={name}
            name={name}
            argument={argument}
            value={typed[index] ?? ''}
            problem={tried ? entries[index]?.problem : undefined}
            onChange={(value) => setTyped((before) => before.map((old, at) => (at === index ? value : old)))}
          />
        ))}
        <code className={useStyles().formula}>{formula}</code>
        <Foreseen declaration={declaration} entries={entries} language={language} />
        <Button type="submit" appearance="primary" disabledFocusable={action.busy}>
          {`${WORDS.insert[language]} ${target ? placeAddress(target) : '…'}`}
        </Button>
        <Outcome of={action} />
      </Stack>
    </form>
  );
}
