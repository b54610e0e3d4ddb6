import { type ReactNode, useState } from "react";

interface Props<Item> {
  items: readonly Item[];
  max: number;
  className?: string;
  children(item: Item): ReactNode;
}

/** A list whose items are known by their position. A long one shows its start until the rest is asked for. */
export function Some<Item>({ items, max, className, children }: Props<Item>) {
  const [asked, setAll] = useState(false);
  // The button would take as much room as one item.
  const all = asked || items.length <= max + 1;
  return (
    <>
      <ul className={className}>
        {(all ? items : items.slice(0, max)).map((item, index) => (
          <li key={index}>{children(item)}</li>
        ))}
      </ul>
      {!all && <ShowAll amount={items.length} onClick={() => setAll(true)} />}
    </>
  );
}

export function ShowAll({ amount, onClick }: { amount: number; onClick(): void }) {
  return (
    <button type="button" className="link show-all" onClick={onClick}>
      Show all {amount.toLocaleString("en")}
    </button>
  );
}
