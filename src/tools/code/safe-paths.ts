const MAX_SEGMENT_LENGTH = 100;
const MAX_SEGMENTS = 6;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³])\s*(\.|$)/i;

/** A relative path that every common file system takes. One that is fine already is left as it is. */
export function safePath(name: string): string {
  const segments = name.split(/[\\/]+/).filter((segment) => !/^\.*$/.test(segment));
  return segments.slice(-MAX_SEGMENTS).map(safeSegment).join("/") || "unnamed";
}

function safeSegment(segment: string): string {
  const plain = segment.replace(/[<>:"|?*\p{Cc}\p{Cf}\p{Cs}]|~(?=\d)/gu, "_");
  // Hidden files are not read back, and node_modules is not committed.
  const shown = /^[. ]|^node_modules$/i.test(plain) || DEVICE.test(plain) ? `_${plain}` : plain;
  return shorten(shown).replace(/[. ]$/, "_");
}

function shorten(segment: string): string {
  if (Buffer.byteLength(segment) <= MAX_SEGMENT_LENGTH) return segment;
  const extension = extensionOf(segment);
  const stem = [...segment.slice(0, MAX_SEGMENT_LENGTH)].slice(0, -1);
  while (Buffer.byteLength(stem.join("") + extension) > MAX_SEGMENT_LENGTH) stem.pop();
  return stem.join("") + extension;
}

export function extensionOf(path: string): string {
  return /(?<=[^/])\.[\w-]{1,10}$/.exec(path)?.[0] ?? "";
}

/** Hands out safe paths that differ from each other and from `reserved`, also where case does not count. */
export function createPaths(reserved: string[] = []): (name: string) => string {
  const fold = (path: string): string => path.normalize("NFC").toUpperCase().toLowerCase();
  const files = new Set(reserved.map(fold));
  /** Each folder as it was first spelt. */
  const folders = new Map<string, string>();
  const foldersOf = (path: string): string[] =>
    [...path.matchAll(/\//g)].map(({ index }) => path.slice(0, index));
  const fits = (folder: string): boolean =>
    !files.has(fold(folder)) && (folders.get(fold(folder)) ?? folder) === folder;

  return (name) => {
    const safe = safePath(name);
    const wanted = foldersOf(safe).every(fits) ? safe : safePath(safe.replaceAll("/", "-"));
    const extension = extensionOf(wanted);
    const stem = wanted.slice(0, wanted.length - extension.length);
    let path = wanted;
    for (let n = 2; files.has(fold(path)) || folders.has(fold(path)); n++) {
      path = `${stem}-${n}${extension}`;
      // A long name is cut at its end, so there the number goes in front.
      if (safePath(path) !== path) path = safePath(wanted.replace(/[^/]+$/, `${n}-$&`));
    }
    files.add(fold(path));
    for (const folder of foldersOf(path)) folders.set(fold(folder), folder);
    return path;
  };
}
