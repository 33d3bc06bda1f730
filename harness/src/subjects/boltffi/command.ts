const ownTarget = '"$CARGO_TARGET_DIR/boltffi-source-records"';

/** The generator builds in a folder of its own, where it would compile the macros again, and `--target-dir` makes it fail. */
export const sharingTarget = `[ -e ${ownTarget} ] || ln -s . ${ownTarget}`;
