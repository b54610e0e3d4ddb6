import { runPath } from "../api/request.ts";
import { type GraphNode, isUnderWay, type Listed, type Run, type RunList } from "../api/shapes.ts";
import { useQuery } from "../api/use-query.ts";
import { DesignTab } from "../design/design-tab.tsx";
import { Empty, Loading } from "../parts/empty.tsx";
import { Status, statusWords } from "../parts/status.tsx";
import { PlanTab } from "../plan/plan-tab.tsx";
import { href, replace, useTitle } from "../route.ts";
import { count, dollars, duration } from "../wording.ts";
import { Cancel } from "./cancel.tsx";
import { Decisions } from "./decisions.tsx";
import { NextStep } from "./next-step.tsx";
import { Pipeline } from "./pipeline.tsx";
import { type Progress, spentBy, total } from "./progress.ts";
import { Requirements } from "./requirements.tsx";
import { Unmet } from "./unmet.tsx";
import { useRun } from "./use-run.ts";

interface Props {
  id: string;
  /** The tab, and in the plan a file. */
  route: string[];
  nodes: GraphNode[] | undefined;
  /** Its entry among the runs that wait. That list is watched, so it shows when another process has answered. */
  listed: Listed | undefined;
}

const TABS = { design: "Design", plan: "Plan", requirements: "Requirements", decisions: "Decisions" };

export function RunView({ id, route: [asked, path], nodes, listed }: Props) {
  const { run, progress, refusal, refresh } = useRun(id, listed?.updatedAt);
  const name: unknown = Reflect.get(Object(run?.spec), "name");
  // Until there is a spec, a run goes by its input, which only the list has.
  const recent = useQuery<RunList>("/runs").value?.runs.find((one) => one.run === id);
  const title = (typeof name === "string" && name) || (listed ?? recent)?.input || `Run ${id}`;
  const status = run && { status: run.status, waiting: run.waiting?.for };
  useTitle(status ? `${statusWords(status)} · ${title}` : title);

  if (refusal) {
    return (
      <Empty title={refusal.status === 404 ? "There is no such run" : "This run cannot be shown"} level={1}>
        {refusal.message} <a href={href()}>See the runs</a>
      </Empty>
    );
  }
  if (!run || !status) return <Loading />;
  const hasPlan = run.files.length > 0 || (run.status === "failed" && run.checks.length > 0);
  const tab = asked && Object.hasOwn(TABS, asked) ? asked : hasPlan ? "plan" : "design";
  return (
    <div className="stack">
      <div className="run-head">
        <div>
          <h1 title={title}>{title}</h1>
          <span role="status">
            <Status {...status} />
          </span>
        </div>
        <Facts run={run} progress={progress} />
      </div>

      {!isUnderWay(run) && <Unmet unmet={run.unmet} />}
      {nodes && <Pipeline nodes={nodes} run={run} progress={progress} />}
      <NextStep
        run={run}
        progress={progress}
        refresh={refresh}
        // So that the next gate opens on what it asks about.
        onAnswered={() => replace("runs", id)}
      />
      <div className="tab-row">
        <nav className="tabs" aria-label="This run">
          {Object.entries(TABS).map(([key, label]) => (
            <a key={key} href={href("runs", id, key)} aria-current={key === tab && "page"}>
              {label}
              {key === "requirements" && run.requirements.length > 0 && (
                <span className="tally">{run.requirements.length}</span>
              )}
            </a>
          ))}
        </nav>
        {(isUnderWay(run) || run.waiting || run.failure?.resumable) && <Cancel run={id} refresh={refresh} />}
      </div>
      {tab === "design" && <DesignTab run={run} />}
      {tab === "plan" && <PlanTab run={run} path={path} />}
      {tab === "requirements" && <Requirements run={run} />}
      {tab === "decisions" && (
        <Decisions
          path={runPath(id, "/log")}
          version={[run.status, run.waiting?.token, isUnderWay(run) && progress.latest]}
        />
      )}
    </div>
  );
}

function Facts({ run, progress }: { run: Run; progress: Progress }) {
  const { milliseconds, calls, inputTokens, outputTokens, cost } = total(
    Object.values(spentBy(run, progress)),
  );
  const facts = {
    Kind: run.kind,
    Time: milliseconds > 0 && duration(milliseconds),
    Model: calls > 0 && `${count(calls, "call")}, ${count(inputTokens + outputTokens, "token")}`,
    Cost: calls > 0 && (cost === null ? "unknown" : dollars(cost)),
    Run: <code>{run.run}</code>,
  };
  return (
    <dl>
      {Object.entries(facts).map(
        ([term, fact]) =>
          fact && (
            <div key={term}>
              <dt>{term}</dt>
              <dd>{fact}</dd>
            </div>
          ),
      )}
    </dl>
  );
}
