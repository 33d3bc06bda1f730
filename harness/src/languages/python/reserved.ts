const keywords = `False None True and as assert async await break case class continue def del elif else except finally for
  from global if import in is lambda match nonlocal not or pass raise return try type while with yield`;

const builtins = `abs all any bool bytearray bytes callable classmethod dict enumerate filter float getattr hasattr hash id
  input int isinstance iter len list map max memoryview min next object open print property range repr set staticmethod
  str sum super tuple zip BaseException Exception KeyError RuntimeError StopIteration TypeError ValueError`;

const inherited = `self cls args name value mro add_note with_traceback __class__ __del__ __dict__ __doc__ __eq__ __hash__
  __init__ __module__ __slots__ __str__`;

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
