import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import { openSession } from "./api/session.ts";
import { App } from "./app.tsx";
import "./styles/base.css";
import "./styles/frame.css";
import "./styles/parts.css";
import "./styles/runs.css";
import "./styles/run.css";
import "./styles/design.css";
import "./styles/plan.css";

await openSession();
createRoot(document.getElementById("root") as HTMLElement).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
