import { useId, useState } from "react";
import { sessionIn, signIn } from "./api/session.ts";
import { useTitle } from "./route.ts";

export function SignIn({ refused }: { refused: boolean }) {
  const [text, setText] = useState("");
  const id = useId();
  useTitle("Connect");
  return (
    <form
      className="card padded stack sign-in"
      onSubmit={(event) => {
        event.preventDefault();
        signIn(sessionIn(text.trim()) ?? { token: text.trim() });
      }}
    >
      <h1>{refused ? "The server refused this token" : "This page needs a token"}</h1>
      <p className="quiet">
        {refused && "It may have been started again with another. "}
        Open the address that <code>specmill serve</code> printed, or paste it here.
      </p>
      <div className="field">
        <label htmlFor={id}>Address or token</label>
        <input
          id={id}
          type="password"
          autoComplete="off"
          required
          pattern="\s*[!-~]+\s*"
          value={text}
          onChange={({ target }) => setText(target.value)}
        />
      </div>
      <div>
        <button type="submit" className="primary">
          Connect
        </button>
      </div>
    </form>
  );
}
