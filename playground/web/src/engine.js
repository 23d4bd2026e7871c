// The page's side of the worker. A worker that hangs or crashes is replaced.

const patienceSeconds = 10;

let worker;
let module; // The compiled engine, from which a new worker starts at once.
let queue = Promise.resolve();
const newest = new Map();

function send(message, seconds) {
  return new Promise((resolve, reject) => {
    const fail = (reason) => {
      clearTimeout(timer);
      worker.terminate();
      worker = undefined;
      reject(new Error(reason));
    };
    const timer = seconds && setTimeout(fail, seconds * 1000, `The evaluation took more than ${seconds} seconds, and was stopped.`);
    const what = message.ask ? "The engine gave up" : "The engine could not be loaded";
    worker.onerror = () => fail(`${what}.`);
    worker.onmessage = ({ data }) => {
      clearTimeout(timer);
      if (data.crash) fail(`${what}: ${data.crash}.`);
      else resolve(data);
    };
    worker.postMessage(message);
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
