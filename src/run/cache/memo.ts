import { statSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packageFile } from "../../base/installation.ts";
import { layoutOf, statOf, type Layout } from "../../project/layout.ts";
import type { Files } from "../../project/write-files.ts";
import type { Calculation, Calculator } from "../calculator.ts";
import { candidatesFor, isPath } from "../resolve-import.ts";
import type { ModuleSource } from "../runner/protocol.ts";
import { contentHash, stampOf } from "../snapshot.ts";
import { establish, holds, type Fact } from "./facts.ts";
import { isSelfContained } from "./self-contained.ts";
import { writePastBuild, type Printed } from "./store.ts";

const NATIVE_PACKAGES = ["esbuild", "@myriaddreamin/typst-ts-node-compiler"];
const INSTALLED_FOLDERS = ["typst", "latex", "fonts"];

/** Notes what a build depends on and what it prints, so that the next one can be spared. Make it before anything is read. */
export class Memo {
  private readonly layout: Layout;
  private readonly today = establish("today");
  private readonly project: Fact[] | undefined;
  private readonly printed: Printed = [];

  constructor(paths: Parameters<typeof layoutOf>[0]) {
    const { templates, submitted } = (this.layout = layoutOf(paths));
    try {
      this.project = [
        establish("scripts", JSON.stringify(paths)),
        establish("tree", join(templates, "typst")),
        establish("tree", join(templates, "latex")),
        establish("records", submitted),
      ];
    } catch {
      // The build reports a project that cannot be read.
    }
  }

  /** What `work` prints is printed again whenever this build is spared. */
  listen<T>(work: () => T): T {
    const loud = { log: console.log, error: console.error };
    for (const stream of ["log", "error"] as const) {
      console[stream] = (text: string) => {
        this.printed.push([stream, text]);
        loud[stream](text);
      };
    }
    try {
      return work();
    } finally {
      Object.assign(console, loud);
    }
  }

  async keep(calculator: Calculator, { datedToday }: Calculation, files: Files, status: number): Promise<void> {
    const { project, layout, printed } = this;
    try {
      const modules = [...calculator.modules];
      for (const [, source] of modules) if (!(await isSelfContained(source))) return;
      const installed = installation();
      if (!project?.every(holds)) return;
      // The likeliest to change come first.
      const facts: Fact[] = [
        ...calculator.inputs().map(([file, { hash }]): Fact => ["content", file, hash]),
        ...project,
        ...(datedToday ? [this.today] : []),
        ...[...new Set(modules.flatMap(pathsTried))].map((path) => establish("target", path)),
        ...[...files].map(([name, content]): Fact => ["content", join(layout.out, name), contentHash(content)]),
        establish("leftovers", layout.out),
        ...installed,
      ];
      const lookups = modules
        .filter(([, { imports }]) => imports.some(([specifier, target]) => target !== null && !isPath(specifier)))
        .map(([file, { imports }]): [string, ModuleSource["imports"]] => [file, imports]);
      writePastBuild({ facts, lookups, printed, status });
    } catch {
      // Without a cache, the next build only takes longer.
    }
  }
}

/** The paths that a module's imports led to, and those that were looked for first. */
function pathsTried([file, { imports }]: [string, ModuleSource]): string[] {
  return imports.flatMap(([specifier, target]) => {
    if (!isPath(specifier)) return [];
    const candidates = candidatesFor(specifier, file);
    const found = candidates.findIndex((path) => statOf(path)?.isFile());
    if (establish("target", candidates[found])[2] !== target) throw new Error("An import moved during the build.");
    return candidates.slice(0, found + 1);
  });
}

/** Throws if it has changed since this process began, and so may have been read in either state. */
function installation(): Fact[] {
  const started = Date.now() - process.uptime() * 1000;
  const folders = INSTALLED_FOLDERS.map((name) => establish("names", packageFile("templates", name)));
  const paths = [...programFiles(), ...folders.flatMap(([, folder, names]) => [folder, ...(names as string[])])];
  const files = paths.map((path): Fact => {
    const stats = statSync(path);
    if (stats.ctimeMs > started) throw new Error("The installation changed during the build.");
    const stamp = stampOf(path, stats);
    return stamp === undefined ? establish("content", path) : ["stamp", path, stamp];
  });
  return [...folders, ...files];
}

function programFiles(): string[] {
  const { resolve } = createRequire(import.meta.url);
  return [
    ...["start", "cli", "runner", "libraries", "svg"].map((program) => packageFile("dist", "lib", `${program}.cjs`)),
    ...NATIVE_PACKAGES.map((name) => resolve(`${name}/package.json`)),
  ];
}
