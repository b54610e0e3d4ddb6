import { useState } from "react";
import type { FileAction } from "../../../src/core/file.ts";
import type { FileDiff } from "../../../src/workspace/diff.ts";
import type { Run } from "../api/shapes.ts";
import { Empty } from "../parts/empty.tsx";
import { type Branch, Tree } from "../parts/tree.tsx";
import { spelt } from "../wording.ts";
import { Diff } from "./diff.tsx";

type File = Run["files"][number] & Partial<FileDiff>;

const ACTIONS: Record<FileAction, string> = {
  conflict: "in conflict",
  delete: "deleted",
  merge: "merged",
  update: "updated",
  create: "new",
  keep: "unchanged",
};

const MAX_UNFOLDED = 20;

interface Props {
  run: Run;
  path: string | undefined;
  onPath(path: string): void;
}

export function Files({ run, path, onPath }: Props) {
  const diffs = new Map((run.waiting?.for === "plan" ? run.waiting.diff : [])?.map((one) => [one.path, one]));
  const all: File[] = run.files.map((file) => ({ ...file, ...diffs.get(file.path) }));
  const changed = all.filter(({ action }) => action !== "keep");
  const files = changed.length > 0 ? changed : all;
  const groups = Object.entries(ACTIONS)
    .map(([action, word]) => ({ word, members: all.filter((file) => file.action === action) }))
    .filter(({ members }) => members.length > 0);
  const first = groups[0]?.members;
  const shown =
    files.find((file) => file.path === path) ??
    first?.find((file) => file.path === "README.md") ??
    first?.[0];
  // It is by the file that was shown first, so that folders do not close as the keys move on.
  const [opening] = useState(shown?.path);
  const isFolded = (folder: string): boolean => files.length > MAX_UNFOLDED && !opening?.startsWith(folder);
  return (
    <section className="card">
      <div className="card-head">
        <h2>Files</h2>
        <span className="quiet">
          {groups.map(({ word, members }) => `${members.length} ${word}`).join(", ")}
        </span>
      </div>
      <div className="files">
        <div className="file-tree" ref={revealSelected}>
          <Tree
            label="Files"
            roots={branchesOf(files, "", { marked: groups.length > 1, isFolded })}
            selected={shown?.path}
            onSelect={onPath}
          />
        </div>
        {shown && <FileView key={shown.path} file={shown} out={run.out} />}
      </div>
    </section>
  );
}

/** Within the tree's own box: `scrollIntoView` would move the page too. */
function revealSelected(box: HTMLElement | null): void {
  const row = box?.querySelector<HTMLElement>("[aria-selected=true]");
  if (box && row) box.scrollTop = row.offsetTop - box.clientHeight / 2;
}

function FileView({ file, out }: { file: File; out: string | null }) {
  const { path, action, added, removed, patch, content } = file;
  return (
    <div className="file">
      <div className="file-head">
        <code>{spelt(path)}</code>
        <span className={`pill ${action}`}>{ACTIONS[action]}</span>
        {!!added && <span className="added">+{added}</span>}
        {!!removed && <span className="removed">−{removed}</span>}
      </div>
      {action === "conflict" && (
        <p className="notice waiting">
          Your file stays as it is. Below is how it differs from the copy that is saved under{" "}
          <code>.specmill/conflicts/</code>.
        </p>
      )}
      {patch === undefined && content === undefined ? (
        <Empty title={action === "delete" ? "It was deleted from your folder" : "It is in your folder"}>
          <code>{out}</code>
        </Empty>
      ) : (
        <Diff patch={patch} content={content} />
      )}
    </div>
  );
}

/** Folders first. */
function branchesOf(
  files: File[],
  folder: string,
  how: { marked: boolean; isFolded(folder: string): boolean },
): Branch[] {
  const inside = new Map<string, File[]>();
  for (const file of files) {
    const [name = ""] = /^[^/]*\/?/.exec(file.path.slice(folder.length)) ?? [];
    inside.set(name, [...(inside.get(name) ?? []), file]);
  }
  const isFolder = (name: string): boolean => name.endsWith("/");
  return [...inside]
    .sort(([a], [b]) => Number(isFolder(b)) - Number(isFolder(a)) || a.localeCompare(b))
    .map(([name, members]): Branch => {
      const id = folder + name;
      const action = isFolder(name) ? undefined : members[0]?.action;
      return {
        id,
        label: (
          <>
            <span className="name">{spelt(name.replace(/\/$/, ""))}</span>
            {action ? (
              how.marked && <span className={`action ${action}`}>{ACTIONS[action]}</span>
            ) : (
              <span className="action keep">{members.length}</span>
            )}
          </>
        ),
        children: action ? undefined : branchesOf(members, id, how),
        folded: how.isFolded(id),
      };
    });
}
