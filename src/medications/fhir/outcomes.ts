/** What a server said about its own answer, as notices. */
import { lookUp, type JsonObject, type Located, type Notice } from '../model/index.ts';
import { codingsOf } from './concept.ts';
import { asObject, asObjects, asText } from './guards.ts';
import { isRecordType } from './unpack.ts';

/** Epic's own issue codes. Their system differs from site to site, so the code alone decides. */
const EPIC_ISSUES: Readonly<Record<string, Notice | null>> = {
  4101: null, // No results, which the empty list says already.
  4119: { code: 'server-note', cause: 'may-be-partial' },
};

const WITHHOLDING = /^(suppressed|incomplete|forbidden|security|too-costly|timeout|throttled)$/;

function noticeFor(issue: JsonObject): Notice | null {
  const codings = codingsOf(issue.details);
  const detail =
    asText(asObject(issue.details)?.text) ?? asText(issue.diagnostics) ?? codings[0]?.display;
  const severity = asText(issue.severity);
  if (severity === 'error' || severity === 'fatal')
    return { code: 'incomplete', cause: 'refused', detail };
  const known = codings
    .map(({ code }) => lookUp(EPIC_ISSUES, code))
    .find((notice) => notice !== undefined);
  if (known !== undefined) return known;
  if (WITHHOLDING.test(asText(issue.code) ?? ''))
    return { code: 'incomplete', cause: 'withheld', detail };
  if (severity !== 'information' && severity !== 'success')
    return { code: 'server-warning', cause: 'warning', detail };
  return detail ? { code: 'server-note', cause: 'warning', detail } : null;
}

export function outcomeNotices({ resource }: Located): Notice[] {
  return asObjects(resource.issue).flatMap((issue) => noticeFor(issue) ?? []);
}

function linkOf({ resource }: Located, relation: RegExp): string | undefined {
  return asText(
    asObjects(resource.link).find((link) => relation.test(asText(link.relation) ?? ''))?.url,
  );
}

/** Saved pages of a search that point to a page which is not among them. */
export function missingPageNotices(bundles: readonly Located[]): Notice[] {
  const saved = new Set(bundles.map((page) => linkOf(page, /^self$/)));
  const anyLeadsOn = bundles.some((page) => linkOf(page, /^next$/));
  const holdsRecords = ({ resource }: Located): boolean =>
    asObjects(resource.entry).some((entry) =>
      isRecordType(asText(asObject(entry.resource)?.resourceType) ?? ''),
    );
  return bundles
    .filter((page) => {
      const next = linkOf(page, /^next$/);
      return (
        (next ? !saved.has(next) : !anyLeadsOn && linkOf(page, /^prev(ious)?$/)) &&
        holdsRecords(page)
      );
    })
    .map(({ source }) => ({ code: 'incomplete', cause: 'missing-pages', detail: source }));
}
