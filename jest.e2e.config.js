// The tests that install the packed tarball, and use it as a user does.
import unit from './jest.config.js';

export default {
  ...unit,
  roots: ['<rootDir>/test/hosts'],
  testPathIgnorePatterns: [],
  globalSetup: '<rootDir>/test/hosts/install.js',
  globalTeardown: '<rootDir>/test/hosts/uninstall.js',
};
