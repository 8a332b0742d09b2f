// A resolver for `spectral lint --resolver` that reads local files and never the network.
const fs = require('node:fs/promises');
const { Resolver } = require('@stoplight/spectral-ref-resolver');

const refuse = { resolve: ref => Promise.reject(new Error(`Remote reference not followed: ${ref.href()}`)) };

module.exports = new Resolver({
  resolvers: { file: { resolve: ref => fs.readFile(ref.href(), 'utf8') }, http: refuse, https: refuse },
  // The rules never read the dereferenced copy, which for some documents takes Spectral hours to build.
  dereferenceInline: process.env.SKIP_DEREFERENCE === undefined,
});
