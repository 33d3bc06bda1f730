# Gates each pull request on one machine. Replace OWNER, and weaveffi with your generator's name.
name: bindcheck
on: pull_request
permissions:
  contents: read

jobs:
  gate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/bindcheck/ci/action@main
        with:
          subject: weaveffi=.
          args: --lang=c,python,node
