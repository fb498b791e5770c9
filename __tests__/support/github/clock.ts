/** Starts at a fixed time, so that the same steps give the same commit ids. */
export class Clock {
  private seconds = Date.UTC(2026, 11, 1) / 1000;

  /** One second later than the last call, in git's form. */
  epoch() {
    return `${++this.seconds} +0000`;
  }

  /** One second later than the last call, in GitHub's form. */
  tick() {
    return new Date(++this.seconds * 1000).toISOString().replace('.000', '');
  }
}
