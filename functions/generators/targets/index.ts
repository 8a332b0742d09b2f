import type { Target } from '../target';
import { heyApi } from './hey-api';
import { heyApiZod } from './hey-api-zod';
import { oapiCodegen } from './oapi-codegen';
import { oapiCodegenServer } from './oapi-codegen-server';
import { go } from './openapi-generator-go';
import { java } from './openapi-generator-java';
import { python } from './openapi-generator-python';
import { spring } from './openapi-generator-spring';
import { typescriptAngular } from './openapi-generator-typescript-angular';
import { typescriptAxios } from './openapi-generator-typescript-axios';
import { typescriptFetch } from './openapi-generator-typescript-fetch';
import { openapiPythonClient } from './openapi-python-client';
import { openapiTypescript } from './openapi-typescript';
import { orval } from './orval';
import { orvalAxios } from './orval-axios';
import { orvalZod } from './orval-zod';

export const TARGETS: readonly Target[] = [
  java,
  spring,
  go,
  python,
  typescriptFetch,
  typescriptAxios,
  typescriptAngular,
  oapiCodegen,
  oapiCodegenServer,
  openapiPythonClient,
  orval,
  orvalAxios,
  orvalZod,
  heyApi,
  heyApiZod,
  openapiTypescript,
];
