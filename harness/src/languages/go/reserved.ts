const keywords = `break case chan const continue default defer else fallthrough for func go goto if import interface map
  package range return select struct switch type var`;

const predeclared = `any append bool byte cap clear close comparable complex copy delete error false float32 float64 imag
  int int8 int16 int32 int64 iota len make max min new nil panic print println real recover rune string true uint uint8
  uint16 uint32 uint64 uintptr`;

const conventional = "C init main unsafe runtime context errors fmt";

const inherited = "Close Error String Unwrap";

export const reserved: readonly string[] = `${keywords} ${predeclared} ${conventional} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
