# On a tag such as v1.2.0, builds every package and drafts a release. All that it does is in resources/setup.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

jobs:
  debian:
    runs-on: ubuntu-latest
    container: debian:12
    strategy:
      matrix:
        system: [linux, windows]
    steps:
      - uses: actions/checkout@v4
      - run: resources/setup/release check "$GITHUB_REF_NAME"
      - run: resources/setup/package ${{ matrix.system }}
      - uses: actions/upload-artifact@v4
        with:
          name: ${{ matrix.system }}
          path: build/dist/

  macos:
    runs-on: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: resources/setup/package macos
      - uses: actions/upload-artifact@v4
        with:
          name: macos
          path: build/dist/

  draft:
    needs: [debian, macos]
    if: ${{ !cancelled() && needs.debian.result == 'success' }} # A failure on macOS does not hold up the others.
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          path: build/dist/
          merge-multiple: true
      - run: resources/setup/release draft "$GITHUB_REF_NAME"
        env:
          GH_TOKEN: ${{ github.token }}
