import type { Registration } from '../registrations/index.ts';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "img-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
];

/** Which EHR framed a page that has ended, or never began, is not known. It holds nothing to click on by deceit. */
function ancestorsOf(registration: Registration | undefined, isMessage: boolean): string[] {
  if (registration) return registration.frameAncestors ?? [new URL(registration.iss).origin];
  return isMessage ? ['*'] : [];
}

/** For every response. Static files get theirs from web/public/_headers. */
export function securityHeaders(
  registration?: Registration,
  isMessage = false,
): Record<string, string> {
  const ancestors = ancestorsOf(registration, isMessage);
  return {
    'Content-Security-Policy': [
      ...POLICY,
      `frame-ancestors ${ancestors.join(' ') || "'none'"}`,
    ].join('; '),
    'Cache-Control': 'no-store',
    'Referrer-Policy': 'no-referrer',
    'X-Content-Type-Options': 'nosniff',
    'Strict-Transport-Security': 'max-age=31536000',
    'Permissions-Policy': 'camera=(), geolocation=(), microphone=()',
  };
}
