// npm run bench -- [--against commit|folder] [--sizes 1,10,100,1000] [--runs 5] [--saves 9] [--no-latex] [--no-watch] [--only-frames] [--only-memory]
import { argv, fs, os, path, which } from "zx";
import { measureBeams } from "./bench/beams.mjs";
import { measureSize, warmUp } from "./bench/builds.mjs";
import { measureFrames } from "./bench/frames.mjs";
import { profileMemory } from "./bench/memory.mjs";
import { STEPS } from "./bench/project.mjs";
import { printBuilds, printFrames, printMemoryProfile, printRatios, printWatchMemory } from "./bench/tables.mjs";
import { builtVersion, inRepository } from "./bench/versions.mjs";
import { findChromium } from "./browser.mjs";

function refuse(message) {
  console.error(message);
  process.exit(2);
}

const sizes = String(argv.sizes ?? "1,10,100,1000")
  .split(",")
  .map(Number);
const [runs, saves] = [Number(argv.runs ?? 5), Number(argv.saves ?? 9)];
if (![...sizes, runs, saves].every((count) => Number.isInteger(count) && count > 0)) {
  refuse("--sizes, --runs and --saves take whole numbers above 0.");
}
// zx would read a commit such as 1234e56 as a number.
const against = /(?:^|\0)--against[=\0]([^\0]+)/.exec(process.argv.join("\0"))?.[1];
if ("against" in argv && (!against || against.startsWith("-"))) refuse("--against takes a commit or a folder.");

console.log(
  `Node ${process.version}, ${os.availableParallelism()} × ${os.cpus()[0]?.model}; ${STEPS} steps a position`,
);

async function compareBuilds(scratch) {
  const versions = { ours: inRepository("dist/cli.cjs"), ...(against && { theirs: builtVersion(against, scratch) }) };
  const withLatex = argv.latex !== false && which.sync("pdflatex", { nothrow: true }) !== null;
  const withWatch = argv.watch !== false && findChromium() !== null;
  await warmUp(versions, path.join(scratch, "first"));
  const results = new Map();
  for (const size of sizes) {
    console.error(`Measuring at ${size} …`);
    const plan = { versions, runs, saves, withLatex, withWatch, withBeams: size === sizes[0] };
    results.set(size, await measureSize(size, path.join(scratch, String(size)), plan));
  }
  await printBuilds(results);
  await printRatios(results, against && path.basename(against));
  await printWatchMemory(results, saves);
}

async function profileLargest(scratch) {
  const size = Math.max(...sizes);
  await printMemoryProfile(size, profileMemory(size, scratch));
}

if (argv["only-frames"]) await printFrames(await measureFrames(runs), await measureBeams(runs));
else {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "nachweis-bench-"));
  await (argv["only-memory"] ? profileLargest : compareBuilds)(scratch)
    .finally(() => fs.removeSync(scratch))
    .catch((error) => refuse(error.message));
}
