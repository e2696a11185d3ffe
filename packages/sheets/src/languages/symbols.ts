import type { Language } from './language.ts';

/** What is written alike in every language. */
export const SYMBOLS: Language = {
  headings: { number: '#', share: '%', scale: '10, 100, 1000, 000', filler: 'x' },
  units: {
    kg: 'k g, k g s, kilo, kilos',
    g: 'g',
    t: 't, m t, mts',
    lb: 'lb, lbs',
    oz: 'oz',
    m3: 'm3, c b m, cbms, cu m, mtq',
    l: 'l, ltr, ltrs, dm3, cdm',
    cm3: 'cm3, ccm, ml',
    ft3: 'ft3, cu ft, cft, cbf, cuf, cf',
    in3: 'in3, cu in',
    m: 'm, mtr, mtrs',
    cm: 'cm, cms',
    mm: 'mm',
    in: 'in',
    ft: 'ft',
  },
  cells: {
    yes: '1, x, ✓, ✔, √, ☑',
    no: '0, ☐',
    nothing: '-, --, ---, –, —, /, null',
    unlimited: '∞',
    about: '~, ≈',
    currency: '€, $, £, ¥, eur, usd, us$, gbp, chf, cny, rmb',
  },
};
