const keywords = `_ abstract assert boolean break byte case catch char class const continue default do double else enum
  exports extends false final finally float for goto if implements import instanceof int interface long module native
  new null open package permits private protected public record requires return sealed short static strictfp super
  switch synchronized this throw throws transient true try var void volatile when while yield`;

const builtins = `Arrays AutoCloseable Boolean Byte Character Class Comparable Deprecated Double Enum Error Exception
  Float IllegalArgumentException IllegalStateException Integer Iterable List Long Map Math Number Object Objects
  Optional Override Record Runnable Runtime RuntimeException Short String StringBuilder System Thread Throwable Void
  java javax`;

const inherited = `cause clone close compareTo equals finalize getCause getClass getMessage hashCode length message name
  notify notifyAll ordinal serialVersionUID toString valueOf values wait`;

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
