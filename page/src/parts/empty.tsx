import type { ReactNode } from "react";

/** Says why there is nothing here, and what to do next. */
export function Empty({ title, level, children }: { title: string; level?: 1; children?: ReactNode }) {
  return (
    <div className="empty">
      {level ? <h1>{title}</h1> : <strong>{title}</strong>}
      {children && <p>{children}</p>}
    </div>
  );
}

export function Loading() {
  return (
    <p className="empty loading" role="status">
      Loading…
    </p>
  );
}
