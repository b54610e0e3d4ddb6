import { useState } from "react";
import { spelt } from "../wording.ts";
import { Scroll } from "./scroll.tsx";

export function Code({ text, className = "" }: { text: string; className?: string }) {
  return (
    <Scroll className={`code ${className}`}>
      <pre>{spelt(text.replaceAll("\r\n", "\n"))}</pre>
    </Scroll>
  );
}

/** Browsers offer the clipboard only on loopback and over TLS. */
export function CopyButton({ text, label }: { text: string; label: string }) {
  const [copied, setCopied] = useState<string>();
  if (!isSecureContext) return null;
  return (
    <button
      type="button"
      onBlur={() => setCopied(undefined)}
      onClick={() =>
        navigator.clipboard.writeText(text).then(
          () => setCopied("Copied"),
          () => setCopied("The browser refused"),
        )
      }
    >
      {copied ?? label}
    </button>
  );
}
