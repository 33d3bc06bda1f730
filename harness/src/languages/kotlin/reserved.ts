const keywords = `as break class continue do else false for fun if in interface is null object package return super this
  throw true try typealias typeof val var when while by catch constructor delegate dynamic field file finally get import
  init param property receiver set setparam value where abstract actual annotation companion const crossinline data enum
  expect external final infix inline inner internal lateinit noinline open operator out override private protected
  public reified sealed suspend tailrec vararg it`;

const builtins = `Any Array AutoCloseable Boolean BooleanArray Byte ByteArray Char CharSequence Charsets Class Collection
  Companion Comparable Deprecated Double DoubleArray Enum Error Exception Float FloatArray Function
  IllegalArgumentException IllegalStateException Int IntArray Iterable Iterator JvmField JvmStatic Lazy List Long
  LongArray Map MutableList MutableMap MutableSet NoSuchElementException Nothing Number Object Pair Result Runnable
  RuntimeException Sequence Set Short ShortArray String Suppress System Thread Throwable Throws Triple UByte UInt ULong
  UShort Unit Volatile also apply check com error java kotlin kotlinx let require run to use with`;

const inherited = `cause clone close code compareTo component1 copy entries equals finalize getClass hashCode invoke
  localizedMessage message name notify notifyAll ordinal stackTrace suppressed toString valueOf values wait INSTANCE`;

export const reserved: readonly string[] = `${keywords} ${builtins} ${inherited}`.split(/\s+/);

export const members: readonly string[] = inherited.split(/\s+/);
