import decimal from "../../../syntax/static/decimal.ts?raw";
import biomeServiceJson from "../static/biome.service.json?raw";
import composeYaml from "../static/compose.yaml?raw";
import dockerfile from "../static/Dockerfile?raw";
import dockerignore from "../static/dockerignore?raw";
import envExample from "../static/env.example?raw";
import gitignore from "../static/gitignore?raw";
import app from "../static/src/app.ts?raw";
import authController from "../static/src/auth/auth.controller.ts?raw";
import authGuard from "../static/src/auth/auth.guard.ts?raw";
import authModule from "../static/src/auth/auth.module.ts?raw";
import passwords from "../static/src/auth/passwords.ts?raw";
import signUpController from "../static/src/auth/sign-up.controller.ts?raw";
import tokens from "../static/src/auth/tokens.ts?raw";
import userAccountController from "../static/src/auth/user-account.controller.ts?raw";
import userAccountEntity from "../static/src/auth/user-account.entity.ts?raw";
import userAccountRepository from "../static/src/auth/user-account.repository.ts?raw";
import userAccountSchemas from "../static/src/auth/user-account.schemas.ts?raw";
import userAccountService from "../static/src/auth/user-account.service.ts?raw";
import main from "../static/src/main.ts?raw";
import migrate from "../static/src/migrate.ts?raw";
import columns from "../static/src/platform/database/columns.ts?raw";
import dataSource from "../static/src/platform/database/data-source.ts?raw";
import database from "../static/src/platform/database/database.ts?raw";
import embedded from "../static/src/platform/database/embedded.ts?raw";
import errors from "../static/src/platform/database/errors.ts?raw";
import folderLock from "../static/src/platform/database/folder-lock.ts?raw";
import grouped from "../static/src/platform/database/grouped.ts?raw";
import outbox from "../static/src/platform/database/outbox.ts?raw";
import rows from "../static/src/platform/database/rows.ts?raw";
import selection from "../static/src/platform/database/selection.ts?raw";
import table from "../static/src/platform/database/table.ts?raw";
import healthController from "../static/src/platform/http/health.controller.ts?raw";
import jsonBody from "../static/src/platform/http/json-body.ts?raw";
import listQuery from "../static/src/platform/http/list-query.ts?raw";
import openapi from "../static/src/platform/http/openapi.ts?raw";
import operation from "../static/src/platform/http/operation.ts?raw";
import problemFilter from "../static/src/platform/http/problem.filter.ts?raw";
import rateLimit from "../static/src/platform/http/rate-limit.ts?raw";
import requestLog from "../static/src/platform/http/request-log.ts?raw";
import validationPipe from "../static/src/platform/http/validation.pipe.ts?raw";
import versionInterceptor from "../static/src/platform/http/version.interceptor.ts?raw";
import logger from "../static/src/platform/logger.ts?raw";
import access from "../static/src/platform/logic/access.ts?raw";
import problem from "../static/src/platform/logic/problem.ts?raw";
import propertyNames from "../static/src/platform/logic/property-names.ts?raw";
import rules from "../static/src/platform/logic/rules.ts?raw";
import versioned from "../static/src/platform/logic/versioned.ts?raw";
import workflow from "../static/src/platform/logic/workflow.ts?raw";
import platformModule from "../static/src/platform/platform.module.ts?raw";
import program from "../static/src/platform/program.ts?raw";
import settings from "../static/src/platform/settings.ts?raw";
import values from "../static/src/platform/values.ts?raw";
import seed from "../static/src/seed.ts?raw";
import apiTest from "../static/src/test/api.test.ts?raw";
import createExamples from "../static/src/test/create-examples.ts?raw";
import requests from "../static/src/test/requests.ts?raw";
import ciYml from "../static/workflows/ci.yml?raw";

/** The files that are the same in every service, by their path in it. */
export const staticFiles: Readonly<Record<string, string>> = {
  Dockerfile: dockerfile,
  "biome.json": biomeServiceJson,
  "compose.yaml": composeYaml,
  ".dockerignore": dockerignore,
  ".env.example": envExample,
  ".gitignore": gitignore,
  "src/app.ts": app,
  "src/main.ts": main,
  "src/migrate.ts": migrate,
  "src/seed.ts": seed,
  "src/auth/auth.controller.ts": authController,
  "src/auth/auth.guard.ts": authGuard,
  "src/auth/auth.module.ts": authModule,
  "src/auth/passwords.ts": passwords,
  "src/auth/sign-up.controller.ts": signUpController,
  "src/auth/tokens.ts": tokens,
  "src/auth/user-account.controller.ts": userAccountController,
  "src/auth/user-account.entity.ts": userAccountEntity,
  "src/auth/user-account.repository.ts": userAccountRepository,
  "src/auth/user-account.schemas.ts": userAccountSchemas,
  "src/auth/user-account.service.ts": userAccountService,
  "src/platform/logger.ts": logger,
  "src/platform/platform.module.ts": platformModule,
  "src/platform/program.ts": program,
  "src/platform/settings.ts": settings,
  "src/platform/values.ts": values,
  "src/platform/database/columns.ts": columns,
  "src/platform/database/data-source.ts": dataSource,
  "src/platform/database/database.ts": database,
  "src/platform/database/embedded.ts": embedded,
  "src/platform/database/errors.ts": errors,
  "src/platform/database/folder-lock.ts": folderLock,
  "src/platform/database/grouped.ts": grouped,
  "src/platform/database/outbox.ts": outbox,
  "src/platform/database/rows.ts": rows,
  "src/platform/database/selection.ts": selection,
  "src/platform/database/table.ts": table,
  "src/platform/http/health.controller.ts": healthController,
  "src/platform/http/json-body.ts": jsonBody,
  "src/platform/http/list-query.ts": listQuery,
  "src/platform/http/openapi.ts": openapi,
  "src/platform/http/operation.ts": operation,
  "src/platform/http/problem.filter.ts": problemFilter,
  "src/platform/http/rate-limit.ts": rateLimit,
  "src/platform/http/request-log.ts": requestLog,
  "src/platform/http/validation.pipe.ts": validationPipe,
  "src/platform/http/version.interceptor.ts": versionInterceptor,
  "src/platform/logic/access.ts": access,
  "src/platform/logic/problem.ts": problem,
  "src/platform/logic/property-names.ts": propertyNames,
  "src/platform/logic/rules.ts": rules,
  "src/platform/logic/versioned.ts": versioned,
  "src/platform/logic/workflow.ts": workflow,
  "src/test/api.test.ts": apiTest,
  "src/test/create-examples.ts": createExamples,
  "src/test/requests.ts": requests,
  ".github/workflows/ci.yml": ciYml,
  "src/platform/logic/decimal.ts": decimal,
};
