// Every object has a `constructor` and a `toString` already. A member of such a name has `_` after it in code.

// biome-ignore lint/complexity/noBannedTypes: these are the very names that are meant
type Taken = keyof Object;

export type WithPropertyNames<Members> = {
  [Name in keyof Members as Name extends Taken ? `${Name}_` : Name]: Members[Name];
};

export function propertyName(member: string): string {
  return member in Object.prototype ? `${member}_` : member;
}
