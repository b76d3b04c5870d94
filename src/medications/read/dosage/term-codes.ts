/** The codes by which records name routes, methods and standard advice. */
import type { Advice, Method, Route } from '../../model/index.ts';
import type { Codes } from './codes.ts';

export const ROUTE_CODES: Readonly<Record<Route, Codes>> = {
  mouth: {
    gStandaard: ['oraal'],
    edqm: ['20053000'],
    snomed: ['26643006', '260548002', '394899003'],
    nci: ['C38288'],
  },
  tongue: {
    edqm: ['20067000'],
    snomed: ['37839007'],
    nci: ['C38300'],
  },
  cheek: { edqm: ['20002500'], snomed: ['54471007'] },
  inhaled: {
    hl7: ['IPINHL'],
    edqm: ['20020000'],
    snomed: ['447694001', '18679011000001101'],
    nci: ['C38216'],
  },
  nose: {
    edqm: ['20049000'],
    snomed: ['46713006'],
    nci: ['C38284'],
  },
  eye: {
    edqm: ['20051000'],
    snomed: ['54485002'],
    nci: ['C38287'],
  },
  ear: {
    edqm: ['20001000'],
    snomed: ['10547007'],
    nci: ['C38192'],
  },
  skin: {
    edqm: ['20003000'],
    snomed: ['6064005', '448598008', '359540000'],
    nci: ['C38304'],
  },
  throughSkin: {
    hl7: ['TRNSDERM'],
    edqm: ['20070000'],
    snomed: ['45890007'],
    nci: ['C38305'],
  },
  underSkin: {
    edqm: ['20066000'],
    snomed: ['34206005', '263887005'],
    nci: ['C38299'],
  },
  intoSkin: { hl7: ['IDINJ'], edqm: ['20030000'], snomed: ['372464004'] },
  muscle: {
    edqm: ['20035000'],
    snomed: ['78421000', '255559005'],
    nci: ['C28161'],
  },
  vein: {
    hl7: ['IVINJ'],
    edqm: ['20045000'],
    snomed: ['47625008', '255560000'],
    nci: ['C38276'],
  },
  rectum: {
    edqm: ['20061000'],
    snomed: ['37161004'],
    nci: ['C38295'],
  },
  vagina: { edqm: ['20072000'], snomed: ['16857009'], nci: ['C38313'] },
};

export const METHOD_CODES: Readonly<Record<Method, Codes>> = {
  take: { snomed: ['419652001'] },
  swallow: { snomed: ['421521009'] },
  chew: { snomed: ['419747000'] },
  apply: { snomed: ['417924000', '738991002'] },
  inject: { snomed: ['422145002'] },
  insert: { snomed: ['421257003'] },
  instil: { snomed: ['421538008'] },
  inhale: { snomed: ['421134003'] },
};

export const ADVICE_CODES: Readonly<Record<Advice, Codes>> = {
  withFood: { snomed: ['311504000'] },
  untilFinished: { snomed: ['421984009'] },
};
