// What the Promises/A+ suite tests. Needs a build.
const Bluebird = require('../../packages/bluebird');

// The suite leaves rejections unhandled on purpose.
Bluebird.onPossiblyUnhandledRejection(() => {});

module.exports = {
  resolved: Bluebird.resolve,
  rejected: Bluebird.reject,
  deferred: Bluebird.defer,
};
