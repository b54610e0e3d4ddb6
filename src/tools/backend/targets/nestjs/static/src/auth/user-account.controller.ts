import { Body, Controller, Delete, Get, Param, Patch, Post, Query } from "@nestjs/common";
import { ApiTags } from "@nestjs/swagger";
import { CurrentCaller, IfMatch, Operation } from "../platform/http/operation.js";
import type { Caller } from "../platform/logic/access.js";
import { userAccountAccess as access } from "./user-account.repository.js";
import {
  UserAccountCreate,
  UserAccountKey,
  UserAccountPage,
  UserAccountQuery,
  UserAccountUpdate,
  UserAccountView,
} from "./user-account.schemas.js";
import { UserAccountService } from "./user-account.service.js";

@ApiTags("users")
@Controller("users")
export class UserAccountController {
  constructor(private readonly service: UserAccountService) {}

  @Post()
  @Operation("Create a user", { for: access.create, gives: UserAccountView, status: 201, fails: [409] })
  create(@Body({ schema: UserAccountCreate }) body: UserAccountCreate, @CurrentCaller() caller: Caller) {
    return this.service.create(body, caller);
  }

  @Get()
  @Operation("List users", { for: { all: ["admin"] }, gives: UserAccountPage })
  list(@Query({ schema: UserAccountQuery }) query: UserAccountQuery, @CurrentCaller() caller: Caller) {
    return this.service.list(query, caller);
  }

  @Get(":id")
  @Operation("Get a user", { for: access.read, gives: UserAccountView, fails: [404] })
  get(@Param({ schema: UserAccountKey }) key: UserAccountKey, @CurrentCaller() caller: Caller) {
    return this.service.get(key, caller);
  }

  @Patch(":id")
  @Operation("Change a user", { for: access.update, gives: UserAccountView, fails: [404, 409, 412] })
  update(
    @Param({ schema: UserAccountKey }) key: UserAccountKey,
    @Body({ schema: UserAccountUpdate }) body: UserAccountUpdate,
    @CurrentCaller() caller: Caller,
    @IfMatch() ifMatch?: string,
  ) {
    return this.service.update(key, body, caller, ifMatch);
  }

  @Delete(":id")
  @Operation("Delete a user", { for: access.delete, fails: [404, 409, 412] })
  delete(
    @Param({ schema: UserAccountKey }) key: UserAccountKey,
    @CurrentCaller() caller: Caller,
    @IfMatch() ifMatch?: string,
  ) {
    return this.service.delete(key, caller, ifMatch);
  }
}
