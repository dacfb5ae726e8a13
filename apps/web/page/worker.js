// The worker: our C++ and Graphviz, both as WebAssembly. It answers one request at a time.

import { instance } from "@viz-js/viz";
import { createCore, wasmBinary } from "ltlsplit:core";

const starting = createCore({ wasmBinary });
/** @type {import("@viz-js/viz").Viz | undefined} */
let graphviz;

/**
 * A graph that cannot be drawn becomes a table.
 * @param {string} dot
 */
function draw(dot) {
  return graphviz?.render(dot, { format: "svg" }).output ?? "";
}

addEventListener("message", async ({ data: request }) => {
  try {
    const core = await starting;
    if (["steps", "tableau"].includes(request.question)) graphviz ??= await instance();
    postMessage(JSON.parse(request.question === "open"
      ? core.open(request.name, request.bytes)
      : core.answer(JSON.stringify(request), draw)));
  } catch (error) {
    postMessage({ crashed: String(error) });
  }
});
