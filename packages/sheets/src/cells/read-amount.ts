import type { FieldFacts } from '../fields/catalogue.ts';
import { measureOf, type NamedUnit, UNITS } from '../fields/units.ts';
import { UNCALCULATED } from '../files/read-xlsx.ts';
import type { Side } from '../headings/meaning.ts';
import { Phrase } from '../headings/phrase.ts';
import type { Concept } from '../languages/language.ts';
import { says, termFor, wordsOf } from '../languages/lexicon.ts';
import { quoted } from '../wording.ts';
import { Fault } from './fault.ts';
import { type Readings, readingsOf, withPlainDigits } from './read-number.ts';

const LONGEST_AMOUNT = 80;
const HANDLED: Concept[] = ['carton', 'package', 'piece', 'each'];
const PARTS = /^([^\d+-]*?)\s*([+-]?[.,]?\d(?:[\d.,'’ ]*\d)?[.,]?(?:e[+-]?\d+)?)\s*(.*)$/is;
const FEET_AND_INCHES = /^(\d+) ?(?:['’′]|ft) ?-?(\d{1,2}(?:\.\d+)?) ?(?:["”″]|''|in)$/;
const WITH_FRACTION = /^(\d+)[ -](\d{1,2})\/(2|4|8|16|32) ?(\D*)$/;
const FOR_EACH = /^@ ?(.+)$|^(.+?) ?(?:\/|\b(?:per|je|pro) ) ?(\D+)$/i;
const MARKED_UNITS: Record<string, NamedUnit> = { '"': 'in', '”': 'in', '″': 'in', "'": 'ft', '′': 'ft', '#': 'lb' };

/** A number in a cell, with the unit that the cell names. */
export interface Amount {
  value: number;
  /** Absent where no decimal mark can change the value. */
  readings?: Readings;
  /** It has two readings, and nothing says which. `value` is then only good for comparing. */
  doubtful?: boolean;
  unit?: NamedUnit | '%';
  /** It says that it is for one piece: "@12.5" or "12.5 kg/ctn". */
  isEach?: boolean;
}

/** Undefined is an empty cell. */
export type Figure = Amount | Fault | undefined;

export const isAmount = (figure: Figure): figure is Amount => figure !== undefined && !(figure instanceof Fault);

export const unitNamed = (text: string): NamedUnit | undefined =>
  Object.hasOwn(MARKED_UNITS, text) ? MARKED_UNITS[text] : termFor(wordsOf(text).join(''))?.unit;

/** `stored` is the cell's value if a workbook holds it as a number. */
export function readAmount(cell: string, facts: FieldFacts, stored?: number): Amount | Fault {
  if (stored !== undefined) {
    const unit = facts.measure && /\d \D/.test(cell) ? unitNamed(cell.slice(cell.indexOf(' ') + 1)) : undefined;
    return { value: stored, unit: unit && measureOf(unit) === facts.measure ? unit : undefined };
  }
  if (/^\d{1,15}$/.test(cell)) return { value: Number(cell) };
  if (cell === UNCALCULATED)
    return new Fault('The cell is a formula with no saved result. Open the workbook and save it again.');
  const text = cell.length > LONGEST_AMOUNT ? '' : withPlainDigits(cell).replace(/^'/, '');
  const imperial = facts.measure === 'length' && FEET_AND_INCHES.exec(text);
  if (imperial) return { value: Number(imperial[1]) * 12 + Number(imperial[2]), unit: 'in' };
  const fraction = facts.measure === 'length' && WITH_FRACTION.exec(text);
  if (fraction) {
    const [, whole, over, under, unit] = fraction;
    const amount = readAmount(`${whole}${unit}`, facts);
    if (isAmount(amount)) return { ...amount, value: amount.value + Number(over) / Number(under) };
  }
  const each = facts.hasBasis && FOR_EACH.exec(text);
  if (each && (each[1] || new Phrase(each[3]).saysOnly(HANDLED))) {
    const amount = readAmount(each[1] ?? each[2], facts);
    if (isAmount(amount)) return { ...amount, isEach: true };
  }

  const [, before, digits = '', after] = PARTS.exec(text) ?? [];
  const readings = readingsOf(digits);
  const value = readings['.'] ?? readings[','];
  const label = before && !says('about', before) ? `${before} ${after}`.trim() : after;
  if (value === undefined || !Number.isFinite(value)) return new Fault(`${quoted(cell)} is not a number.`);
  const amount = { value, readings: readings['.'] === readings[','] ? undefined : readings };
  // Germans write a round figure as "5,-".
  if (!label || (digits.endsWith(',') && /^[-–]+$/.test(label)) || isIdleLabel(label, facts)) return amount;
  if (label === '%' && facts.kind === 'share') return { ...amount, unit: '%' };
  const unit = facts.measure && /^[^\d/]+3?$/.test(label) ? unitNamed(label) : undefined;
  if (!unit)
    return new Fault(`${quoted(cell)} is not a number${facts.measure && !before ? ' with a known unit' : ''}.`);
  if (measureOf(unit) === facts.measure) return { ...amount, unit };
  return new Fault(
    `${quoted(cell)} is in ${unit === 'ton' ? 'tons' : UNITS[unit].label}, which is no unit of ${facts.measure}.`,
  );
}

const idleLabels = new Map<string, boolean>();

/** "12 cartons" is 12, as is "€ 12,-". */
function isIdleLabel(label: string, { kind, measure }: FieldFacts): boolean {
  if (kind === 'money') return label.split(' ').every((word) => word === '-' || says('currency', word));
  if (measure) return measure === 'length' && termFor(label.toLowerCase())?.concepts.has('floor') === true;
  if (idleLabels.size > 1000) idleLabels.clear();
  const idle = idleLabels.get(label) ?? new Phrase(label).saysOnly([...HANDLED, 'quantity', 'pallet']);
  idleLabels.set(label, idle);
  return idle;
}

const SIDE_LETTERS: Record<string, Side> = { l: 'lengthM', w: 'widthM', b: 'widthM', h: 'heightM' };

/** "60x40x40", "60 × 40 × 40 cm" or "L60*W40*H40". Two sides are a footprint. */
export function readSides(cell: string, facts: FieldFacts, order: Side[]): Partial<Record<Side, Amount>> | Fault {
  const fault = new Fault(`${quoted(cell)} is not a size such as 60x40x40.`);
  const parts = cell.length > LONGEST_AMOUNT ? [] : withPlainDigits(cell).split(/\s*(?:[x×✕*/]|\bby\b)\s*/i);
  if (parts.length < 2 || parts.length > 3) return fault;
  const sides: Partial<Record<Side, Amount>> = {};
  let last: Amount | undefined;
  for (const [index, part] of parts.entries()) {
    const [, before, text, after] = /^(?:\(?([lwbh])\)?[:= ]*)?(.*?)(?: ?\(?([lwbh])\)?)?$/is.exec(part) ?? [];
    const side = SIDE_LETTERS[(before ?? after)?.toLowerCase()] ?? order[index];
    const whole = after ? readAmount(part, facts) : fault;
    const amount = isAmount(whole) ? whole : readAmount(text, facts);
    if (amount instanceof Fault || sides[side]) return fault;
    sides[side] = last = amount;
  }
  for (const amount of Object.values(sides)) amount.unit ??= last?.unit;
  return sides;
}
