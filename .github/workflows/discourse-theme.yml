# Runs test/ and the system specs on the current Discourse.
name: Discourse Theme

on:
  push:
    branches: [main]
  pull_request:
  # Discourse changes even when this repository does not.
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  ci:
    uses: discourse/.github/.github/workflows/discourse-theme.yml@v1
