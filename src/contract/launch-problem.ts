/** Why a launch failed. The edge puts it in `data-problem` on `<html>`. */
export type LaunchProblem =
  /** The link names no provider, or one that is not registered. */
  | 'unknown-provider'
  /** The provider did not answer, or not as a SMART server. */
  | 'provider-unreachable'
  /** The user, or the provider, said no. */
  | 'access-denied'
  /** The provider refused the sign-in for another reason. */
  | 'sign-in-failed'
  /** The sign-in was used before, took too long, or was started in another browser. */
  | 'launch-expired'
  /** Signing in does not work inside this frame. `data-retry` must open in a new tab. */
  | 'needs-new-tab'
  /** The provider did not say whose record to show. */
  | 'no-patient'
  | 'too-many-launches'
  /** This deployment lacks a secret or key, or failed. */
  | 'misconfigured';
