// Runs the engine off the page's thread. It says when it is ready, and then answers each question in turn.
import "go/wasm_exec.js";
import loadBrotli, { decompress } from "brotli-dec-wasm/web";
import brotliURL from "brotli-dec-wasm/web/bg.wasm";

// The engine is unpacked here, so that the download is small on a server that compresses nothing.
async function download() {
  const [response] = await Promise.all([fetch("engine.bin"), loadBrotli({ module_or_path: brotliURL })]);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return WebAssembly.compile(decompress(new Uint8Array(await response.arrayBuffer())));
}

async function start(compiled) {
  const go = new Go();
  const module = compiled ?? (await download());
  go.run(await WebAssembly.instantiate(module, go.importObject));
  return { module };
}

onmessage = async ({ data }) => {
  try {
    postMessage(data.ask ? JSON.parse(elAnswer(JSON.stringify(data))) : await start(data.module));
  } catch (error) {
    postMessage({ crash: error.message, overflow: /call stack|recursion/.test(error.message) });
  }
};
