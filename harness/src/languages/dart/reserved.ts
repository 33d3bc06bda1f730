const keywords = `abstract as assert async await base break case catch class const continue covariant default deferred do
  dynamic else enum export extends extension external factory false final finally for Function get hide if implements
  import in interface is late library mixin new null of on operator part required rethrow return sealed set show static
  super switch sync this throw true try type typedef var void when while with yield`;

const builtins = `bool double int num identical override print calloc malloc nullptr utf8 Arena ArgumentError BigInt Bool
  Comparable Deprecated Duration Enum Error Exception Future Iterable Iterator List Map Never Null Object Pointer Record
  Set Stream String Struct Symbol Type Uint8List`;

const inherited = `call hash_code index name no_such_method runtime_type stack_trace to_string values`;

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
