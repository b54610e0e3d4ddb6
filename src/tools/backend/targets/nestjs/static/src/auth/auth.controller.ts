import { Body, Controller, Get, Post, Put } from "@nestjs/common";
import { ApiTags } from "@nestjs/swagger";
import { CurrentCaller, Operation } from "../platform/http/operation.js";
import { type Caller, signedIn } from "../platform/logic/access.js";
import { NewPassword, SignIn, Token, UserAccountView } from "./user-account.schemas.js";
import { UserAccountService } from "./user-account.service.js";

@ApiTags("auth")
@Controller("auth")
export class AuthController {
  constructor(private readonly service: UserAccountService) {}

  @Post("login")
  @Operation("Sign in", { for: { all: ["public"] }, gives: Token })
  login(@Body({ schema: SignIn }) body: SignIn) {
    return this.service.signIn(body);
  }

  @Get("me")
  @Operation("Get your own account", { for: { all: ["authenticated"] }, gives: UserAccountView })
  me(@CurrentCaller() caller: Caller) {
    return this.service.get({ id: signedIn(caller).id }, caller);
  }

  @Put("password")
  @Operation("Change your own password", { for: { all: ["authenticated"] }, gives: Token })
  changePassword(@Body({ schema: NewPassword }) body: NewPassword, @CurrentCaller() caller: Caller) {
    return this.service.changePassword(body, caller);
  }
}
