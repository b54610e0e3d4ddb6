import { Body, Controller, NotFoundException, Post } from "@nestjs/common";
import { ApiTags } from "@nestjs/swagger";
import { CurrentCaller, Operation } from "../platform/http/operation.js";
import type { Caller } from "../platform/logic/access.js";
import { SIGN_UP_ROLE } from "../service.js";
import { SignUp, UserAccountView } from "./user-account.schemas.js";
import { UserAccountService } from "./user-account.service.js";

@ApiTags("auth")
@Controller("auth")
export class SignUpController {
  constructor(private readonly service: UserAccountService) {}

  @Post("sign-up")
  @Operation("Create your own account", {
    for: { all: ["public"] },
    gives: UserAccountView,
    status: 201,
    fails: [409],
  })
  signUp(@Body({ schema: SignUp }) body: SignUp, @CurrentCaller() caller: Caller) {
    if (SIGN_UP_ROLE === null) throw new NotFoundException();
    return this.service.create({ ...body, role: SIGN_UP_ROLE }, caller);
  }
}
