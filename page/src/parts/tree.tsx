import { type KeyboardEvent, type ReactNode, useState } from "react";
import { Icon } from "./icon.tsx";
import { ShowAll } from "./some.tsx";

export interface Branch {
  /** Unique in the tree. */
  id: string;
  label: ReactNode;
  children?: Branch[];
  /** Whether it starts closed. */
  folded?: boolean;
}

interface Props {
  label: string;
  roots: Branch[];
  selected?: string;
  /** Called with a leaf, when it is clicked or the keys move to it. */
  onSelect?(id: string): void;
}

interface Row {
  branch: Branch;
  level: number;
  parent: number;
  position: number;
  siblings: number;
}

const MAX_ROWS = 1000;

/** One stop for the Tab key. The arrows move, open and close. */
export function Tree({ label, roots, selected, onSelect }: Props) {
  const [opened, setOpened] = useState(new Map<string, boolean>());
  const isOpen = ({ id, children, folded }: Branch): boolean =>
    children !== undefined && (opened.get(id) ?? !folded);
  const [focused, setFocused] = useState(selected);
  const [all, setAll] = useState(false);
  const rows: Row[] = [];
  const visit = (branches: Branch[], level: number, parent: number): void => {
    for (const [index, branch] of branches.entries()) {
      rows.push({ branch, level, parent, position: index + 1, siblings: branches.length });
      if (branch.children && isOpen(branch)) visit(branch.children, level + 1, rows.length - 1);
    }
  };
  visit(roots, 1, -1);
  const shown = all ? rows : rows.slice(0, MAX_ROWS);
  const stop = Math.max(
    0,
    shown.findIndex(({ branch }) => branch.id === focused),
  );

  const activate = (branch: Branch): void =>
    branch.children ? setOpened(new Map(opened).set(branch.id, !isOpen(branch))) : onSelect?.(branch.id);

  function press(event: KeyboardEvent, { branch, parent }: Row, index: number): void {
    const moveTo = (target: number): void => {
      const next = shown[target]?.branch;
      (event.currentTarget.parentElement?.children[target] as HTMLElement | undefined)?.focus();
      if (next && !next.children) onSelect?.(next.id);
    };

    const act = {
      ArrowDown: () => moveTo(index + 1),
      ArrowUp: () => moveTo(index - 1),
      Home: () => moveTo(0),
      End: () => moveTo(shown.length - 1),
      ArrowRight: () => (isOpen(branch) ? moveTo(index + 1) : activate(branch)),
      ArrowLeft: () => (isOpen(branch) ? activate(branch) : moveTo(parent)),
      Enter: () => activate(branch),
      " ": () => activate(branch),
    }[event.key];
    if (!act || event.altKey || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    act();
  }

  return (
    <>
      <div role="tree" aria-label={label} className="tree">
        {shown.map((row, index) => (
          <div
            key={row.branch.id}
            role="treeitem"
            aria-level={row.level}
            aria-posinset={row.position}
            aria-setsize={row.siblings}
            aria-expanded={row.branch.children && isOpen(row.branch)}
            aria-selected={onSelect && row.branch.id === selected}
            tabIndex={index === stop ? 0 : -1}
            style={{ paddingLeft: `${row.level * 0.875 - 0.5}rem` }}
            onFocus={() => setFocused(row.branch.id)}
            onClick={() => activate(row.branch)}
            onKeyDown={(event) => press(event, row, index)}
          >
            {row.branch.children ? <Icon name="chevron" /> : <span className="icon" />}
            {row.branch.label}
          </div>
        ))}
      </div>
      {shown.length < rows.length && <ShowAll amount={rows.length} onClick={() => setAll(true)} />}
    </>
  );
}
