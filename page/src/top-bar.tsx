import { useLayoutEffect, useState } from "react";
import { connection, session } from "./api/session.ts";
import { Icon } from "./parts/icon.tsx";
import { href } from "./route.ts";
import { createStore, keep, kept } from "./store.ts";

export function TopBar({ views }: { views?: { current: string | undefined; waiting: number } }) {
  const inPlayground = views?.current === "playground";
  return (
    <header>
      <div className="top-bar">
        <span className="brand">
          <img src="icon.svg" alt="" width="24" height="24" />
          <span>Specmill</span>
        </span>
        {views && (
          <nav aria-label="Main">
            <a href={href()} aria-current={!inPlayground && "page"}>
              Runs
              {views.waiting > 0 && (
                <span className="tally waiting">
                  {views.waiting}
                  <span className="unseen"> waiting</span>
                </span>
              )}
            </a>
            <a href={href("playground")} aria-current={inPlayground && "page"}>
              Playground
            </a>
          </nav>
        )}
        <ThemeSwitch />
      </div>
      <div role="status">{connection.use() === "offline" && <Offline />}</div>
    </header>
  );
}

function Offline() {
  return (
    <p className="banner">
      {session.get().only ? (
        "The command that opened this page has ended. Its terminal says where the run stands."
      ) : (
        <>
          The server is not answering, so this may be out of date. The page catches up once{" "}
          <code>specmill serve</code> runs again.
        </>
      )}
    </p>
  );
}

type Theme = "light" | "dark";

const prefersDark = matchMedia("(prefers-color-scheme: dark)");
const preferred = (): Theme => (prefersDark.matches ? "dark" : "light");
const systemTheme = createStore(preferred());
prefersDark.onchange = () => systemTheme.set(preferred());

/** The system's theme holds until the other is picked, and again once it is picked back. */
function ThemeSwitch() {
  const system = systemTheme.use();
  const [picked, setPicked] = useState(() => kept<Theme | null>("theme", "localStorage"));
  useLayoutEffect(() => {
    document.documentElement.style.colorScheme = picked ?? "";
    keep("theme", picked ?? null, "localStorage");
  }, [picked]);
  const other = (picked ?? system) === "dark" ? "light" : "dark";
  const label = `Use the ${other} theme`;
  return (
    <button
      type="button"
      className="plain square"
      aria-label={label}
      title={label}
      onClick={() => setPicked(other === system ? null : other)}
    >
      <Icon name={other} />
    </button>
  );
}
