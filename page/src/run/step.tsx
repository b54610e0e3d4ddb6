import type { ReactNode } from "react";

/** A line that says where a run stands, with its buttons at the side. */
export function Step({ title, about, children }: { title: string; about?: ReactNode; children?: ReactNode }) {
  return (
    <div className="step">
      <div>
        <h2>{title}</h2>
        {about && <p className="quiet">{about}</p>}
      </div>
      <div className="buttons">{children}</div>
    </div>
  );
}
