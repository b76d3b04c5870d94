/** Every field is a constant of ours, a number or a registered issuer: nothing that a user or an EHR sent. */
interface LogLine {
  readonly event: 'request' | 'page' | 'refresh' | 'revoke';
  /** The route's pattern, not the URL. */
  readonly route?: string;
  readonly status: number | string;
  readonly iss?: string | undefined;
  readonly problem?: string | undefined;
  readonly ms?: number;
}

export function log(line: LogLine): void {
  console.log(JSON.stringify(line));
}
