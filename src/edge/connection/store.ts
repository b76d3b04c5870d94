import { DurableObject } from 'cloudflare:workers';
import { seal, unseal } from '../base/index.ts';
import { registryOf } from '../providers/index.ts';
import { refreshTokens, revokeTokens, type OAuthClient, type Tokens } from '../smart/index.ts';
import type { Env } from './env.ts';
import type { Access, Claim, Grant, Launch } from './grant.ts';
import { Handover } from './handover.ts';

/** Time to sign in, with a second factor and a forgotten password. */
export const LAUNCH_SECONDS = 20 * 60;
/** Idle expiry moves in steps of this share of its length, so that a burst of requests costs one write. */
const IDLE_STEP = 1 / 30;

interface Row {
  readonly iss: string;
  /** A `Launch` or a `Grant`, under the key in the browser's cookie. */
  readonly sealed: string;
  readonly idleEnd: number;
  /** No use keeps it beyond this. */
  readonly lastEnd: number;
}

const endOf = ({ idleEnd, lastEnd }: Row): number => Math.min(idleEnd, lastEnd);

/** Without a refresh token, a connection ends with its access token. */
function lastEndOf({ tokens }: Grant, limit: number): number {
  return tokens.refresh ? limit : Math.min(limit, tokens.expiresAt ?? limit);
}

function needsRefresh({ access, refresh }: Tokens, from = Infinity, refused?: string): boolean {
  return refresh !== undefined && (access === refused || Date.now() >= from);
}

/** One launch, and then the connection that it became. Each method takes the key from the browser's cookie. */
export class ConnectionStore extends DurableObject<Env> {
  /** Other calls run while one waits for the EHR, and must share its refresh: a second would burn a rotated token. */
  #refreshing: Promise<void> | undefined;
  /** A copy of what is stored, so that checking and changing it is one step with no wait between. */
  #stored: Row | undefined;
  #handover: Handover | undefined;

  constructor(ctx: DurableObjectState, env: Env) {
    super(ctx, env);
    void ctx.blockConcurrencyWhile(async () => (this.#stored = await ctx.storage.get<Row>('row')));
  }

  async begin(key: string, iss: string, launch: Launch): Promise<void> {
    const end = Date.now() + LAUNCH_SECONDS * 1000;
    await this.#keep({
      iss,
      sealed: await seal(key, 'launch', launch),
      idleEnd: end,
      lastEnd: end,
    });
  }

  /** Gives the launch once for a code, and only to the browser that started it. */
  async claim(key: string, code: string | undefined): Promise<Claim> {
    const row = this.#row();
    const launch = row && (await unseal<Launch>(key, 'launch', row.sealed));
    if (!launch || this.#row()?.sealed !== row.sealed)
      return { iss: row?.iss, ...(await this.#claimAgain(key, code)) };
    this.#stored = undefined;
    if (code) this.#handover = new Handover(row.iss, row.sealed, code);
    await this.ctx.storage.delete('row');
    return { iss: row.iss, launch };
  }

  /** The sign-in that was claimed has failed. */
  abandon(): void {
    this.#handover?.finish();
    this.#handover = undefined;
  }

  async establish(key: string, iss: string, grant: Grant): Promise<void> {
    await this.#keep({
      iss,
      sealed: await seal(key, 'grant', grant),
      idleEnd: Date.now() + this.env.IDLE_SECONDS * 1000,
      lastEnd: lastEndOf(grant, Date.now() + this.env.LIFETIME_SECONDS * 1000),
    });
    this.#handover?.finish(key);
  }

  /** A request from the browser. */
  async use(key: string, refused?: string): Promise<Access | undefined> {
    // The browser has its key, so the launch's key must lead to it no longer.
    if (this.#handover && (await this.#open(key))) this.#handover = undefined;
    return this.access(key, refused);
  }

  /** Counts as activity, and renews a token that is about to run out or that the EHR has `refused`. */
  async access(key: string, refused?: string): Promise<Access | undefined> {
    let grant = await this.#open(key);
    if (grant && needsRefresh(grant.tokens, grant.tokens.renewAt, refused)) {
      await (this.#refreshing ??= this.#refresh(key, grant).finally(
        () => (this.#refreshing = undefined),
      ));
      grant = await this.#open(key);
    }
    const row = this.#touch(grant);
    if (!grant || !row) return undefined;
    const { patientId, handleKey, expectsStatements, tokens } = grant;
    return {
      iss: row.iss,
      patientId,
      handleKey,
      expectsStatements,
      token: tokens.access,
      scope: tokens.scope,
      stalled: needsRefresh(tokens, tokens.expiresAt, refused),
      expiresIn: endOf(row) - Date.now(),
      renewable: row.idleEnd < row.lastEnd,
    };
  }

  async signOut(key: string): Promise<void> {
    await this.#refreshing;
    const grant = await this.#open(key);
    if (!grant) return;
    const oauthClient = this.#oauthClient(grant);
    await this.#erase();
    if (oauthClient) await revokeTokens(oauthClient, grant.tokens);
  }

  override async alarm(): Promise<void> {
    const row = this.#row();
    await (row ? this.ctx.storage.setAlarm(endOf(row)) : this.#erase());
  }

  /** A callback that has come before: after Back, or from a double click. */
  async #claimAgain(key: string, code: string | undefined): Promise<Claim> {
    if (await this.#open(key)) return { connectedWith: key };
    const handover = this.#handover;
    if (!code || !handover || handover.isOver) return {};
    const { iss, sealed } = handover;
    const launch = await unseal<Launch>(key, 'launch', sealed);
    if (!launch) return {};
    const connectedWith = await handover.key();
    if (code === handover.code) return { iss, connectedWith };
    // The EHR answered each click with a code of its own. The browser waits for this one, which must prove itself.
    if (this.#handover !== handover) return { iss };
    this.#handover = new Handover(iss, sealed, code);
    return { iss, launch };
  }

  async #refresh(key: string, grant: Grant): Promise<void> {
    const oauthClient = this.#oauthClient(grant);
    if (!oauthClient) return;
    const renewed = {
      ...grant,
      tokens: await refreshTokens(oauthClient, grant.tokens, grant.redirectUri),
    };
    const sealed = await seal(key, 'grant', renewed);
    const row = this.#row();
    if (row) await this.#keep({ ...row, sealed, lastEnd: lastEndOf(renewed, row.lastEnd) });
  }

  /** Undefined once it has expired, as the alarm may be late. */
  #row(): Row | undefined {
    return this.#stored && Date.now() < endOf(this.#stored) ? this.#stored : undefined;
  }

  /** Starts again if a refresh lands meanwhile, so that a spent refresh token is never returned. */
  async #open(key: string): Promise<Grant | undefined> {
    const sealed = this.#row()?.sealed;
    const grant = sealed === undefined ? undefined : await unseal<Grant>(key, 'grant', sealed);
    return this.#row()?.sealed === sealed ? grant : this.#open(key);
  }

  #touch(grant: Grant | undefined): Row | undefined {
    const row = grant && this.#row();
    const idle = this.env.IDLE_SECONDS * 1000;
    if (!row || Date.now() + idle - row.idleEnd < idle * IDLE_STEP) return row;
    // The alarm stays: it sets itself again when it finds that the end has moved.
    this.#stored = { ...row, idleEnd: Date.now() + idle };
    void this.ctx.storage.put('row', this.#stored);
    return this.#stored;
  }

  #oauthClient({ server }: Grant): OAuthClient | undefined {
    const registration = registryOf(this.env).find(this.#row()?.iss);
    return registration && { env: this.env, registration, server };
  }

  async #keep(row: Row): Promise<void> {
    this.#stored = row;
    await Promise.all([this.ctx.storage.put('row', row), this.ctx.storage.setAlarm(endOf(row))]);
  }

  async #erase(): Promise<void> {
    this.abandon();
    this.#stored = undefined;
    await Promise.all([this.ctx.storage.deleteAlarm(), this.ctx.storage.deleteAll()]);
  }
}
