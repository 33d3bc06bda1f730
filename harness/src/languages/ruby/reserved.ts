const keywords = `BEGIN END __ENCODING__ __FILE__ __LINE__ _1 alias and begin break case class def defined do else elsif end
  ensure false for if in it module next nil not or redo rescue retry return self super then true undef unless until when
  while yield`;

const constants = `ArgumentError Array Class Comparable Data Encoding Enumerable Enumerator Exception FFI File Float Hash
  Integer Kernel Method Module Mutex Object ObjectSpace Proc Range RuntimeError Set StandardError String Struct Symbol
  Thread Time TypeError`;

const inherited = `__id__ __send__ allocate backtrace binding cause clone display dup exception extend fail format freeze
  hash include initialize inspect instance_variable_get itself lambda loop members message method method_missing name new
  object_id private proc public_send puts raise require send singleton_class tap to_h to_s`;

export const reserved: readonly string[] = `${keywords} ${constants} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
