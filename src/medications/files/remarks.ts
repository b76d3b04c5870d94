import { unique, type FileRemark } from '../model/index.ts';

/** More than a screen of text is cut, as a remark is no place to read a chart. */
const MAX_DETAIL = 5000;

/** A remark that quotes these lines, or none if there are none. */
export function remark(
  cause: FileRemark['cause'],
  lines: readonly string[],
  incomplete: boolean,
): FileRemark[] {
  const text = unique(lines).join('; ');
  const detail = text.length > MAX_DETAIL ? `${text.slice(0, MAX_DETAIL)}…` : text;
  return detail ? [{ cause, detail, incomplete }] : [];
}
