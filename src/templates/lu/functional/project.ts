import { t } from '../../../core/text';
import { LU_QP_ALLOWANCE } from '../../../functions/lu/functional/requirements';
import { fon } from '../../../methods/lu/source';
import type { Book } from '../../kit';
import { identity, type WorksData } from '../works';

export interface FunctionalProjectData extends WorksData {
  year: number;
}

const SHEET = {
  name: t('Project', 'Projet'),
  title: t('Project data', 'Données du projet'),
  intro: t(
    'The kind of project decides which requirements apply. A small extension or a renovation needs no zones, final energy or self-use.',
    'La nature du projet décide des exigences applicables. Une petite extension ou une rénovation n’exige ni zones, ni énergie finale, ni autoconsommation.',
  ),
};

export function project(book: Book, data?: FunctionalProjectData) {
  const form = book.sheet(SHEET).form();
  const works = identity(form, 'functional', data);
  const year = form.input({
    label: t(
      'Year of the permit application, or of the certificate',
      'Année de la demande d’autorisation, ou du certificat',
    ),
    clause: fon('2.2'),
    name: 'Permit_year',
    accepts: LU_QP_ALLOWANCE.args.year,
    format: '0',
    value: data?.year,
  });
  return { ...works, form, year };
}

export type Functional = ReturnType<typeof project>;
