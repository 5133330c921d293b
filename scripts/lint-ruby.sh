#!/usr/bin/env bash
# Lints the specs as Discourse's shared workflow does. --fix corrects them.
set -euo pipefail
cd "$(dirname "$0")/.."

# The gems stay in this clone, and the lockfile stays as it is.
export BUNDLE_PATH=tmp/gems BUNDLE_FROZEN=true
bundle check >/dev/null 2>&1 || bundle install --quiet

if [ "${1:-}" = --fix ]; then
  bundle exec stree write Gemfile "spec/**/*.rb"
  bundle exec rubocop --autocorrect Gemfile spec
else
  bundle exec stree check Gemfile "spec/**/*.rb"
  bundle exec rubocop Gemfile spec
fi
