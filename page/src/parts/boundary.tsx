import { Component, type ReactNode } from "react";
import { Empty } from "./empty.tsx";

/** Keeps the rest of the page alive when a view cannot be shown, as when its code is asked of a server that is away. */
export class Boundary extends Component<{ children: ReactNode }, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError() {
    return { failed: true };
  }

  override render() {
    if (!this.state.failed) return this.props.children;
    return (
      <Empty title="This view could not be shown" level={1}>
        The server may have stopped, or been upgraded.{" "}
        <button type="button" className="link" onClick={() => location.reload()}>
          Reload the page
        </button>
      </Empty>
    );
  }
}
