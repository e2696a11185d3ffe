import { Phrase } from '../headings/phrase.ts';
import { edgeSays, mentionsTotal, says, termFor, wordsOf } from '../languages/lexicon.ts';

const LONGEST_LABEL = 80;

/** Reads like a sentence or a caption, not like a reference. */
export function isProse(text: string): boolean {
  const start = text.slice(0, LONGEST_LABEL);
  const words = wordsOf(start);
  const isCaption = edgeSays('note', words, 'start') && /\s|\p{sc=Han}/u.test(start);
  return isCaption || /^[*(（※]|^# |^[-=_]{3}|[:：。]|\S+\s+\S+\s+\S|\p{sc=Han}{6}/u.test(start);
}

/** `plain` is "Total" or "合计 TOTAL"; `worded` is "Subtotal Hamburg", but also the customer "Total Energies". */
export function labelIn(text: string): 'plain' | 'worded' | undefined {
  if (text.length > LONGEST_LABEL || !mentionsTotal(text)) return undefined;
  const words = wordsOf(text);
  if (!edgeSays('total', words, 'start') && !edgeSays('total', words, 'end')) return undefined;
  const scripts = [/^[a-z]/, /^[^a-z]/].map((script) => words.filter((word) => script.test(word)).join(''));
  if (scripts.every((script) => !script || says('total', script))) return 'plain';
  return new Phrase(text).saysOnly(['total', 'weight', 'gross', 'net', 'volume', 'quantity', 'carton', 'package'], {
    orUnits: true,
  })
    ? 'plain'
    : 'worded';
}

/** Such as "Average", "Container capacity" or "Remaining", which people work out below a total. */
export function isRemarkOnTotal(text: string): boolean {
  const phrase = new Phrase(text);
  return phrase.understood && phrase.has('other', 'capacity', 'payload', 'max', 'min', 'share', 'available');
}

/** "Pallet 2", "Container 1" or "1 x 40HQ". */
export function namesLoadUnit(text: string): boolean {
  if (!/\d/.test(text) || text.length > LONGEST_LABEL) return false;
  const word = termFor(wordsOf(text)[0] ?? '')?.concepts;
  return word?.has('pallet') || word?.has('vehicle') || /(^|[\sx×*])(20|40|45)['’ ]?(gp|hq|hc|dc|ft)\b/i.test(text);
}
