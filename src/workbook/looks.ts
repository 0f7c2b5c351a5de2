import { at } from '../core/tables';

export const FONT = 'Calibri';
export const GRID_COLOUR = '#D0D7DE';

const CHART_COLOURS = ['#1F6F8B', '#E8A33D', '#B3261E', '#5B9A5B', '#7A5EA8', '#6B7785'];
export const seriesColour = (index: number): string => at(CHART_COLOURS, index % CHART_COLOURS.length);

export interface Style {
  size: number;
  colour: string;
  fill?: string;
  bold?: boolean;
  italic?: boolean;
  align?: 'left' | 'center' | 'right';
  wrap?: boolean;
  boxed?: boolean;
}

const INK = '#1B2733';
const GREY = '#57636F';
const BRAND = '#14566B';

const body = { size: 10, colour: INK };
const input = { ...body, colour: '#0B3D91', fill: '#FFF8DC', boxed: true };
const calculated = { ...body, boxed: true };
const header = { ...body, bold: true, colour: '#FFFFFF', fill: BRAND, wrap: true };
const subheader = { size: 9, colour: INK, fill: '#E3EEF2', wrap: true };

const STYLES = {
  title: { size: 16, colour: BRAND, bold: true },
  intro: { ...body, colour: GREY, wrap: true },
  section: { size: 11, colour: BRAND, bold: true },
  header: { ...header, align: 'left' },
  columnHeader: { ...header, align: 'center' },
  subheader: { ...subheader, align: 'center' },
  rule: subheader,
  label: { ...body, wrap: true, align: 'left' },
  note: { size: 9, colour: GREY, wrap: true, align: 'left' },
  status: { size: 9, colour: GREY, align: 'left' },
  input: { ...input, align: 'right' },
  textInput: { ...input, align: 'left', wrap: true },
  fixed: { ...calculated, colour: GREY, italic: true, fill: '#F3F5F7', align: 'right', wrap: true },
  calculated: { ...calculated, align: 'right' },
  calculatedText: { ...calculated, align: 'left', wrap: true },
  result: { ...calculated, bold: true, fill: '#DDF0E4', align: 'right' },
} satisfies Record<string, Style>;

export type Look = keyof typeof STYLES;
export const LOOKS: Record<Look, Style> = STYLES;

export const TONES = {
  problem: { colour: '#A4161A', fill: '#FDE7E7' },
  pass: { colour: '#14622F', fill: '#DDF0E4' },
  notice: { colour: '#7A4B00', fill: '#FFEFD0' },
  muted: { colour: '#8C96A0', fill: '#F3F5F7' },
};

export type Tone = keyof typeof TONES;
