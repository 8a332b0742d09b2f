import { S, schema } from '../support/documents';
import { each, testRule } from '../support/rule';

const withKeywords = text => schema('3.1', `{${text}}`);

testRule('codegen-protobuf-name', {
  reports: {
    ...each(['2fa', '_id', '@type', 'é'], name => [
      withKeywords(`properties: {'${name}': {}}`),
      { [`${S}/A/properties/${name}`]: 'start with an ASCII letter' },
    ]),
    'one field name': [
      withKeywords('properties: {a-b: {}, a.b: {}}'),
      { [`${S}/A/properties/a.b`]: 'protobuf field a_b' },
    ],
    'one JSON name': [
      withKeywords('properties: {user_id: {}, userId: {}}'),
      { [`${S}/A/properties/userId`]: 'JSON name userId' },
    ],
    'one value name': [withKeywords('enum: [on, ON]'), { [`${S}/A/enum/1`]: 'both become A_ON' }],
    'values equal without the prefix': [withKeywords('enum: [v1, v_1]'), { [`${S}/A/enum/1`]: 'A_V1 and A_V_1' }],
  },
  silent: each(
    ['properties: {userId: {}, UserId: {}, userID: {}, status-code: {}}', `enum: [a, a, '1', 1]`],
    withKeywords,
  ),
});
