import { Accordion } from '@fluentui/react-components';
import { t } from '../../core/text';
import { Entry } from '../entry';
import type { PanelProps } from '../panel';
import { Heading, Hint, Stack } from '../parts';
import { CATALOGUE } from './catalogue';
import { TemplateForm } from './form';
import { grouped } from './groups';

const INTRO = t(
  'A template adds its own sheets to this workbook and leaves yours as they are.',
  'Un modèle ajoute ses propres feuilles à ce classeur et laisse les vôtres intactes.',
);

export default function Templates(props: PanelProps) {
  const { language } = props;
  return (
    <Accordion collapsible>
      <Stack>
        <Hint>{INTRO[language]}</Hint>
        {grouped(CATALOGUE, language).map(({ title, templates }) => (
          <section key={title}>
            <Heading>{title}</Heading>
            {templates.map((template) => (
              <Entry
                key={template.id}
                id={template.id}
                title={template.title[language]}
                line={template.description[language]}
              >
                <TemplateForm {...props} template={template} />
              </Entry>
            ))}
          </section>
        ))}
      </Stack>
    </Accordion>
  );
}
