import type { ComponentProps } from "react";

/** Ctrl-Enter, or Cmd-Enter, sends its form. */
export function TextArea({ onText, ...rest }: ComponentProps<"textarea"> & { onText(text: string): void }) {
  return (
    <textarea
      {...rest}
      onChange={({ target }) => onText(target.value)}
      onKeyDown={({ key, ctrlKey, metaKey, currentTarget }) => {
        if (key === "Enter" && (ctrlKey || metaKey)) currentTarget.form?.requestSubmit();
      }}
    />
  );
}
