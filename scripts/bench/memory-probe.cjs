// Loaded ahead of `nachweis build`, in a folder with heap-in-use.node. Writes samples.json: the memory after each call to Typst.
const fs = require("node:fs");
const { setTimeout: sleep } = require("node:timers/promises");
const { NodeCompiler } = require("@myriaddreamin/typst-ts-node-compiler");

const heapInUse = require(`${process.cwd()}/heap-in-use.node`);
const samples = [];

function sample(after) {
  const { heapTotal, rss } = process.memoryUsage();
  samples.push({ after, native: heapInUse(), script: heapTotal, resident: rss });
}

async function takeApart(sweep) {
  sweep();
  sample("cache");
  // The document goes with its wrapper, some time after that is collected.
  for (let round = 0; round < 3; round++) await sleep(500).then(() => globalThis.gc());
  sample("document");
  fs.writeFileSync("samples.json", JSON.stringify(samples));
}

const original = Object.getOwnPropertyDescriptors(NodeCompiler.prototype);
for (const name of ["query", "evictCache", "compile", "pdf"]) {
  NodeCompiler.prototype[name] = function (...given) {
    const result = original[name].value.apply(this, given);
    sample(name);
    if (name === "pdf") void takeApart(() => original.evictCache.value.call(this, 0));
    return result;
  };
}
