import { exclusionReasons } from '../advice/protobuf';
import { at } from '../document/node';
import { quote } from '../report/text';
import { defineRule } from '../spectral/rule';

export const protobufUnion = defineRule('protobufUnion', api =>
  [...exclusionReasons(api)].map(([{ name, node }, reason]) => ({
    at: at(node),
    message: `Schema ${quote(name)} cannot be a plain protobuf message: it ${reason}. Map it by hand, or replace the oneOf with an optional property for each variant.`,
  })),
);
