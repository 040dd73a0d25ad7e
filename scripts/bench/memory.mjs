import { execFileSync } from "node:child_process";
import { fs, path } from "zx";
import { writeProject } from "./project.mjs";
import { inRepository } from "./versions.mjs";

/** The memory at the moments of one cold build that tell what holds it. Needs Linux, a C compiler and Node's headers. */
export function profileMemory(positions, folder) {
  const run = (program, ...args) => execFileSync(program, args, { cwd: folder, stdio: ["ignore", "ignore", 2] });
  const [source, probe] = ["heap-in-use.c", "memory-probe.cjs"].map((name) => inRepository(`scripts/bench/${name}`));
  const headers = path.join(process.execPath, "../../include/node");
  writeProject(folder, positions);
  run("cc", "-shared", "-fPIC", `-I${headers}`, "-o", "heap-in-use.node", source);
  run(process.execPath, "--expose-gc", "--require", probe, inRepository("dist/cli.cjs"), "build", "--no-cache");

  const samples = fs.readJsonSync(path.join(folder, "samples.json"));
  const last = (name) => samples.findLast(({ after }) => after === name);
  const swept = samples.filter((_, index) => samples[index - 1]?.after === "query");
  return [
    ...swept.flatMap((sample, index) => (index % 4 ? [] : [[`stage ${index + 1} is laid out and swept`, sample]])),
    ["all is laid out", last("compile")],
    ["the PDF is made", last("pdf")],
    ["then: Typst's cache is emptied", last("cache")],
    ["then: the document is dropped", last("document")],
  ];
}
