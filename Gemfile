# frozen_string_literal: true

source "https://rubygems.org"

group :development do
  gem "rubocop-discourse"
  gem "syntax_tree"
end
