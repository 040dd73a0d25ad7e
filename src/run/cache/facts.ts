/** What a build depends on, as questions to the disk. Of a project's files, contents decide, never time stamps. */
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { findEntries, layoutOf, listTree, statOf } from "../../project/layout.ts";
import { today } from "../date.ts";
import { misnamedFiles } from "../misnamed.ts";
import { stampOf, takeSnapshot } from "../snapshot.ts";
import { realPathOf } from "../../project/real-path.ts";

const content = (file: string): string | undefined => (statOf(file)?.isFile() ? takeSnapshot(file).hash : undefined);
const contents = (files: string[]): unknown => files.map((file) => [file, content(file)]);

const QUESTIONS = {
  content,
  /** For the megabytes of the installation. It includes the time of the last change, which no program can set. */
  stamp: (path: string) => stampOf(path),
  names: (folder: string) => listTree(folder).files,
  /** Which file a path leads to, if any. */
  target: (path: string) => (statOf(path)?.isFile() ? realPathOf(path) : undefined),
  tree: (folder: string) => contents(listTree(folder).files),
  records: (folder: string) => contents(listTree(folder).files.filter((file) => /\.json$/i.test(file))),
  /** What else lies among the outputs decides what a build clears away or warns of. */
  leftovers(folder: string) {
    const names = readdirSync(folder).sort();
    return [
      names,
      contents(names.filter((name) => /^nachtrag-.*\.json$/.test(name)).map((name) => join(folder, name))),
    ];
  },
  /** @param paths The argument of `layoutOf`, as JSON. */
  scripts(paths: string) {
    const layout = layoutOf(JSON.parse(paths));
    return [layout, findEntries(layout), misnamedFiles(layout)];
  },
  today,
} satisfies Record<string, (subject: string) => unknown>;

type Question = keyof typeof QUESTIONS;
export type Fact = [question: Question, subject: string, answer: unknown];

export function establish(question: Question, subject: string = ""): Fact {
  return [question, subject, QUESTIONS[question](subject)];
}

export function holds(fact: Fact): boolean {
  return JSON.stringify(establish(fact[0], fact[1])) === JSON.stringify(fact);
}
