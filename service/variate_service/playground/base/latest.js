// Runs a job again whenever its input changes, one run at a time.

// A quick run is left to finish, so that the picture keeps up with a slider. A slow one is not.
const GRACE_MILLISECONDS = 300;

/** `job(signal)` must not reject. `busy` hears when runs start and when all have ended. */
export function latest(job, busy) {
  let running;
  let wanted = false;

  async function run() {
    busy(true);
    while (wanted) {
      wanted = false;
      running = new AbortController();
      await job(running.signal);
    }
    running = undefined;
    busy(false);
  }

  return {
    request() {
      const current = running;
      wanted = true;
      if (current) setTimeout(() => current.abort(), GRACE_MILLISECONDS);
      else run();
    },
    cancel() {
      wanted = false;
      running?.abort();
    },
  };
}
