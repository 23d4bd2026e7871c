// The page's side of the worker. A worker that hangs or crashes is replaced.

const patienceSeconds = 10;
const limit = "limit exceeded";

let worker;
let module; // The compiled engine, from which a new worker starts at once.
let queue = Promise.resolve();
const newest = new Map();

function send(question, seconds) {
  return new Promise((resolve, reject) => {
    const fail = (kind, message) => {
      clearTimeout(timer);
      worker.terminate();
      worker = undefined;
      reject(Object.assign(new Error(message), { kind }));
    };
    const timer = seconds && setTimeout(fail, seconds * 1000, limit, `the evaluation takes more than ${seconds} seconds`);
    const what = question.ask ? "the engine gave up" : "the engine could not be loaded";
    worker.onerror = () => fail(what, "reload the page to try again");
    worker.onmessage = ({ data }) => {
      clearTimeout(timer);
      // The size of a worker's stack differs from one browser to the next, so no limit of the engine can stand in for it.
      if (data.overflow) fail(limit, "the expression or its variables nest deeper than this browser's stack allows");
      else if (data.crash) fail(what, data.crash);
      else resolve(data);
    };
    worker.postMessage(question);
  });
}

/** Asks the engine. The answer is undefined if a later question of the same kind has made it needless. */
export function ask(kind, state) {
  const question = { ...state, ask: kind };
  const isStale = () => newest.get(kind) !== question;
  newest.set(kind, question);
  const answer = queue.then(async () => {
    if (isStale()) return;
    if (!worker) {
      worker = new Worker("worker.js");
      ({ module } = await send({ module }));
    }
    const { answer, refusal } = await send(question, patienceSeconds);
    if (refusal) throw new Error(refusal);
    return isStale() ? undefined : answer;
  });
  queue = answer.catch(() => {});
  return answer;
}
