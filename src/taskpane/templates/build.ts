import { type BuildOptions, buildWorkbook } from '../../templates/kit/template';
import { findTemplate } from '../../templates/registry';
import type { Workbook } from '../../workbook/model';

/** Brings in every template, so it is loaded only when one is laid out. */
export const build = (id: string, options: BuildOptions): Workbook =>
  buildWorkbook(findTemplate(id), options);
