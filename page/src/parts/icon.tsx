const PATHS = {
  passed: "M3.5 8.5l3 3 6-7",
  failed: "M4 4l8 8M12 4l-8 8",
  skipped: "M4 8h8",
  error: "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5zM6 6l4 4M10 6l-4 4",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.01",
  info: "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5zM8 7.5V11M8 5.25v.01",
  chevron: "M6 4l4 4-4 4",
  file: "M4 1.75h5l3.25 3.25v9.25H4zM9 1.75V5h3.25",
  download: "M8 2.5v8M4.75 7.5L8 10.75l3.25-3.25M3 13.5h10",
  light:
    "M8 5.25a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5zM8 1v1.5M8 13.5V15M1 8h1.5M13.5 8H15M3 3l1.1 1.1M11.9 11.9L13 13M3 13l1.1-1.1M11.9 4.1L13 3",
  dark: "M13.5 9.5A5.75 5.75 0 0 1 6.5 2.5a5.75 5.75 0 1 0 7 7z",
};

/** With `said`, a screen reader says its name. */
export function Icon({ name, said }: { name: keyof typeof PATHS; said?: boolean }) {
  return (
    <svg className={`icon ${name}`} viewBox="0 0 16 16" role="img" aria-label={name} aria-hidden={!said}>
      <path d={PATHS[name]} />
    </svg>
  );
}
