import { z } from "zod";
import { filter, listQuery, pageOf } from "../platform/http/list-query.js";
import * as value from "../platform/values.js";
import { DEFAULT_ROLE, ROLES } from "../service.js";

const email = value.email({ max: 254 }).toLowerCase();
const password = value.text({ min: 8, max: 1024 });
const role = z.enum(ROLES);

export const UserAccountKey = z.object({ id: value.uuid() });
export type UserAccountKey = z.infer<typeof UserAccountKey>;

export const UserAccountCreate = z
  .strictObject({ email, password, role: DEFAULT_ROLE ? role.default(DEFAULT_ROLE) : role })
  .meta({ id: "UserAccountCreate" });
export type UserAccountCreate = z.infer<typeof UserAccountCreate>;

export const UserAccountUpdate = z
  .strictObject({ email, password, role })
  .partial()
  .meta({ id: "UserAccountUpdate" });
export type UserAccountUpdate = z.infer<typeof UserAccountUpdate>;

export const UserAccountView = z
  .object({ id: z.guid(), email: z.string(), role, createdAt: z.iso.datetime(), updatedAt: z.iso.datetime() })
  .meta({ id: "UserAccountView" });
export type UserAccountView = z.infer<typeof UserAccountView>;

export const UserAccountPage = pageOf(UserAccountView);

export const UserAccountQuery = listQuery([], {
  email: filter.text,
  role: filter.oneOf(ROLES),
  createdAt: filter.datetime,
});
export type UserAccountQuery = z.infer<typeof UserAccountQuery>;

export const SignIn = z.strictObject({
  email: value.text({ max: 254 }).toLowerCase(),
  password: value.text({ max: 1024 }),
});
export type SignIn = z.infer<typeof SignIn>;

export const SignUp = z.strictObject({ email, password });
export type SignUp = z.infer<typeof SignUp>;

export const NewPassword = z.strictObject({ current: value.text({ max: 1024 }), password });
export type NewPassword = z.infer<typeof NewPassword>;

export const Token = z.object({ token: z.string().describe('Send it as "Authorization: Bearer <token>".') });
export type Token = z.infer<typeof Token>;
