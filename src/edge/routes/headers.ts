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

/** For every response. Static files get the same from web/public/_headers. */
export function securityHeaders(registration?: Registration): Record<string, string> {
  const ancestors = registration
    ? (registration.frameAncestors ?? [new URL(registration.iss).origin])
    : [];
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
