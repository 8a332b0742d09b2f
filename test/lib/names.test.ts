import { toPascalCase, toProtoEnumValueName, toProtoFieldName, toSnakeCase, uniqueNames } from '../../functions/lib';

test.each([
  ['userId', 'user_id', 'UserId'],
  ['user_id', 'user_id', 'UserId'],
  ['HTTPStatus', 'http_status', 'HttpStatus'],
  ['USER', 'user', 'User'],
  ['@odata.nextLink', 'odata_next_link', 'OdataNextLink'],
  ['sha256Sum', 'sha256_sum', 'Sha256Sum'],
  ['имяФайла', 'имя_файла', 'ИмяФайла'],
  ['cafe\u0301Noir', 'cafe\u0301_noir', 'Cafe\u0301Noir'],
  ['*', '', ''],
])('%s is %s and %s', (name, snake, pascal) => {
  expect([toSnakeCase(name), toPascalCase(name)]).toEqual([snake, pascal]);
});

test('uniqueNames numbers later names around those that are claimed', () => {
  expect(uniqueNames(['a', 'A', 'a_2'])).toEqual(['a', 'a_3', 'a_2']);
  expect(uniqueNames(['pet', 'Pet', 'PET'], { convention: 'pascal' })).toEqual(['Pet', 'Pet2', 'Pet3']);
  expect(uniqueNames(['body'], { reserved: ['body'] })).toEqual(['body_2']);
  expect(() => uniqueNames([], { convention: 'kebab' })).toThrow('"kebab"');
});

test('protobuf names', () => {
  expect(['status-code', 'userId', '2fa'].map(toProtoFieldName)).toEqual(['status_code', 'userId', undefined]);
  expect(toProtoEnumValueName('SortBy', 'createdAt')).toBe('SORT_BY_CREATED_AT');
  expect(toProtoEnumValueName('Status', 'ACTIVE')).toBe('STATUS_ACTIVE');
});
