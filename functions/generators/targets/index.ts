import type { Target } from '../target';
import { heyApi } from './hey-api';
import { oapiCodegen } from './oapi-codegen';
import { go } from './openapi-generator-go';
import { java } from './openapi-generator-java';
import { python } from './openapi-generator-python';
import { typescriptFetch } from './openapi-generator-typescript-fetch';
import { openapiPythonClient } from './openapi-python-client';
import { openapiTypescript } from './openapi-typescript';
import { orval } from './orval';

export const TARGETS: readonly Target[] = [
  java,
  go,
  python,
  typescriptFetch,
  oapiCodegen,
  openapiPythonClient,
  orval,
  heyApi,
  openapiTypescript,
];
