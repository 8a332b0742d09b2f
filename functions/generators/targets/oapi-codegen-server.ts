import { NO_VALUES } from '../options/option';
import { serverNaming } from './naming/oapi-codegen';
import { MODEL_OPTIONS, oapiCodegen, setUpWith } from './oapi-codegen';
import { variantOf } from './variant';

export const oapiCodegenServer = variantOf(oapiCodegen, {
  id: 'oapi-codegen-server',
  naming: serverNaming(NO_VALUES),
  options: MODEL_OPTIONS,
  withOptions: setUpWith(serverNaming),
  copesWith: ['twin-media-types', 'inline-union-response'],
  traits: {
    'helper-collision': { outcome: ['refused', 'broken'] },
    'reserved-type-name': { outcome: 'broken' },
    'twin-body-types': { outcome: 'broken', kinds: ['multipart forms', 'neither JSON, a form nor plain text'] },
    'structured-text-body': { outcome: 'broken', amongOthersToo: true },
    'inline-type-in-response': { outcome: 'broken' },
  },
});
