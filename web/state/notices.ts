/** What the reader must know about the lists as a whole: the records' own notices, and what did not arrive. */
import type { Loaded, Lost } from './loaded.ts';
import type { FirstCatalogue } from '../../src/languages/index.ts';
import type { Notice, NoticeCode } from '../../src/medications/model/index.ts';
import { noticeText } from '../../src/medications/wording/index.ts';
import type { Fetched, Part } from '../connection/index.ts';

export interface NoticeLine {
  readonly code: NoticeCode;
  readonly text: string;
}

/** Many servers offer no statements, and nothing is missing then. Medications and allergies have messages of their own. */
const WHEN_NOT_OFFERED: Record<Part, NoticeCode | undefined> = {
  MedicationRequest: 'incomplete',
  MedicationStatement: 'not-offered',
  Patient: 'incomplete',
  Medication: undefined,
  MedicationDispense: undefined,
  AllergyIntolerance: undefined,
};

export function gapsOf(
  fetched: Fetched | undefined,
  { page: { gaps } }: FirstCatalogue,
): NoticeLine[] {
  if (!fetched) return [];
  const lines = (Object.keys(WHEN_NOT_OFFERED) as Part[]).flatMap((part): NoticeLine[] => {
    const state = fetched.parts[part];
    if (state === 'complete' || state === 'loading') return [];
    // Without its fills the list of medicines is still whole, so they get a quiet line.
    if (part === 'MedicationDispense' && state !== 'not-offered')
      return [
        { code: 'not-offered', text: `${gaps[state](gaps.parts[part])} ${gaps.withoutFills}` },
      ];
    const code = state === 'not-offered' ? WHEN_NOT_OFFERED[part] : 'incomplete';
    return code ? [{ code, text: gaps[state](gaps.parts[part]) }] : [];
  });
  for (const gap of ['linkUnread', 'expired'] as const) {
    if (fetched[gap]) lines.push({ code: 'incomplete', text: gaps[gap] });
  }
  return lines;
}

/** Where there are several sources, each line says which it is about. */
export function gapsOfAll(
  sources: readonly Loaded[],
  lost: readonly Lost[],
  catalogue: FirstCatalogue,
): NoticeLine[] {
  const { labelled, sources: words } = catalogue.page;
  const areSeveral = sources.length + lost.length > 1;
  return [
    ...lost.map(({ name = words.unnamed, ending }): NoticeLine => ({
      code: 'incomplete',
      text: labelled(name, words.lost[ending === 'unreachable' ? ending : 'expired']),
    })),
    ...sources.flatMap(({ name, fetched }) =>
      gapsOf(fetched, catalogue).map(({ code, text }) => ({
        code,
        text: areSeveral ? labelled(name, text) : text,
      })),
    ),
  ];
}

export function noticeLines(
  notices: readonly Notice[],
  gaps: readonly NoticeLine[],
  catalogue: FirstCatalogue,
): NoticeLine[] {
  const lines = [
    ...gaps,
    ...notices.map((notice) => ({ code: notice.code, text: noticeText(notice, catalogue) })),
  ];
  return [...new Map(lines.map((line) => [line.text, line])).values()];
}

export function meansMissing({ code }: NoticeLine): boolean {
  return code === 'incomplete';
}

/** Routine remarks, which must not look like alarms. */
export function isQuiet(code: NoticeCode): boolean {
  return ['not-offered', 'server-note', 'no-medication', 'not-shown'].includes(code);
}
