import { Module } from "@nestjs/common";
import { APP_GUARD } from "@nestjs/core";
import { SIGN_UP_ROLE } from "../service.js";
import { AuthController } from "./auth.controller.js";
import { AuthGuard } from "./auth.guard.js";
import { SignUpController } from "./sign-up.controller.js";
import { Tokens } from "./tokens.js";
import { UserAccountController } from "./user-account.controller.js";
import { UserAccountService } from "./user-account.service.js";

@Module({
  controllers: [AuthController, ...(SIGN_UP_ROLE === null ? [] : [SignUpController]), UserAccountController],
  providers: [Tokens, UserAccountService, { provide: APP_GUARD, useClass: AuthGuard }],
})
export class AuthModule {}
