import { readdirSync, statSync, type Stats } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { didYouMean, InputError } from "../base/errors.ts";
import { shownPath } from "./fault.ts";
import { realPathOf } from "./real-path.ts";

/** Where a project's parts lie. All paths are absolute; none need exist. */
export interface Layout {
  root: string;
  calcs: string;
  templates: string;
  submitted: string;
  out: string;
  /** The outputs' file name, without the ending. */
  name: string;
  projectFile: string | undefined;
  /** The one script to build, if not all. */
  script: string | undefined;
}

export function layoutOf({ script, out }: { script?: string | undefined; out?: string | undefined } = {}): Layout {
  const here = process.cwd();
  const start = statOf(join(here, "calcs"))?.isDirectory() ? here : (projectAround(here) ?? here);
  const file = script === undefined ? undefined : resolve(script);
  const project = file === undefined ? start : projectAround(dirname(file));
  const root = project ?? start;
  return {
    root,
    calcs: join(root, "calcs"),
    templates: join(root, "templates"),
    submitted: join(root, "submitted"),
    out: out === undefined ? join(start, "out") : resolve(out),
    name: file === undefined ? "statik" : basename(file).replace(/(\.calc)?\.[cm]?[jt]s$/, ""),
    projectFile: project && join(project, "calcs", "project.ts"),
    script: file,
  };
}

export const REVISIONS_FILE = "revisions.json";

/** One script built alone is no part of what was submitted. */
export function hasSubmissions({ submitted, script }: Layout): boolean {
  return script === undefined && statOf(join(submitted, REVISIONS_FILE)) !== undefined;
}

/** The project whose calcs/ is, or holds, this folder. */
function projectAround(folder: string): string | undefined {
  const parent = dirname(folder);
  if (parent === folder) return undefined;
  return basename(folder) === "calcs" ? parent : projectAround(parent);
}

export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Everything below a folder but hidden files and node_modules, in an order that no file system or locale affects. */
export function listTree(top: string): { files: string[]; folders: string[] } {
  const files: string[] = [];
  const folders = new Map<string, string>();
  const visit = (folder: string): void => {
    const real = realPathOf(folder);
    if (folders.has(real)) return;
    folders.set(real, folder);
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    // Joined once, since that is slow.
    const prefix = join(folder, sep);
    for (const entry of entries) {
      if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
      const path = prefix + entry.name;
      if ((entry.isSymbolicLink() ? statOf(path) : entry)?.isDirectory()) visit(path);
      else files.push(path);
    }
  };
  if (statOf(top)?.isDirectory()) visit(top);
  return { files, folders: [...folders.values()] };
}

/** The files that a build starts from, by their real paths. */
export interface Entries {
  scripts: string[];
  project: string | undefined;
}

export function findEntries(layout: Layout): Entries {
  const { script, projectFile } = layout;
  const scripts = script === undefined ? scriptsIn(layout.calcs) : [script];
  if (scripts.length === 0) {
    throw new InputError(
      `There is no calc script in ${shownPath(layout.calcs)}/.`,
      'The name of a script ends in ".calc.ts". "nachweis init" writes a small project to start from.',
    );
  }
  const missing = scripts.find((file) => !statOf(file)?.isFile());
  if (missing !== undefined) {
    throw new InputError(
      `${shownPath(missing)} ${statOf(missing) ? "is not a file" : "does not exist"}.`,
      `${didYouMean(shownPath(missing), scriptsIn(layout.calcs).map(shownPath))}Name one script, or none to build them all.`,
    );
  }
  return {
    scripts: [...new Set(scripts.map((file) => realPathOf(file)))],
    project: projectFile !== undefined && statOf(projectFile) ? realPathOf(projectFile) : undefined,
  };
}

function scriptsIn(folder: string): string[] {
  return listTree(folder).files.filter((file) => file.endsWith(".calc.ts"));
}
