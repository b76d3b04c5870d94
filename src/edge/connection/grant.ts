import type { AuthServer, Tokens } from '../smart/index.ts';

/** What is kept between the launch and its callback. */
export interface Launch {
  readonly server: AuthServer;
  readonly redirectUri: string;
  readonly codeVerifier: string;
  /** As requested. */
  readonly scope: string;
  readonly nonce?: string | undefined;
  /** The EHR's `launch` parameter. A standalone launch has none. */
  readonly launchId?: string | undefined;
  /** How often the EHR has rejected the scopes. */
  readonly attempt: number;
  readonly expectsStatements: boolean;
}

/** What a callback finds. With neither a launch nor a key, it is too late or in another browser. */
export interface Claim {
  /** No secret, so it is given to any browser. */
  readonly iss?: string | undefined;
  /** The callback is the first with its code, and goes on to exchange it. */
  readonly launch?: Launch | undefined;
  /** An earlier callback has signed this browser in, and this key opens the connection. */
  readonly connectedWith?: string | undefined;
}

/** What is kept for a connection. */
export interface Grant extends Pick<Launch, 'server' | 'redirectUri' | 'expectsStatements'> {
  readonly patientId: string;
  readonly tokens: Tokens;
  /** Seals the handles given to the page. Unlike the cookie's key, it never leaves the edge. */
  readonly handleKey: string;
}

/** An open connection, as the proxy gets it for one request. The refresh token stays in the store. */
export interface Access extends Pick<Grant, 'patientId' | 'handleKey' | 'expectsStatements'> {
  readonly iss: string;
  readonly token: string;
  readonly scope: string;
  /** The token is spent, and a passing fault at the EHR has kept it from being renewed. */
  readonly stalled: boolean;
  readonly expiresIn: number;
  readonly renewable: boolean;
}
