import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { ReactNode } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { formatCitation, type Reading } from '../../src/core/citation';
import { PRODUCT, VERSION } from '../../src/core/product';
import { type Language, LANGUAGES, t } from '../../src/core/text';
import type { Declaration, FunctionGroup } from '../../src/functions/declare';
import {
  describeDefault,
  describeValues,
  exampleFormula,
  literal,
  qualifiedName,
  signature,
} from '../../src/functions/notation';
import { GROUPS } from '../../src/functions/registry';
import { helpPath } from '../../src/taskpane/functions/help-path';

const WORDS = {
  all: t('All functions', 'Toutes les fonctions'),
  other: t('Français', 'English'),
  columns: {
    argument: t('Argument', 'Argument'),
    meaning: t('Meaning', 'Signification'),
    values: t('Values', 'Valeurs'),
    byDefault: t('Default', 'Par défaut'),
  },
  range: t('A range:', 'Une plage :'),
  required: t('required', 'obligatoire'),
  optional: t('optional', 'facultatif'),
  example: t('Example', 'Exemple'),
  gives: t('gives', 'donne'),
  syntax: t(
    'Written in English syntax. Where Excel uses a decimal comma, semicolons separate the arguments.',
    'Écrit en syntaxe anglaise. Là où Excel utilise la virgule décimale, des points-virgules séparent les arguments.',
  ),
  source: t('Source', 'Source'),
  readings: t('Misprints and conventions', 'Coquilles et conventions'),
};

const STYLE = `:root { color-scheme: light dark; font: 16px/1.5 "Segoe UI", system-ui, sans-serif }
body { max-width: 56rem; margin: 1.5rem auto; padding: 0 1rem }
nav { display: flex; flex-wrap: wrap; gap: 0 1.5rem } nav span { margin-right: auto }
h1, li, code { overflow-wrap: anywhere } table { border-collapse: collapse; width: 100% }
th, td { border-bottom: 1px solid #8886; padding: .35rem .75rem .35rem 0; text-align: left; vertical-align: top }
td code { overflow-wrap: normal }
@media (max-width: 36rem) {
  h1 { font-size: 1.3rem } thead { display: none } tr, td { display: block } td { border: 0; padding: 0 }
  tr { border-top: 1px solid #8886; padding: .35rem 0 } td code { font-weight: bold }
  td[data-label]::before { content: attr(data-label) " – "; opacity: .7 }
}
`;

interface Localised {
  language: Language;
}

function Page({
  language,
  name,
  title,
  children,
}: Localised & { name: string; title: string; children: ReactNode }) {
  const other = language === 'en' ? 'fr' : 'en';
  return (
    <html lang={language}>
      <head>
        <meta charSet="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${title} – ${PRODUCT}`}</title>
        <link rel="stylesheet" href="../help.css" />
      </head>
      <body>
        <nav>
          <span>{`${PRODUCT} ${VERSION}`}</span>
          <a href="index.html">{WORDS.all[language]}</a>
          <a href={`../../${helpPath(other, name)}`} lang={other}>
            {WORDS.other[language]}
          </a>
        </nav>
        <main>
          <h1>{title}</h1>
          {children}
        </main>
      </body>
    </html>
  );
}

const FunctionPage = ({
  declaration,
  group,
  language,
}: Localised & { declaration: Declaration; group: FunctionGroup }) => {
  const { id, help, unit, args, example, clause } = declaration;
  return (
    <Page language={language} name={id} title={qualifiedName(declaration)}>
      <p>{`${help[language]}${unit && ` [${unit}]`}.`}</p>
      <p>
        <code>{signature(declaration)}</code>
      </p>
      <table>
        <thead>
          <tr>
            {Object.values(WORDS.columns).map((heading) => (
              <th key={heading.en}>{heading[language]}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {Object.entries(args).map(([name, argument]) => (
            <tr key={name}>
              <td>
                <code>{name}</code>
              </td>
              <td>{argument.help[language]}</td>
              <td
                data-label={WORDS.columns.values[language]}
              >{`${argument.range ? `${WORDS.range[language]} ` : ''}${describeValues(argument, language)}`}</td>
              <td data-label={WORDS.columns.byDefault[language]}>
                {describeDefault(argument, language) ??
                  WORDS[argument.omitted ? 'optional' : 'required'][language]}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <h2>{WORDS.example[language]}</h2>
      <p>
        <code>{exampleFormula(declaration)}</code> {WORDS.gives[language]}{' '}
        <code>{literal(example.value)}</code>.
      </p>
      <p>
        <small>{WORDS.syntax[language]}</small>
      </p>
      <h2>{WORDS.source[language]}</h2>
      <p>
        <strong>{formatCitation(clause, language)}</strong>
        {`. ${clause.source.title}. ${clause.source.status[language]}`}
      </p>
      {group.readings.length > 0 && (
        <p>
          <a href={`index.html#${group.id}-readings`}>{WORDS.readings[language]}</a>
        </p>
      )}
    </Page>
  );
};

const Readings = ({ id, readings, language }: Localised & { id: string; readings: readonly Reading[] }) => (
  <>
    <h3 id={`${id}-readings`}>{WORDS.readings[language]}</h3>
    <ul>
      {readings.map(({ clause, text }, index) => (
        <li key={index}>
          <strong>{formatCitation(clause, language)}</strong>
          {`. ${text[language]}`}
        </li>
      ))}
    </ul>
  </>
);

const IndexPage = ({ language }: Localised) => (
  <Page language={language} name="index" title={WORDS.all[language]}>
    <ul>
      {GROUPS.map(({ id, title }) => (
        <li key={id}>
          <a href={`#${id}`}>{title[language]}</a>
        </li>
      ))}
    </ul>
    {GROUPS.map((group) => (
      <section key={group.id} id={group.id}>
        <h2>{group.title[language]}</h2>
        <ul>
          {group.functions.map(({ id, help }) => (
            <li key={id}>
              <a href={`${id}.html`}>{id}</a>
              {` – ${help[language]}`}
            </li>
          ))}
        </ul>
        {group.readings.length > 0 && <Readings {...group} language={language} />}
      </section>
    ))}
  </Page>
);

/** A page for each function in each language, and their index. */
export function writeHelp(site: string): void {
  const write = (path: string, content: string) => {
    mkdirSync(dirname(join(site, path)), { recursive: true });
    writeFileSync(join(site, path), content);
  };
  write('help/help.css', STYLE);
  for (const language of LANGUAGES) {
    const page = (name: string, content: ReactNode) =>
      write(helpPath(language, name), `<!doctype html>${renderToStaticMarkup(content)}`);
    page('index', <IndexPage language={language} />);
    for (const group of GROUPS)
      for (const declaration of group.functions)
        page(declaration.id, <FunctionPage declaration={declaration} group={group} language={language} />);
  }
}
