import Ajv from 'ajv';
import { rebuild } from './arbitraries';

/** Ajv refuses a `nullable` without a `type`, which OpenAPI 3.0 says has no effect, and honours one in 3.1. */
function withoutIdleNullable(value, version) {
  if (!Array.isArray(value) && (value.type === undefined || version !== '3.0')) delete value.nullable;
  return value;
}

const ajv = new Ajv({ strict: false, validateSchema: false, code: { optimize: false } });

/** Ajv's verdict on whether a schema accepts a value. The schema may refer to the named ones. */
export function validatorOf(schemas, schema, version = '3.0'): (value: unknown) => boolean {
  return ajv.compile(
    rebuild({ allOf: [schema], components: { schemas } }, value => withoutIdleNullable(value, version)),
  );
}
