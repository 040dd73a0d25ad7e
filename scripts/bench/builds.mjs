import { fs, path } from "zx";
import { measure, measureTime, median } from "./measure.mjs";
import { writeProject } from "./project.mjs";
import { measureSaves } from "./saves.mjs";
import { inRepository } from "./versions.mjs";

/** Beyond this size, pdflatex and watch are left out, and one run is long enough to be steady. */
const LARGE = 100;
const MOST_SLOW_ROUNDS = 5;

const build = (cli, ...flags) => [process.execPath, cli, "build", ...flags];

/** The first builds after an installation fill V8's code cache. */
export async function warmUp(versions, folder) {
  writeProject(folder, 1);
  for (const cli of Object.values(versions)) {
    for (let run = 0; run < 2; run++) {
      fs.removeSync(path.join(folder, "out"));
      await measure(folder, build(cli));
    }
  }
}

/** In turns, so that a busy moment of the machine falls on all alike. Gives the median of each figure. */
async function inTurns(rounds, contenders) {
  const samples = contenders.map(() => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, [, run]] of contenders.entries()) samples[index].push(await run());
  }
  const medians = (all) =>
    Object.entries(all[0]).map(([key, first]) => [
      key,
      Array.isArray(first) ? first : median(all.map((one) => one[key])),
    ]);
  return Object.fromEntries(contenders.map(([name], index) => [name, Object.fromEntries(medians(samples[index]))]));
}

/** By names such as "ours pdf", "theirs typ" and "ours beam". */
export async function measureSize(positions, folder, { versions, runs, saves, withLatex, withWatch, withBeams }) {
  writeProject(folder, positions);
  const sources = path.join(folder, "sources");
  const latex = withLatex && positions <= LARGE;
  await measure(folder, build(versions.ours, "--format", latex ? "typ,tex" : "typ", "--out", sources));

  const cold = (cli, format) => () => {
    for (const name of ["out", ".nachweis"]) fs.removeSync(path.join(folder, name));
    return (format === "pdf" ? measure : measureTime)(folder, build(cli, "--format", format));
  };
  const each = (name, runOf) => Object.entries(versions).map(([who, cli]) => [`${who} ${name}`, runOf(cli)]);
  const [ourPdf, ...theirPdf] = each("pdf", (cli) => cold(cli, "pdf"));
  const bare = [process.execPath, inRepository("scripts/bench/bare-typst.cjs"), inRepository("templates/fonts")];
  const pdflatex = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "statik.tex"];
  const twoPasses = () => (fs.removeSync(`${sources}/statik.aux`), measure(sources, pdflatex, pdflatex));
  const slowRounds = Math.min(runs, MOST_SLOW_ROUNDS);
  const toSource = await inTurns(
    positions > LARGE ? 1 : runs,
    each("typ", (cli) => cold(cli, "typ")),
  );
  const toPdf = await inTurns(positions > LARGE ? 1 : positions === LARGE ? slowRounds : runs, [
    ...theirPdf,
    ourPdf,
    ["unchanged", () => measure(folder, build(versions.ours, "--format", "pdf"))],
    ["typst", () => measure(sources, bare)],
    ...(latex ? [["latex", twoPasses]] : []),
  ]);
  const builds = { ...toSource, ...toPdf };
  if (!withWatch || positions > LARGE) return builds;

  const saving = (subject) => (cli) => () => measureSaves(cli, folder, positions, saves, subject);
  const beams = [...each("beam", saving("beam")), ["ours continuousBeam", saving("continuousBeam")(versions.ours)]];
  return {
    ...builds,
    ...(await inTurns(slowRounds, [...each("steps", saving("steps")), ...(withBeams ? beams : [])])),
  };
}
