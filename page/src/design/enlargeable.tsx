import { useState } from "react";
import { Drawing } from "./drawing.tsx";

function openModal(dialog: HTMLDialogElement | null): void {
  if (dialog && !dialog.open) dialog.showModal();
}

/** A diagram that is fitted to the width that it has, and opens over the page at its own size. */
export function Enlargeable({ svg, label }: { svg: string; label: string }) {
  const [large, setLarge] = useState(false);
  const drawing = <Drawing svg={svg} label={label} className="mermaid-drawing" />;
  return (
    <div className="enlargeable">
      <button type="button" aria-label={`Enlarge the ${label.toLowerCase()}`} onClick={() => setLarge(true)}>
        Enlarge
      </button>
      {drawing}
      {large && (
        <dialog ref={openModal} aria-label={label} onClose={() => setLarge(false)}>
          <button type="button" onClick={({ currentTarget }) => currentTarget.closest("dialog")?.close()}>
            Close
          </button>
          {drawing}
        </dialog>
      )}
    </div>
  );
}
