/**
 * An anchor names a part of a spec: `Appointment`, `Appointment.fee`, `Appointment#rule0`. Comments hang on
 * anchors, and the reader knows the place of each, so a problem that is found in the spec points into the text.
 */
export const anchors = {
  group: (name: string): string => `#fields ${name}`,
  function: (name: string): string => `#function ${name}`,
  context: (name: string): string => `#context ${name}`,
  import: (file: string): string => `#import ${file}`,
  field: (owner: string, name: string): string => `${owner}.${name}`,
  part: (owner: string, part: string, index: number | "" = ""): string => `${owner}#${part}${index}`,
  /** The end of a block, or with a file's name, of that file. */
  end: (owner: string): string => `${owner}#end`,
};
