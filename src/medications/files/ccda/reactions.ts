/** What an allergy does, and how gravely. */
import { lookUp, mapDefined, type JsonObject } from '../../model/index.ts';
import { textsIn, type Row } from './rows.ts';
import type { Section } from './section.ts';
import { all, attribute, first, hasTemplate, isTrue, kindOf, type Tag } from './tree.ts';
import { conceptOf, labelOf, type Concept } from './values.ts';

const SEVERITIES: Readonly<Record<string, string>> = {
  255604002: 'mild',
  6736007: 'moderate',
  371924009: 'severe', // Moderate to severe
  24484000: 'severe',
  442452003: 'severe', // Life-threatening
  399166001: 'severe', // Fatal
};

const REACTION_TEMPLATE = '2.16.840.1.113883.10.20.22.4.9';
const UNKNOWN_SIGN: Concept = {
  coding: [{ system: 'http://terminology.hl7.org/CodeSystem/v3-NullFlavor', code: 'UNK' }],
};

export function observedValue(tag: Tag, kind: string): string | undefined {
  const observation = all(tag, 'entryRelationship', 'observation').find(
    (one) => kindOf(one) === kind,
  );
  return attribute(first(observation, 'value'), 'code');
}

export function reactionsOf(
  observation: Tag,
  row: Row | undefined,
  { narrative }: Section,
): JsonObject[] {
  const severityOf = (tag: Tag): string | undefined =>
    lookUp(SEVERITIES, observedValue(tag, 'SEV'));
  const coded = all(observation, 'entryRelationship', 'observation')
    .filter(
      (one) => attribute(one.parent, 'typeCode') === 'MFST' || hasTemplate(one, REACTION_TEMPLATE),
    )
    .filter((one) => kindOf(one) !== 'SEV' && !isTrue(one, 'negationInd'))
    .map((one) => {
      const sign = conceptOf(first(one, 'value'), narrative);
      const text =
        labelOf(sign) ??
        textsIn(row, 'reaction')[0] ??
        (row ? undefined : narrative.wordsOf(first(one, 'text')));
      return { sign: text ? { ...sign, text } : undefined, severity: severityOf(one) };
    });
  const written = textsIn(row, 'reaction').map((text) => ({ sign: { text }, severity: undefined }));
  const reactions = coded.length
    ? coded
    : written.length
      ? written
      : [{ sign: undefined, severity: undefined }];
  return mapDefined(reactions, ({ sign, severity = severityOf(observation) }) =>
    (sign ?? severity) ? { manifestation: [sign ?? UNKNOWN_SIGN], severity } : undefined,
  );
}
