import { clamp } from '../../core/numbers';
import { say, t, type Text } from '../../core/text';
import { literal } from '../../functions/notation';
import { type Acceptable, type Rule, ruleOf } from './accepts';
import type { Watched } from './block';
import type { Canvas } from './canvas';
import { dash, type Formula, guarded, holds, iff, maybe, raw, type Term } from './formula';
import { quantityFields } from './headings';
import { whileLinked } from './links';
import {
  type CalcSpec,
  type Caption,
  type Entry,
  formatOf,
  formulaOf,
  type InputSpec,
  isFormula,
  lookOf,
  withOrigin,
} from './quantity';
import { type Field, Rows } from './rows';
import { cellArea, fixedCell, refer, type Scope, valueCell } from './scope';
import {
  BY_DEFAULT,
  ENTERED_INSTEAD,
  firstOf,
  MISSING,
  startsWith,
  status,
  STATUS_HEADING,
  statusHighlights,
} from './status';

const [INPUT, FALLBACK, VALUE, STATUS] = [3, 4, 5, 6];
/** The width that a character of a status takes. */
const STATUS_CHARACTER = 0.8;
/** The characters that a name or a remark has room for. */
const FREE_TEXT = 50;
const NOT_USED = t('not used', 'sans objet');

interface Named {
  /** A defined name: part of the public surface. */
  name?: string;
}

/** Refuses an entry that is sound but does not go with the other inputs. */
export interface Mismatch<Key extends string> {
  when(entry: Term<Key>): Term;
  reason: Text;
}

export type FormInput<Key extends string> = InputSpec<Key> &
  Named & { value?: Entry; refuse?: Mismatch<NoInfer<Key>> };

export interface FormCalc extends CalcSpec, Named {
  /** Lets the user give a value from elsewhere. Its cell is named NAME_entered. */
  enteredInstead?: { accepts: Acceptable<never>; value?: number };
}

/** `isEmpty` tests the cell that the user types in. */
export type FormCell<Key extends string = never> = Term<Key> & { isEmpty: Term };

type Entered = Omit<FormInput<string>, 'accepts'> & { rule: Rule; overrides?: boolean; result?: boolean };

/** One quantity a row: what is entered, what stands in for it, and the value that the calculation uses. */
export class Form extends Rows {
  private entryWidth = 14;
  private statusWidth = 28;
  private hasEntries = false;
  private hasWords = false;

  protected fields(): Field[] {
    if (!this.hasEntries) {
      const value = { width: 14, heading: t('Value', 'Valeur') };
      return quantityFields(46, this.symbolWidth, [
        { width: 0 },
        { width: 0 },
        value,
        { width: this.hasWords ? 28 : 0 },
      ]);
    }
    return quantityFields(46, this.symbolWidth, [
      { width: this.entryWidth, heading: t('Input', 'Saisie') },
      { width: 14, heading: t('Default or calculated', 'Par défaut ou calculé') },
      { width: this.entryWidth, heading: t('Value used', 'Valeur retenue') },
      { width: this.statusWidth, heading: STATUS_HEADING },
    ]);
  }

  input<Key extends string = never>(spec: FormInput<Key>): FormCell<Key> {
    const rule = ruleOf(spec.accepts, this.sheet.book);
    const caption = isFormula(spec.default) ? withOrigin(spec, spec.default) : spec;
    const row = this.addEntered({ ...caption, unit: spec.unit ?? rule.unit, rule });
    this.define(spec.name, row, INPUT);
    const cell = valueCell(this.address(row, VALUE), !rule.numeric);
    return { ...(spec.optional ? maybe(cell) : cell), choices: rule.choices, isEmpty: this.isEmpty(row) };
  }

  calc(spec: FormCalc & Required<Pick<FormCalc, 'enteredInstead'>>): FormCell;
  calc(spec: FormCalc): Term;
  calc(given: FormCalc): Term | FormCell {
    const spec = withOrigin(given, given.formula);
    const row = spec.enteredInstead
      ? this.addOverridable(spec, spec.enteredInstead)
      : this.addCalculated(spec);
    this.define(spec.name, row, VALUE);
    const cell = valueCell(this.address(row, VALUE), spec.text);
    return spec.enteredInstead ? { ...cell, isEmpty: this.isEmpty(row) } : cell;
  }

  /** A figure that the text fixes. */
  constant(spec: Caption & { value: number }): Term {
    const row = this.addQuantity(spec, (canvas, row) =>
      canvas.put(row, this.slot(VALUE), { value: spec.value, look: 'fixed', format: spec.format }),
    );
    return fixedCell(this.address(row, VALUE));
  }

  override paint(canvas: Canvas): void {
    super.paint(canvas);
    if (!this.hasEntries) return;
    const body = this.body();
    const { column } = this.slot(STATUS);
    const firstStatus = refer(this.sheet.name, cellArea(body.top, column), canvas.scope, { row: true });
    canvas.highlights.push(...statusHighlights({ ...body, left: column, right: column }), {
      area: { ...body, right: column - 1 },
      formula: `${firstStatus}=${literal(say(NOT_USED, canvas.language))}`,
      tone: 'muted',
    });
  }

  watched = (): Watched => ({
    body: this.body(),
    statusColumns: this.hasEntries ? [this.slot(STATUS).column] : [],
  });

  private address = (row: () => number, field: number) => (scope?: Scope) =>
    refer(this.sheet.name, cellArea(row(), this.slot(field).column), scope);

  private isEmpty = (row: () => number): Term =>
    fixedCell((scope) => `${this.address(row, INPUT)(scope)}=""`);

  private define(name: string | undefined, row: () => number, field: number): void {
    if (name) this.sheet.book.define(name, this.address(row, field));
  }

  private addCalculated(spec: CalcSpec): () => number {
    this.hasWords ||= !!spec.text;
    return this.addQuantity(spec, (canvas, row) => {
      const formula = guarded(formulaOf(spec), canvas.scope);
      // Words need more room than the value's field, and a calculated row has no status.
      const { column } = this.slot(VALUE);
      const slot = spec.text ? { column, span: this.slot(STATUS + 1).column - column } : this.slot(VALUE);
      canvas.put(row, slot, { formula, look: lookOf(spec), format: spec.text ? undefined : formatOf(spec) });
    });
  }

  private addOverridable(spec: FormCalc, { accepts, value }: NonNullable<FormCalc['enteredInstead']>) {
    if (spec.otherwise) throw new Error(`${spec.label.en}: use iff() in place of otherwise`);
    const rule = ruleOf(accepts, this.sheet.book);
    const row = this.addEntered({
      ...spec,
      unit: spec.unit ?? rule.unit,
      rule,
      value,
      default: spec.formula,
      overrides: true,
    });
    this.define(spec.name && `${spec.name}_entered`, row, INPUT);
    this.sheet.book.enteredInstead(spec, (scope) =>
      startsWith(this.address(row, STATUS)(scope), 'enteredInstead'),
    );
    return row;
  }

  private addEntered(spec: Entered): () => number {
    const { rule, when } = spec;
    this.hasEntries = true;
    this.sheet.book.mayLink(spec.link);
    this.entryWidth = clamp(rule.width, this.entryWidth, 26);
    const reasons = [rule.refusal?.reason ?? '', say(spec.refuse?.reason ?? '', this.sheet.book.language)];
    this.statusWidth = Math.max(
      this.statusWidth,
      ...reasons.map(({ length }) => Math.ceil(length * STATUS_CHARACTER)),
    );
    const row = this.addQuantity(spec, (canvas, at) => {
      const { scope } = canvas;
      const room = rule.numeric ? undefined : rule.choices ? rule.width : FREE_TEXT;
      const applying = (formula: Formula) => guarded(when ? iff(when, formula, dash) : formula, scope);
      const shown = { format: rule.numeric ? formatOf(spec) : undefined, room };
      const value = rule.entry(spec.value);
      canvas.put(at, this.slot(INPUT), {
        value,
        look: rule.numeric ? 'input' : 'textInput',
        format: spec.format,
        validation: rule.validation(scope),
        room,
      });
      if (isFormula(spec.default)) {
        canvas.put(at, this.slot(FALLBACK), {
          ...shown,
          formula: applying(spec.default),
          look: spec.overrides ? 'calculated' : 'fixed',
        });
      } else if (spec.default !== undefined) {
        canvas.put(at, this.slot(FALLBACK), {
          value: rule.entry(spec.default),
          look: 'fixed',
          format: spec.format,
        });
      }
      const look = lookOf({ text: !rule.numeric, result: spec.result });
      canvas.put(at, this.slot(VALUE), {
        ...shown,
        formula: applying(raw(this.valueUsed(spec, row, scope))),
        look,
      });
      canvas.put(at, this.slot(STATUS), { formula: this.status(spec, row, scope), look: 'status' });
    });
    return row;
  }

  private valueUsed(spec: Entered, row: () => number, scope: Scope): string {
    const [input, fallback, state] = [INPUT, FALLBACK, STATUS].map((field) =>
      this.address(row, field)(scope),
    );
    const whenEmpty = spec.default === undefined ? (spec.optional ? dash : raw('""')).text(scope) : fallback;
    return `IF(${input}="",${whenEmpty},IF(${startsWith(`${state}`, 'wrong')},"",${input}))`;
  }

  private status(spec: Entered, row: () => number, scope: Scope): string {
    const { language } = scope;
    const { refusal } = spec.rule;
    const input = this.address(row, INPUT)(scope);
    const quiet = spec.optional || spec.overrides;
    const whenEmpty =
      spec.default === undefined
        ? status('missing', MISSING, language)
        : status('byDefault', BY_DEFAULT, language);
    const tests: [string, string][] = [[`${input}=""`, quiet ? '""' : whenEmpty]];
    if (refusal) tests.push([refusal.test(input, scope), status('wrong', refusal.reason, language)]);
    if (spec.refuse) {
      const entry = { ...fixedCell(this.address(row, INPUT)), choices: spec.rule.choices };
      tests.push([holds(spec.refuse.when(entry), scope), status('wrong', spec.refuse.reason, language)]);
    }
    const accepted = spec.overrides ? status('enteredInstead', ENTERED_INSTEAD, language) : '""';
    const applying = firstOf(tests, accepted + whileLinked(spec.link, input, scope));
    return spec.when
      ? `IF(${holds(spec.when, scope)},${applying},${literal(say(NOT_USED, language))})`
      : applying;
  }
}
