import { lazy, Suspense, useEffect, useRef } from "react";
import { connection, session } from "./api/session.ts";
import type { Graph, RunList } from "./api/shapes.ts";
import { useQuery } from "./api/use-query.ts";
import { Boundary } from "./parts/boundary.tsx";
import { Empty, Loading } from "./parts/empty.tsx";
import { href, useRoute } from "./route.ts";
import { RunView } from "./run/run-view.tsx";
import { Home } from "./runs/home.tsx";
import { SignIn } from "./sign-in.tsx";
import { TopBar } from "./top-bar.tsx";

const Playground = lazy(async () => ({ default: (await import("./playground/playground.tsx")).Playground }));

export function App() {
  const { token, only } = session.use();
  const refused = connection.use() === "refused";
  if (token && !refused) return <Views key={token} only={only} />;
  return (
    <>
      <TopBar />
      <main>
        <SignIn refused={refused} />
      </main>
    </>
  );
}

function Views({ only }: { only: string | undefined }) {
  const route = useRoute();
  const [view, subject, ...rest] = only && route[1] !== only ? ["runs", only] : route;
  const graph = useQuery<Graph>("/graph").value;
  const waiting = useQuery<RunList>("/runs?status=waiting&limit=100", { every: 3000, version: view }).value
    ?.runs;
  const main = useRef<HTMLElement>(null);
  const place = view === "runs" ? subject : view;
  const lastPlace = useRef(place);
  useEffect(() => {
    if (lastPlace.current === place) return;
    lastPlace.current = place;
    scrollTo(0, 0);
    main.current?.focus({ preventScroll: true });
  }, [place]);

  return (
    <>
      <button type="button" className="skip" onClick={() => main.current?.focus()}>
        Skip to the content
      </button>
      <TopBar views={only ? undefined : { current: view, waiting: waiting?.length ?? 0 }} />
      <main ref={main} tabIndex={-1} className={view === "playground" ? "wide" : undefined}>
        <Boundary key={place}>
          {view === "runs" && subject ? (
            <RunView
              id={subject}
              route={rest}
              nodes={graph?.nodes}
              listed={waiting?.find(({ run }) => run === subject)}
            />
          ) : view === "playground" ? (
            <Suspense fallback={<Loading />}>
              <Playground kind={subject} />
            </Suspense>
          ) : view === undefined || view === "runs" ? (
            <Home kinds={graph?.kinds ?? []} waiting={waiting ?? []} />
          ) : (
            <Empty title="There is no such page" level={1}>
              <a href={href()}>See the runs</a>
            </Empty>
          )}
        </Boundary>
      </main>
    </>
  );
}
