/** A shell line that lets a program which was linked with `-lprobe` find the library. */
export const linkedLibraryPath =
  'export LD_LIBRARY_PATH="$PWD/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}" DYLD_LIBRARY_PATH="$PWD/lib"';
