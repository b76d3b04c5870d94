/** The codes and words by which records name routes, methods and standard advice. */
import type { Advice, Method, Route } from '../../model/index.ts';
import type { Synonyms } from './synonyms.ts';

export const ROUTE_SYNONYMS: Readonly<Record<Route, Synonyms>> = {
  mouth: {
    words: ['oral', 'po', 'per os', 'by mouth', 'à avaler', 'zum Einnehmen', 'oraal'],
    edqm: ['20053000'],
    snomed: ['26643006', '260548002', '394899003'],
    nci: ['C38288'],
  },
  tongue: {
    words: ['sublingual', 'sl'],
    edqm: ['20067000'],
    snomed: ['37839007'],
    nci: ['C38300'],
  },
  cheek: { words: ['buccal', 'buc'], edqm: ['20002500'], snomed: ['54471007'] },
  inhaled: {
    words: ['inhalation', 'inhaled', 'inhalée', 'inhalativ', 'inh', 'respiratory tract'],
    hl7: ['IPINHL'],
    edqm: ['20020000'],
    snomed: ['447694001', '18679011000001101'],
    nci: ['C38216'],
  },
  nose: {
    words: ['nasal', 'intranasal'],
    edqm: ['20049000'],
    snomed: ['46713006'],
    nci: ['C38284'],
  },
  eye: {
    words: ['ophthalmic', 'ocular', 'ophtalmique'],
    edqm: ['20051000'],
    snomed: ['54485002'],
    nci: ['C38287'],
  },
  ear: {
    words: ['otic', 'auricular', 'auriculaire'],
    edqm: ['20001000'],
    snomed: ['10547007'],
    nci: ['C38192'],
  },
  skin: {
    words: ['cutaneous', 'cutanée', 'kutan', 'topical', 'top'],
    edqm: ['20003000'],
    snomed: ['6064005', '448598008', '359540000'],
    nci: ['C38304'],
  },
  throughSkin: {
    words: ['transdermal', 'transdermique'],
    hl7: ['TRNSDERM'],
    edqm: ['20070000'],
    snomed: ['45890007'],
    nci: ['C38305'],
  },
  underSkin: {
    words: ['subcutaneous', 'sous-cutanée', 'subkutan', 'sc', 'sq', 'subq', 'subcut'],
    edqm: ['20066000'],
    snomed: ['34206005', '263887005'],
    nci: ['C38299'],
  },
  intoSkin: { words: ['intradermal'], hl7: ['IDINJ'], edqm: ['20030000'], snomed: ['372464004'] },
  muscle: {
    words: ['intramuscular', 'intramusculaire', 'intramuskulär', 'im'],
    edqm: ['20035000'],
    snomed: ['78421000', '255559005'],
    nci: ['C28161'],
  },
  vein: {
    words: ['intravenous', 'intraveineuse', 'intravenös', 'iv'],
    hl7: ['IVINJ'],
    edqm: ['20045000'],
    snomed: ['47625008', '255560000'],
    nci: ['C38276'],
  },
  rectum: {
    words: ['rectal', 'rektal', 'rectum', 'pr'],
    edqm: ['20061000'],
    snomed: ['37161004'],
    nci: ['C38295'],
  },
  vagina: { words: ['vaginal', 'pv'], edqm: ['20072000'], snomed: ['16857009'], nci: ['C38313'] },
};

export const METHOD_SYNONYMS: Readonly<Record<Method, Synonyms>> = {
  take: { words: ['take'], snomed: ['419652001'] },
  swallow: { words: ['swallow'], snomed: ['421521009'] },
  chew: { words: ['chew'], snomed: ['419747000'] },
  apply: { words: ['apply'], snomed: ['417924000', '738991002'] },
  inject: { words: ['inject'], snomed: ['422145002'] },
  insert: { words: ['insert'], snomed: ['421257003'] },
  instil: { words: ['instill'], snomed: ['421538008'] },
  inhale: { words: ['inhale'], snomed: ['421134003'] },
};

export const ADVICE_SYNONYMS: Readonly<Record<Advice, Synonyms>> = {
  withFood: { words: ['with or after food'], snomed: ['311504000'] },
  untilFinished: { words: ['until finished'], snomed: ['421984009'] },
};
